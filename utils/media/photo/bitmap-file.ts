import type { Size } from '../plan/fit.ts';

export interface Pixels extends Size {
  rgba: Uint8Array<ArrayBuffer> | Uint8ClampedArray<ArrayBuffer>;
  /** An ICC profile, or the x and y of the red, green and blue primaries. Without either, it is sRGB. */
  colours?: Uint8Array<ArrayBuffer> | number[];
}

const headerBytes = 14 + 124;

/** Wraps decoded pixels as a version 5 BMP, which needs no encoding, so that the browser converts their colours. */
export function bitmapFile({ width, height, rgba, colours }: Pixels): Blob {
  const isRgbProfile = colours instanceof Uint8Array && new TextDecoder().decode(colours.subarray(16, 20)) === 'RGB ';
  const profile = isRgbProfile ? colours : new Uint8Array();
  const header = new DataView(new ArrayBuffer(headerBytes));
  const set = (offset: number, ...values: number[]): void => {
    for (const [index, value] of values.entries()) header.setUint32(offset + 4 * index, value, true);
  };

  header.setUint16(0, 0x4d42, true);
  set(2, headerBytes + rgba.length + profile.length, 0, headerBytes);
  // Header size; width; a negative height for top-down rows; one plane of 32 bits; channel masks follow.
  set(14, 124, width, -height, 0x0020_0001, 3, rgba.length);
  set(54, 0xff, 0xff00, 0xff_0000, 0xff00_0000);
  if (isRgbProfile) {
    set(70, 0x4d42_4544); // "MBED"
    set(126, 124 + rgba.length, profile.length);
  } else if (Array.isArray(colours)) {
    const [rx = 0, ry = 0, gx = 0, gy = 0, bx = 0, by = 0] = colours;
    const endpoints = [rx, ry, 1 - rx - ry, gx, gy, 1 - gx - gy, bx, by, 1 - bx - by];
    set(74, ...endpoints.map((value) => value * 2 ** 30), ...Array(3).fill(2.2 * 2 ** 16));
  } else {
    set(70, 0x7352_4742); // "sRGB"
  }
  return new Blob([header, rgba, profile], { type: 'image/bmp' });
}
