import type { Size } from '../plan/fit.ts';

export type Context = OffscreenCanvasRenderingContext2D | CanvasRenderingContext2D;

/** `readBack` keeps it in main memory, which is quicker for a picture that is drawn once and then encoded. */
export function createContext({ width, height }: Size, readBack = true): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: readBack });
  if (!context) throw new Error('No canvas is available');
  context.imageSmoothingQuality = 'high';
  return context;
}
