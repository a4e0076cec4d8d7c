import { open } from 'node:fs/promises';

interface SaveOptions {
  /** Reading stops as soon as the body is known to be longer than this. */
  limit: number;
  onBytes?: (count: number) => void;
}

/** Appends a body to a file piece by piece, and returns how many bytes were read. */
export async function saveBody(
  body: ReadableStream<Uint8Array> | null,
  path: string,
  { limit, onBytes }: SaveOptions,
): Promise<number> {
  const file = await open(path, 'a');
  let total = 0;
  try {
    for await (const piece of body ?? []) {
      await file.appendFile(piece);
      total += piece.length;
      onBytes?.(piece.length);
      if (total > limit) break;
    }
  } finally {
    await file.close();
  }
  return total;
}
