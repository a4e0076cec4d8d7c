import { stringify } from 'lossless-json';
import type { Task } from '../posts/post.ts';
import type { Creator } from '../world/creator.ts';
import { SECOND } from '../world/durations.ts';
import type { World } from '../world/world.ts';

export function queueWebhook(world: World, creator: Creator, event: string, content: object): void {
  const url = world.app.webhookUrl;
  if (!url?.startsWith('https://')) return;
  const now = world.now();
  const body = JSON.stringify({
    client_key: world.app.clientKey,
    event,
    create_time: Math.floor(now / SECOND),
    user_openid: creator.openId,
    content: stringify(content),
  });
  for (let copies = world.readings.webhookDuplicates ? 2 : 1; copies > 0; copies--) {
    world.webhooks.push({ event, url, body, createdAt: now, state: 'waiting', dueAt: now, attempts: [] });
  }
}

export function queuePostWebhook(world: World, { post, creator }: Task, event: string, details: object = {}): void {
  queueWebhook(world, creator, event, {
    publish_id: post.publishId,
    ...details,
    publish_type: post.mode === 'direct' ? 'DIRECT_PUBLISH' : 'INBOX_SHARE',
  });
}
