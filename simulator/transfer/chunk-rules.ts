export interface ChunkPlan {
  size: number;
  chunkSize: number;
  chunkCount: number;
}

export interface ByteRange {
  first: number;
  last: number;
  total: number;
}

const MAX_CHUNKS = 1000;

/** TikTok's message for an illegal plan. The last chunk is under two chunks long, so its 128 MB limit needs no check. */
export function chunkPlanComplaint({ size, chunkSize, chunkCount }: ChunkPlan, megabyte: number): string | undefined {
  if (size === 0) return 'The video size is invalid';
  const smallest = chunkCount === 1 ? size : 5 * megabyte;
  if (chunkSize < smallest || chunkSize > Math.min(size, 64 * megabyte)) return 'The chunk size is invalid';
  if (chunkCount !== Math.floor(size / chunkSize) || chunkCount > MAX_CHUNKS) return 'The total chunk count is invalid';
  return undefined;
}

export function isPlannedChunk({ size, chunkSize, chunkCount }: ChunkPlan, { first, last }: ByteRange): boolean {
  const index = first / chunkSize;
  const end = index === chunkCount - 1 ? size : first + chunkSize;
  return Number.isInteger(index) && index < chunkCount && last === end - 1;
}

export function parseContentRange(header: string | null): ByteRange | undefined {
  const match = /^bytes (\d+)-(\d+)\/(\d+)$/.exec(header ?? '');
  return match ? { first: Number(match[1]), last: Number(match[2]), total: Number(match[3]) } : undefined;
}
