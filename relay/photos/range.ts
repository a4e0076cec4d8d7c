import type { ByteRange } from '../storage/storage.ts';

/** Undefined means the whole file: HTTP lets a server ignore a Range that is malformed or has several parts. */
export function parseRange(header: string | undefined, size: number): ByteRange | 'unsatisfiable' | undefined {
  const [, first, last] = /^bytes=\s*(\d*)-(\d*)$/i.exec(header ?? '') ?? [];
  if (first) {
    const offset = Number(first);
    if (last && Number(last) < offset) return undefined;
    if (offset >= size) return 'unsatisfiable';
    return { offset, length: Math.min(last ? Number(last) + 1 : size, size) - offset };
  }
  if (!last) return undefined;
  const length = Math.min(Number(last), size);
  return length === 0 ? 'unsatisfiable' : { offset: size - length, length };
}
