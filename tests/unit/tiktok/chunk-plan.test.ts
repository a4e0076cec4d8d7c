import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkAt, planChunks, resumeOffset } from '../../../utils/tiktok/chunk-plan.ts';

const sizes = fc.oneof(
  fc.integer({ min: 1000, max: 140_000_000 }),
  fc.bigInt({ min: 1000n, max: 2n ** 32n }).map(Number),
  fc.tuple(fc.integer({ min: 1, max: 400 }), fc.integer({ min: -1, max: 1 })).map(([tens, off]) => tens * 1e7 + off),
);

function chunksOf(bytes: number) {
  const chunks = [];
  for (let offset = 0; offset < bytes; ) {
    const chunk = chunkAt(planChunks(bytes), bytes, offset);
    chunks.push(chunk);
    offset = chunk.last + 1;
  }
  return chunks;
}

test.each([
  [4_194_304, 1, 4_194_304],
  [19_999_999, 1, 19_999_999],
  [20_000_000, 2, 10_000_000],
  [46_259_900, 4, 16_259_900],
  [50_000_123, 5, 10_000_027],
  [66_259_900, 5, 13_251_980],
])('%i bytes go in %i chunks, the last of %i', (bytes, count, lastSize) => {
  expect(planChunks(bytes).chunkCount).toBe(count);
  expect(chunksOf(bytes).at(-1)).toEqual({ first: bytes - lastSize, last: bytes - 1 });
});

test.each([10 ** 6, 2 ** 20])('every plan up to 4 GiB is legal where a megabyte is %i bytes', async (megabyte) => {
  const property = fc.property(sizes, (bytes) => {
    const { chunkSize, chunkCount } = planChunks(bytes);
    const lengths = chunksOf(bytes).map(({ first, last }) => last - first + 1);

    expect(chunkCount).toBe(Math.floor(bytes / chunkSize));
    expect(chunkCount).toBeLessThanOrEqual(1000);
    expect(chunkSize).toBeLessThanOrEqual(64 * megabyte);
    if (chunkCount === 1) expect(chunkSize).toBe(bytes);
    else expect(chunkSize).toBeGreaterThanOrEqual(5 * megabyte);
    expect(lengths).toEqual([...Array(chunkCount - 1).fill(chunkSize), chunkSize + (bytes % chunkSize)]);
    expect(lengths.at(-1)).toBeLessThanOrEqual(128 * megabyte);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an upload resumes at the chunk that is missing, whether TikTok reports a count, an index or a part', async () => {
  const property = fc.property(sizes, fc.nat(), (bytes, pick) => {
    const chunks = chunksOf(bytes);
    const { first, last } = chunks[pick % chunks.length] ?? { first: 0, last: 0 };
    const resume = (reported: number) => resumeOffset(planChunks(bytes), bytes, reported);

    expect([last + 1, last, last - 1, first].map(resume)).toEqual([last + 1, last + 1, first, first]);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  [50_000_000, 10_000_000, 5],
  [100_000_000, 20_000_000, 5],
  [4_000_000_000, 60_000_000, 66],
])('a large file of %d bytes goes in chunks of %d', (bytes, chunkSize, chunkCount) => {
  expect(planChunks(bytes)).toEqual({ chunkSize, chunkCount });
});
