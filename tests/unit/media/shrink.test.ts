import * as fc from 'fast-check';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { shrink } from '../../../utils/media/resample/shrink.ts';

test('a picture of one colour keeps it exactly, at any two sizes, whatever was scaled before', async () => {
  const side = fc.integer({ min: 1, max: 90 });
  const size = fc.record({ width: side, height: side });
  const colour = fc.uint8Array({ minLength: 4, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(size, size, colour, async (from, to, rgba) => {
      const flat = ({ width, height }) => Buffer.alloc(4 * width * height, rgba);
      const result = await shrink(from, to, (pixels) => pixels.set(flat(from)));
      expect(flat(to).equals(Buffer.from(result))).toBe(true);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  [800, 600, 533, 400],
  [801, 599, 267, 200],
  [333, 777, 330, 770],
])('%i×%i to %i×%i agrees with the Lanczos filter of libvips', async (width, height, toWidth, toHeight) => {
  const artwork = sharp('simulator/site/media/juniper-valley.jpg').resize(width, height, { fit: 'fill' });
  const original = await artwork.ensureAlpha().raw().toBuffer();
  const theirs = await sharp(original, { raw: { width, height, channels: 4 } })
    .resize(toWidth, toHeight, { fit: 'fill', kernel: 'lanczos3' })
    .toBuffer();

  const ours = await shrink({ width, height }, { width: toWidth, height: toHeight }, (pixels) => pixels.set(original));
  const errors = Array.from(ours, (value, index) => Math.abs(value - theirs[index]));
  expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.3);
  expect(errors.reduce((most, error) => Math.max(most, error))).toBeLessThan(8);
});
