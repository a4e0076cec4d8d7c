import { access, constants, mkdir } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { getRequestListener } from '@hono/node-server';
import { createApp } from '../app.ts';
import { type Config, ConfigError } from '../config.ts';
import { logToConsole } from '../http/request-log.ts';
import type { Runtime } from '../runtime.ts';
import { sweepAndLog } from '../storage/sweep.ts';
import { diskStorage } from './disk-storage.ts';

export type RelayOptions = Partial<Pick<Runtime, 'fetch' | 'now' | 'log'>>;

export interface RelayService {
  listener: RequestListener;
  close(): Promise<void>;
}

const sweepInterval = 5 * 60_000;

/** The relay on disk storage with its sweep running, ready to mount on any Node server. */
export async function openRelay(config: Config, options: RelayOptions = {}): Promise<RelayService> {
  const { fetch = globalThis.fetch, now = Date.now, log = logToConsole } = options;
  await requireWritable(config.dataDir);
  const storage = diskStorage(config.dataDir, now);
  const app = createApp({ config, storage, fetch, now, log });

  const sweepOnce = (): Promise<void> => sweepAndLog({ storage, now, log });
  let sweeping = sweepOnce();
  const timer = setInterval(() => {
    sweeping = sweeping.then(sweepOnce);
  }, sweepInterval).unref();

  return {
    // The relay may share a process with other code, whose Request and Response must stay the real ones.
    listener: getRequestListener(app.fetch, { overrideGlobalObjects: false }),
    close(): Promise<void> {
      clearInterval(timer);
      return sweeping;
    },
  };
}

async function requireWritable(dataDir: string): Promise<void> {
  try {
    await mkdir(dataDir, { recursive: true, mode: 0o700 });
    await access(dataDir, constants.W_OK);
  } catch {
    throw new ConfigError([`RELAY_DATA_DIR is ${dataDir}, which is not a folder that the relay can write to.`]);
  }
}
