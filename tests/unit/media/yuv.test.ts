import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { toI420 } from '../../../utils/media/video/yuv.ts';

test('a plain picture of any size and colour has BT.709’s values in all three planes', async () => {
  const [side, channel] = [fc.integer({ min: 1, max: 7 }), fc.nat(255)];
  const property = fc.property(side, side, channel, channel, channel, (width, height, red, green, blue) => {
    const rgba = Uint8ClampedArray.from(
      Array(width * height)
        .fill([red, green, blue, 255])
        .flat(),
    );
    const luma = 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    const blocks = Math.ceil(width / 2) * Math.ceil(height / 2);
    const wanted = [
      ...Array(width * height).fill(16 + (luma * 219) / 255),
      ...Array(blocks).fill(128 + (((blue - luma) / 1.8556) * 224) / 255),
      ...Array(blocks).fill(128 + (((red - luma) / 1.5748) * 224) / 255),
    ];
    const planes = toI420(rgba, { width, height });
    expect(planes).toHaveLength(wanted.length);
    expect(Math.max(...wanted.map((value, index) => Math.abs(value - planes[index])))).toBeLessThan(0.52);
  });
  await fc.assert(property, { seed: 1 });
});
