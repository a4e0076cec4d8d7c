import { createHash } from 'node:crypto';
import { createReadStream, existsSync } from 'node:fs';
import { resolve } from 'node:path';
import sharp from 'sharp';

export const fixture = (name) => resolve('tests/fixtures/media', name);
export const siteMedia = (name) => resolve('simulator/site/media', name);

/** Real media that is kept beside the project, not in it. */
export const corpus = (path) => resolve('../shared/corpus', path);
export const hasCorpus = existsSync(corpus('manifest.json'));

export async function sha256(file) {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(file)) hash.update(chunk);
  return hash.digest('hex');
}

export async function plainPhoto(colour, width = 600, height = 800) {
  const buffer = await sharp({ create: { width, height, channels: 3, background: colour } })
    .jpeg()
    .toBuffer();
  return { name: `${colour}.jpg`, mimeType: 'image/jpeg', buffer };
}

export async function strongestChannel(file) {
  const { channels } = await sharp(file).stats();
  const means = channels.map(({ mean }) => mean);
  return ['red', 'lime', 'blue'][means.indexOf(Math.max(...means))];
}

/** Mean difference per channel, from 0 to 255, with both pictures scaled to the same small size. */
export async function pixelDifference(a, b) {
  const pixels = (image) =>
    sharp(image)
      .flatten({ background: 'white' })
      .resize(64, 64, { fit: 'fill' })
      .toColourspace('srgb')
      .raw()
      .toBuffer();
  const [left, right] = await Promise.all([pixels(a), pixels(b)]);
  return left.reduce((sum, value, index) => sum + Math.abs(value - right[index]), 0) / left.length;
}
