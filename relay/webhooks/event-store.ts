import * as v from 'valibot';
import { lifetimes } from '../limits.ts';
import type { Runtime } from '../runtime.ts';
import { folderPrefix, hasExpired, objectKey } from '../storage/keys.ts';
import { AccountEvent, oldestFirst } from './event.ts';

const StoredEvent = v.pipe(v.string(), v.parseJson(), v.object({ version: v.literal(1), ...AccountEvent.entries }));

/** The key depends only on the event, so a second delivery overwrites the first with the same bytes. */
export function recordEvent({ storage }: Runtime, account: string, event: AccountEvent): Promise<void> {
  const key = objectKey(`events/${account}`, event.createdAt + lifetimes.event, `${event.id}.json`);
  return storage.put(key, JSON.stringify({ version: 1, ...event }));
}

export async function listEvents({ storage, now, log }: Runtime, account: string): Promise<AccountEvent[]> {
  const events: AccountEvent[] = [];
  for await (const { key } of storage.list(folderPrefix(`events/${account}`))) {
    const body = hasExpired(key, now()) ? undefined : await storage.read(key);
    if (!body) continue;
    const stored = v.safeParse(StoredEvent, await new Response(body).text());
    if (stored.success) events.push(v.parse(AccountEvent, stored.output));
    else log({ level: 'warn', event: 'event_unreadable', key });
  }
  return events.sort(oldestFirst);
}
