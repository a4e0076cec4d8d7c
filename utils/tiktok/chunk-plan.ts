export interface ChunkPlan {
  chunkSize: number;
  chunkCount: number;
}

/** Both ends are inclusive, as in `Content-Range`. */
export interface Chunk {
  first: number;
  last: number;
}

// Both are legal whether TikTok's "MB" is 10^6 or 2^20 bytes, which it does not say.
const minChunkSize = 10_000_000;
const maxChunkSize = 60_000_000;

/**
 * Each chunk costs a pause, so a large file gets larger ones: any link that sends it within TikTok's hour sends a
 * fifth in minutes. A stored job's plan is worked out from its size, so a change here needs a migration.
 */
export function planChunks(bytes: number): ChunkPlan {
  const chunkSize = Math.min(maxChunkSize, Math.max(minChunkSize, Math.floor(bytes / 5)));
  const chunkCount = Math.floor(bytes / chunkSize);
  return chunkCount < 2 ? { chunkSize: bytes, chunkCount: 1 } : { chunkSize, chunkCount };
}

/** The chunk that holds `offset`. The last chunk takes the remainder. */
export function chunkAt(plan: ChunkPlan, bytes: number, offset: number): Chunk {
  const index = Math.min(Math.floor(offset / plan.chunkSize), plan.chunkCount - 1);
  const first = index * plan.chunkSize;
  return { first, last: index === plan.chunkCount - 1 ? bytes - 1 : first + plan.chunkSize - 1 };
}

/** Where to continue, given TikTok's figure, which may be a count of bytes or the index of the last one. */
export function resumeOffset(plan: ChunkPlan, bytes: number, reported: number): number {
  return reported + 1 >= bytes ? bytes : chunkAt(plan, bytes, reported + 1).first;
}
