import { stat } from 'node:fs/promises';
import sharp from 'sharp';
import type { Rejection } from '../posts/post.ts';
import type { Readings } from '../world/readings.ts';
import { maxBytes } from './limits.ts';

export interface PhotoFacts {
  extension: string;
  bytes: number;
  width: number;
  height: number;
  decodes: boolean;
}

const FORMATS = ['jpg', 'webp'];
const MAX_SHORT_SIDE = 1080;

export async function measurePhoto(path: string): Promise<PhotoFacts> {
  const { size: bytes } = await stat(path);
  const image = sharp(path, { failOn: 'error', limitInputPixels: false });
  const metadata = await image.metadata().catch(() => undefined);
  if (!metadata) return { extension: 'bin', bytes, width: 0, height: 0, decodes: false };

  const { format, compression, width, height } = metadata;
  const heif = compression === 'av1' ? 'avif' : 'heic';
  const extension = format === 'jpeg' ? 'jpg' : format === 'heif' ? heif : format;
  // A sound header says nothing about the rest of the file.
  const thumbnail = FORMATS.includes(extension) ? image.resize(16, 16).raw().toBuffer() : undefined;
  const decodes = Boolean(await thumbnail?.catch(() => undefined));
  return { extension, bytes, width, height, decodes };
}

export function judgePhoto(facts: PhotoFacts, readings: Readings): Rejection | undefined {
  const { extension, bytes, width, height } = facts;
  if (bytes > maxBytes('photos', readings)) return { reason: 'picture_size_check_failed', detail: 'Over 20 MB' };
  if (!FORMATS.includes(extension)) return { reason: 'file_format_check_failed', detail: `Format: ${extension}` };
  if (!facts.decodes) return { reason: 'file_format_check_failed', detail: 'The photo is damaged' };

  const [short, long] = [Math.min(width, height), Math.max(width, height)];
  if (short > MAX_SHORT_SIDE || short < readings.photoMinSide || long > readings.photoMaxLongSide) {
    return { reason: 'picture_size_check_failed', detail: `${width}×${height} pixels` };
  }
  return undefined;
}
