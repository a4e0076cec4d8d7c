import { formatBytes, formatSize } from '../../text/format.ts';
import type { Size } from '../plan/fit.ts';
import { refusal } from '../refusal.ts';

const maxMegapixels = 200;
export const maxImageBytes = 500_000_000;
export const maxSvgBytes = 20_000_000;

/** Called with the header's figures, before anything is decoded. */
export function assertWithinPixels(size: Size): void {
  if (size.width * size.height <= maxMegapixels * 1e6) return;
  throw tooLarge(`${formatSize(size)}, over Clipferry’s limit of ${maxMegapixels} megapixels`);
}

export function assertWithinBytes({ size }: Blob, limit: number): void {
  if (size > limit)
    throw tooLarge(`${formatBytes(size)}, over Clipferry’s limit of ${formatBytes(limit)} for its kind`);
}

function tooLarge(how: string): Error {
  return refusal('image_too_large', `This image is ${how}.`, 'Export a smaller version.');
}

export function damagedImage(format: string): Error {
  return refusal(
    'undecodable_image',
    `This ${format} image is cut off or damaged, or is a kind that cannot be read here.`,
    'Download it again, or export it as JPEG or PNG.',
  );
}
