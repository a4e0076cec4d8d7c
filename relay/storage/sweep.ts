import { describeFault } from '../http/request-log.ts';
import type { Runtime } from '../runtime.ts';
import { hasExpired, keyRoot } from './keys.ts';
import { maxKeysPerDelete, type Storage } from './storage.ts';

/** Frees space and returns how many objects went. Readers check expiry themselves, so a late sweep exposes nothing. */
async function sweep(storage: Storage, now: number): Promise<number> {
  let removed = 0;
  const batch: string[] = [];
  for await (const { key } of storage.list(keyRoot)) {
    if (!hasExpired(key, now)) continue;
    removed += 1;
    if (batch.push(key) === maxKeysPerDelete) await storage.delete(...batch.splice(0));
  }
  if (batch.length > 0) await storage.delete(...batch);
  return removed;
}

export async function sweepAndLog({ storage, now, log }: Pick<Runtime, 'storage' | 'now' | 'log'>): Promise<void> {
  try {
    const removed = await sweep(storage, now());
    if (removed > 0) log({ level: 'info', event: 'swept', removed });
  } catch (error) {
    log({ level: 'error', event: 'sweep_failed', fault: describeFault(error) });
  }
}
