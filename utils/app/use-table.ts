import { useLayoutEffect, useState } from 'preact/hooks';
import type { Table } from '../storage/table.ts';
import { watchTable } from '../storage/watch.ts';

/** Every record, kept current; `undefined` until the first read. */
export function useTable<T extends { id: string }>(table: Table<T>): T[] | undefined {
  const [records, setRecords] = useState<T[]>();
  // A layout effect, because an ordinary one would wait for a frame before it starts reading.
  useLayoutEffect(() => watchTable(table, setRecords), [table]);
  return records;
}
