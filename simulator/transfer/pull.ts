import { join } from 'node:path';
import { inspectMedia } from '../media/inspect.ts';
import { maxBytes } from '../media/limits.ts';
import { failPull } from '../posts/lifecycle.ts';
import type { Task } from '../posts/post.ts';
import { inBackground, type World } from '../world/world.ts';
import { saveBody } from './save-body.ts';

const FIRST_RANGE_BYTES = 64;

export function startPull(world: World, task: Task, urls: string[]): void {
  task.pullUrls = urls;
  inBackground(world, pull(world, task));
}

async function pull(world: World, task: Task): Promise<void> {
  const files: string[] = [];
  for (const [index, url] of task.pullUrls.entries()) {
    const name = task.post.media === 'video' ? 'video' : `photo-${String(index + 1).padStart(2, '0')}`;
    const file = join(task.directory, name);
    try {
      await download(world, task, url, file);
    } catch (error) {
      failPull(world, task, `${url}: ${error instanceof Error ? error.message : error}`);
      return;
    }
    files.push(file);
  }
  await inspectMedia(world, task, files);
}

async function download(world: World, task: Task, url: string, file: string): Promise<void> {
  const signal = AbortSignal.any([task.stop.signal, world.closing]);
  const limit = maxBytes(task.post.media, world.readings);

  async function ask(expected: number, init: RequestInit = {}): Promise<Response> {
    signal.throwIfAborted();
    const response = await world.fetch(url, { ...init, redirect: 'manual', signal });
    if (response.status === expected) return response;
    await response.body?.cancel();
    throw new Error(`HTTP ${response.status} where ${expected} was expected`);
  }

  function save({ body }: Response): Promise<number> {
    const stoppable = body?.pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal });
    return saveBody(stoppable ?? null, file, { limit, onBytes: (count) => (task.receivedBytes += count) });
  }

  const { pullStyle } = world.readings;
  if (pullStyle === 'ranges') {
    const start = await ask(206, { headers: { range: `bytes=0-${FIRST_RANGE_BYTES - 1}` } });
    const total = Number(start.headers.get('content-range')?.split('/')[1]);
    const saved = await save(start);
    if (saved !== total) await save(await ask(206, { headers: { range: `bytes=${saved}-` } }));
    return;
  }
  if (pullStyle === 'head-first') await ask(200, { method: 'HEAD' });
  if (pullStyle === 'twice') await (await ask(200)).body?.pipeTo(new WritableStream(), { signal });
  await save(await ask(200));
}
