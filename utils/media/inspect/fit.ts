import { photoLimits } from '../../tiktok/limits.ts';

export interface Size {
  width: number;
  height: number;
}

/** Scales down, never up, keeping the shape. */
export function fitWithin({ width, height }: Size, maxShortSide: number, maxLongSide: number): Size {
  const scale = Math.min(1, maxShortSide / Math.min(width, height), maxLongSide / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

export function fitPhoto(size: Size): Size {
  return fitWithin(size, photoLimits.maxShortSide, photoLimits.maxLongSide);
}
