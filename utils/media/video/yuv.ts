import type { Size } from '../plan/fit.ts';

/** Limited-range BT.709 planes, as I420, from RGBA. An odd side's last pixel stands in for its missing neighbour. */
export function toI420(rgba: Uint8ClampedArray, { width, height }: Size): Uint8Array {
  const [halfWidth, halfHeight] = [Math.ceil(width / 2), Math.ceil(height / 2)];
  const [blueAt, redAt] = [width * height, width * height + halfWidth * halfHeight];
  const planes = new Uint8Array(redAt + halfWidth * halfHeight);

  for (let block = 0; block < halfWidth * halfHeight; block++) {
    const left = 2 * (block % halfWidth);
    const top = 2 * Math.floor(block / halfWidth);
    let reds = 0;
    let greens = 0;
    let blues = 0;
    for (let corner = 0; corner < 4; corner++) {
      const pixel = Math.min(top + (corner >> 1), height - 1) * width + Math.min(left + (corner & 1), width - 1);
      const red = rgba[4 * pixel] ?? 0;
      const green = rgba[4 * pixel + 1] ?? 0;
      const blue = rgba[4 * pixel + 2] ?? 0;
      // The standard's coefficients, in 65,536ths.
      planes[pixel] = 16 + ((11_966 * red + 40_254 * green + 4064 * blue + 2 ** 15) >> 16);
      reds += red;
      greens += green;
      blues += blue;
    }
    planes[blueAt + block] = 128 + ((-6596 * reds - 22_188 * greens + 28_784 * blues + 2 ** 17) >> 18);
    planes[redAt + block] = 128 + ((28_784 * reds - 26_145 * greens - 2639 * blues + 2 ** 17) >> 18);
  }
  return planes;
}
