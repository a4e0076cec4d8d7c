import { randomBytes } from 'node:crypto';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Creator } from '../world/creator.ts';
import type { World } from '../world/world.ts';
import type { InitBody, Post, Task } from './post.ts';

export interface TaskRequest extends Pick<Post, 'mode' | 'media' | 'source' | 'settings'> {
  creator: Creator;
  /** Already checked against its endpoint's schema. */
  body: unknown;
}

export function openTask(world: World, { creator, body, ...kind }: TaskRequest): Task {
  const serial = String(7n * 10n ** 18n + BigInt(`0x${randomBytes(7).toString('hex')}`));
  const directory = join(world.dataDir, serial);
  mkdirSync(directory, { recursive: true });
  const task: Task = {
    post: {
      publishId: `${idPrefix(kind)}.${serial}`,
      openId: creator.openId,
      ...kind,
      init: body as InitBody,
      status: kind.source === 'FILE_UPLOAD' ? 'PROCESSING_UPLOAD' : 'PROCESSING_DOWNLOAD',
      postIds: [],
      files: [],
      chunks: [],
    },
    creator,
    directory,
    startedAt: world.now(),
    forcedOutcome: creator.nextOutcome,
    pullUrls: [],
    stop: new AbortController(),
    receivedBytes: 0,
    shares: [],
  };
  creator.nextOutcome = undefined;
  world.tasks.set(task.post.publishId, task);
  return task;
}

function idPrefix({ mode, media, source }: Pick<Post, 'mode' | 'media' | 'source'>): string {
  const parts = [media === 'video' ? 'v' : 'p', mode === 'direct' ? 'pub' : 'inbox'];
  const prefix = `${parts.join('_')}_${source === 'FILE_UPLOAD' ? 'file' : 'url'}~v2`;
  return prefix === 'v_pub_file~v2' ? `${prefix}-1` : prefix;
}
