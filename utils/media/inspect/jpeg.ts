import { stagedName, writeStaged } from '../staging.ts';
import { fitWithin, type Size } from './fit.ts';

type Picture = ImageBitmap | OffscreenCanvas;

export function drawScaled(picture: Picture, { width, height }: Size): OffscreenCanvas {
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('No canvas is available');
  // JPEG has no transparency, and would show it as black.
  context.fillStyle = 'white';
  context.fillRect(0, 0, width, height);
  context.imageSmoothingQuality = 'high';
  context.drawImage(picture, 0, 0, width, height);
  return canvas;
}

/** A canvas holds only pixels, so no EXIF, GPS or XMP can reach the result. */
export function encodeJpeg(canvas: OffscreenCanvas): Promise<Blob> {
  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.92 });
}

export async function stageThumbnail(assetId: string, picture: Picture): Promise<string> {
  const name = stagedName(assetId, 'thumbnail');
  await writeStaged(name, await encodeJpeg(drawScaled(picture, fitWithin(picture, 128, 256))));
  return name;
}
