import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import sharp from 'sharp';
import { padMp4 } from '../fixtures/pad-mp4.ts';
import type { PlannedPost } from './plan.ts';

const baseVideo = fileURLToPath(new URL('../../tests/fixtures/media/portrait.mp4', import.meta.url));
const grid = { width: 6, height: 8 };
const blackOrWhite = (shade: number): number => (shade < 128 ? 0 : 255);

/** Files that no other post has. */
export async function makeMedia({ source, name, bytes, photos }: PlannedPost, dir: string): Promise<string[]> {
  if (source !== 'photos') {
    const file = join(dir, `${bytes}.mp4`);
    await padMp4(baseVideo, file, bytes, bytes);
    return [file];
  }
  const files = Array.from({ length: photos }, (_, index) => join(dir, `${name}${index}.jpg`));
  for (const [index, file] of files.entries()) {
    const pattern = createHash('shake256', { outputLength: grid.width * grid.height }).update(`${name}${index}`);
    await sharp(pattern.digest().map(blackOrWhite), { raw: { ...grid, channels: 1 } })
      .resize(60 * grid.width, 60 * grid.height, { kernel: 'nearest' })
      .toFile(file);
  }
  return files;
}

/** Of a video's bytes. The extension encodes photos afresh, so for them it is of each one's size and pattern. */
export async function digestOf(files: string[], arePhotos: boolean): Promise<string> {
  const hash = createHash('sha256');
  for (const file of files) hash.update(await (arePhotos ? readPattern(file) : readFile(file)));
  return hash.digest('hex');
}

async function readPattern(file: string): Promise<string> {
  const { width, height } = await sharp(file).metadata();
  const squares = await sharp(file).resize(grid).greyscale().raw().toBuffer();
  return [width, height, ...squares.map(blackOrWhite)].join();
}
