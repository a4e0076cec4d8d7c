import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { padMp4 } from '../../../scripts/fixtures/pad-mp4.ts';
import { fixture, fixturePath, startRig } from './rig.ts';

async function padded(bytes: number, seed?: number) {
  const target = join((await startRig()).dataDir, 'padded.mp4');
  await padMp4(fixturePath('portrait.mp4'), target, bytes, seed);
  return readFile(target);
}

test('padding reaches the exact size with bytes that depend only on the seed', async () => {
  const [first, same, other] = [await padded(2_500_001, 7), await padded(2_500_001, 7), await padded(2_500_001, 8)];
  expect([first.length, first.equals(same), first.equals(other)]).toEqual([2_500_001, true, false]);
  expect(first.indexOf(first.subarray(-32))).toBe(first.length - 32);
});

test('a size that leaves no room for a box is refused', async () => {
  await expect(padded((await fixture('portrait.mp4')).length + 7)).rejects.toThrow(RangeError);
});
