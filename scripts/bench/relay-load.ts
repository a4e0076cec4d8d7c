import { type ChildProcess, fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once, setMaxListeners } from 'node:events';
import * as v from 'valibot';
import { sessionSeal } from '../../relay/login/session.ts';
import { workDir } from '../sandbox/work-dir.ts';

export interface RelayLoadOptions {
  /** All at once, each from its own account. */
  carousels?: number;
  photosEach?: number;
  photoBytes?: number;
  /** Carousels still under way then count as errors. */
  timeLimitMs?: number;
}

export interface RelayLoad {
  uploaded: number;
  seconds: number;
  /** How many carousels each kind of failure stopped. */
  errors: Record<string, number>;
  /** The relay's process, in bytes. `live` is what survives a garbage collection, which shows a leak best. */
  memory: { before: number; peak: number; after: number; liveBefore: number; liveAfter: number };
}

const Memory = v.object({ rss: v.number(), live: v.number(), peakRss: v.number() });

/** Uploads carousels on loopback to the Node relay in its own process, then deletes them as the extension does. */
export async function measureRelayLoad(options: RelayLoadOptions = {}): Promise<RelayLoad> {
  const { carousels = 200, photosEach = 10, photoBytes = 300_000, timeLimitMs = 120_000 } = options;
  await using running = new AsyncDisposableStack();
  const secret = randomBytes(32).toString('hex');
  const dataDir = running.adopt(workDir(undefined, 'relay-load'), (dir) => dir.release());
  const relay = forkRelay(secret, dataDir.path);
  const exited = once(relay, 'exit');
  running.defer(async () => {
    relay.kill();
    await exited;
  });

  async function nextMessage(): Promise<unknown> {
    const died = exited.then(() => Promise.reject(new Error("The relay's process ended.")));
    return (await Promise.race([once(relay, 'message'), died]))[0];
  }
  async function memory(): Promise<v.InferOutput<typeof Memory>> {
    relay.send('measure');
    return v.parse(Memory, await nextMessage());
  }

  const { port } = v.parse(v.object({ port: v.number() }), await nextMessage());
  const sessions = sessionSeal({ secret, now: Date.now });
  // The relay reads only a photo's first bytes, so noise can stand for the rest.
  const photo = new Blob([Uint8Array.of(0xff, 0xd8, 0xff, 0xe0), randomBytes(photoBytes - 4)]);
  const before = await memory();
  const signal = AbortSignal.timeout(timeLimitMs);
  setMaxListeners(0, signal);
  let uploaded = 0;

  async function sendCarousel(openId: string): Promise<void> {
    const headers = {
      authorization: `Bearer ${await sessions.close({ openId, expiresAt: Date.now() + 2 * timeLimitMs })}`,
    };
    async function call(method: string, path: string, body?: Blob): Promise<string> {
      const response = await fetch(`http://127.0.0.1:${port}/v1/photos${path}`, { method, headers, body, signal });
      const text = await response.text();
      if (!response.ok) throw new Error(`${method} answered ${response.status}`);
      return text;
    }
    const ids: string[] = [];
    while (ids.length < photosEach) {
      ids.push(JSON.parse(await call('POST', '', photo)).id);
      uploaded += 1;
    }
    for (const id of ids) await call('DELETE', `/${id}`);
  }

  const startedAt = performance.now();
  const results = await Promise.allSettled(Array.from({ length: carousels }, (_, n) => sendCarousel(`account-${n}`)));
  const seconds = (performance.now() - startedAt) / 1000;
  const errors: Record<string, number> = {};
  for (const result of results) {
    if (result.status === 'fulfilled') continue;
    const kind = String(result.reason.cause?.code ?? result.reason.message);
    errors[kind] = (errors[kind] ?? 0) + 1;
  }
  const after = await memory();
  return {
    uploaded,
    seconds,
    errors,
    memory: {
      before: before.rss,
      peak: after.peakRss,
      after: after.rss,
      liveBefore: before.live,
      liveAfter: after.live,
    },
  };
}

function forkRelay(secret: string, dataDir: string): ChildProcess {
  const env = {
    TIKTOK_CLIENT_KEY: 'unused',
    TIKTOK_CLIENT_SECRET: 'unused',
    RELAY_SECRET: secret,
    RELAY_ALLOWED_EXTENSIONS: 'a'.repeat(32),
    // Only named in replies. Without a public address the relay takes no photos.
    RELAY_PUBLIC_URL: 'https://relay.example',
    RELAY_PORT: '0',
    RELAY_DATA_DIR: dataDir,
  };
  // A small server's heap. With gigabytes to spare, the peak would only show how late V8 collects.
  const execArgv = ['--expose-gc', '--max-old-space-size=128', '--max-semi-space-size=4'];
  return fork(new URL('./measured-relay.ts', import.meta.url), { env, execArgv });
}
