import { openAsBlob } from 'node:fs';
import { extname } from 'node:path';

const TYPES: Record<string, string> = {
  '.jpg': 'image/jpeg',
  '.png': 'image/png',
  '.webp': 'image/webp',
  '.mp4': 'video/mp4',
  '.mov': 'video/quicktime',
  '.webm': 'video/webm',
};

export async function fileResponse(path: string, request: Request): Promise<Response> {
  const file = await openAsBlob(path);
  const type = TYPES[extname(path)] ?? 'application/octet-stream';
  const headers = new Headers({ 'content-type': type, 'accept-ranges': 'bytes' });

  const range = requestedRange(request.headers.get('range'), file.size);
  const [start, end] = range ?? [0, file.size];
  if (range && start >= end) {
    return new Response(null, { status: 416, headers: { 'content-range': `bytes */${file.size}` } });
  }
  if (range) headers.set('content-range', `bytes ${start}-${end - 1}/${file.size}`);
  headers.set('content-length', String(end - start));
  return new Response(file.slice(start, end), { status: range ? 206 : 200, headers });
}

/** The start and the exclusive end. Anything but a single range is ignored, as HTTP allows. */
function requestedRange(header: string | null, size: number): [number, number] | undefined {
  const [, first, last] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (first) return [Number(first), last ? Math.min(Number(last) + 1, size) : size];
  return last ? [Math.max(size - Number(last), 0), size] : undefined;
}
