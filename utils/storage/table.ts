import * as v from 'valibot';
import { type Channel, defineChannel } from './channel.ts';
import { database, setAsideStore, type TableName } from './database.ts';
import { type SetAside, setAsideChanges } from './set-aside.ts';

export interface Table<T> {
  get(id: string): Promise<T | undefined>;
  all(): Promise<T[]>;
  /** Reads and writes in one transaction. Returning `undefined` deletes; returning `current` writes nothing. */
  change<R extends T | undefined>(id: string, change: (current: T | undefined) => R): Promise<R>;
  /** Carries the id of each record that was written or deleted. */
  changes: Channel<string>;
}

/** Turns a record of one version into the next. */
export type Migration = (record: Record<string, unknown>) => Record<string, unknown>;

/** Records are stored with a `version`: 1, plus one for each migration. */
export function defineTable<T extends { id: string }>(
  name: TableName,
  schema: v.GenericSchema<unknown, T>,
  migrations: Migration[] = [],
): Table<T> {
  const version = migrations.length + 1;
  const changes = defineChannel<string>(`table:${name}`);

  function decode(stored: Record<string, unknown>): T | Error {
    const from = stored.version;
    if (typeof from !== 'number' || from < 1 || from > version) return new Error(`Unknown version ${String(from)}`);
    try {
      const migrated = migrations.slice(from - 1).reduce((record, migrate) => migrate(record), stored);
      const parsed = v.safeParse(schema, migrated);
      // Names the field and never its value, which may be a token.
      return parsed.success ? parsed.output : new Error(`Unreadable field ${v.getDotPath(parsed.issues[0])}`);
    } catch {
      return new Error(`Migration from version ${from} failed`);
    }
  }

  async function change<R extends T | undefined>(id: string, update: (current: T | undefined) => R): Promise<R> {
    // Strict durability: a checkpoint that is not on disk when the power goes could mean a second post.
    const transaction = (await database()).transaction([name, setAsideStore], 'readwrite', { durability: 'strict' });
    const store = transaction.objectStore(name);
    const write = async (): Promise<{ next: R; changed: boolean; damaged: boolean }> => {
      const stored = await store.get(id);
      const decoded = stored && decode(stored);
      const damaged = decoded instanceof Error;
      const current = damaged ? undefined : decoded;
      const next = update(current);
      if (damaged) {
        const entry: SetAside = { id: crypto.randomUUID(), version: 1, table: name, reason: decoded.message, stored };
        await transaction.objectStore(setAsideStore).put(entry);
      }
      const changed = damaged || next !== current;
      if (changed) await (next ? store.put({ ...next, version }) : store.delete(id));
      return { next, changed, damaged };
    };
    const [{ next, changed, damaged }] = await Promise.all([write(), transaction.done]);
    if (changed) changes.publish(id);
    if (damaged) setAsideChanges.publish(id);
    return next;
  }

  async function read(stored: { id: string } | undefined): Promise<T | undefined> {
    const decoded = stored && decode(stored);
    return decoded instanceof Error && stored ? change(stored.id, (current) => current) : (decoded as T | undefined);
  }

  return {
    get: async (id) => read(await (await database()).get(name, id)),
    all: async () => {
      const records = await Promise.all((await (await database()).getAll(name)).map(read));
      return records.filter((record) => record !== undefined);
    },
    change,
    changes,
  };
}

export function put<T extends { id: string }>(table: Table<T>, record: T): Promise<T> {
  return table.change(record.id, () => record);
}

/** Does nothing when the record is gone. */
export function update<T>(table: Table<T>, id: string, change: (current: T) => T): Promise<T | undefined> {
  return table.change(id, (current) => current && change(current));
}

export function remove<T>(table: Table<T>, id: string): Promise<undefined> {
  return table.change(id, () => undefined);
}
