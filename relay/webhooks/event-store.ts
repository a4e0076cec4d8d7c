import * as v from 'valibot';
import { lifetimes, maxListedEvents } from '../limits.ts';
import type { Runtime } from '../runtime.ts';
import { folderPrefix, hasExpired, objectKey } from '../storage/keys.ts';
import { AccountEvent, oldestFirst } from './event.ts';

const StoredEvent = v.pipe(v.string(), v.parseJson(), v.object({ version: v.literal(1), ...AccountEvent.entries }));

/** The key depends only on the event, so a second delivery overwrites the first with the same bytes. */
export function recordEvent({ storage }: Runtime, account: string, event: AccountEvent): Promise<void> {
  const key = objectKey(`events/${account}`, event.createdAt + lifetimes.event, `${event.id}.json`);
  return storage.put(key, JSON.stringify({ version: 1, ...event }));
}

export async function listEvents(runtime: Runtime, account: string): Promise<AccountEvent[]> {
  const keys = await Array.fromAsync(runtime.storage.list(folderPrefix(`events/${account}`)), ({ key }) => key);
  // Keys sort by expiry, and so by age.
  const newest = keys
    .filter((key) => !hasExpired(key, runtime.now()))
    .sort()
    .slice(-maxListedEvents);
  const events = await Promise.all(newest.map((key) => readEvent(runtime, key)));
  return events.filter((event) => event !== undefined).sort(oldestFirst);
}

async function readEvent({ storage, log }: Runtime, key: string): Promise<AccountEvent | undefined> {
  const body = await storage.read(key);
  if (!body) return undefined;
  const stored = v.safeParse(StoredEvent, await new Response(body).text());
  if (stored.success) return v.parse(AccountEvent, stored.output);
  // The file's name is enough to find it by, and its folder would name the account.
  log({ level: 'warn', event: 'event_unreadable', file: key.split('/').at(-1) });
  return undefined;
}
