import { type IDBPDatabase, openDB } from 'idb';

/** Holds records that could not be read, so that a fault never costs the user their data. */
export const setAsideStore = 'set-aside';

const tableNames = ['accounts', 'assets', 'budgets', 'drafts', 'jobs', 'settings'] as const;
export type TableName = (typeof tableNames)[number];

// Raise this only to add a store. A record's shape has its own version, in its table.
const layoutVersion = 1;

let connection: Promise<IDBPDatabase> | undefined;

export function database(): Promise<IDBPDatabase> {
  connection ??= openDB('clipferry', layoutVersion, {
    upgrade: (db) => {
      for (const name of [...tableNames, setAsideStore]) {
        if (!db.objectStoreNames.contains(name)) db.createObjectStore(name, { keyPath: 'id' });
      }
    },
    blocking: (_current, _blocked, event) => {
      (event.target as IDBDatabase).close();
      connection = undefined;
    },
    terminated: () => {
      connection = undefined;
    },
  }).catch((error: unknown) => {
    connection = undefined;
    throw error;
  });
  return connection;
}
