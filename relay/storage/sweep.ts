import { hasExpired, keyRoot } from './keys.ts';
import type { Storage } from './storage.ts';

/** Frees space and returns how many objects went. Readers check expiry themselves, so a late sweep exposes nothing. */
export async function sweep(storage: Storage, now: number): Promise<number> {
  let removed = 0;
  for await (const { key } of storage.list(keyRoot)) {
    if (!hasExpired(key, now)) continue;
    await storage.delete(key);
    removed += 1;
  }
  return removed;
}
