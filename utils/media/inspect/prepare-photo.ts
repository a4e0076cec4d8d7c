import { imageSize } from 'image-size';
import { formatSize } from '../../text/format.ts';
import type { Photo } from '../asset.ts';
import { refusal } from '../refusal.ts';
import { stagedName, writeStaged } from '../staging.ts';
import { fingerprint } from './fingerprint.ts';
import { fitPhoto } from './fit.ts';
import { drawScaled, encodeJpeg, stageThumbnail } from './jpeg.ts';

const maxMegapixels = 200;

export async function preparePhoto(assetId: string, original: Blob, format: string): Promise<Photo> {
  await assertDecodableSize(original);
  const bitmap = await createImageBitmap(original, { imageOrientation: 'from-image' }).catch(() => {
    throw refusal(
      'undecodable_image',
      `This ${format} image is damaged, or is a kind that the browser cannot read.`,
      'Export it as JPEG or PNG.',
    );
  });

  const size = fitPhoto(bitmap);
  const changes = size.width === bitmap.width ? [] : [`${formatSize(bitmap)} → ${formatSize(size)}`];
  const canvas = drawScaled(bitmap, size);
  bitmap.close();

  const jpeg = await encodeJpeg(canvas);
  const file = stagedName(assetId, 'prepared');
  await writeStaged(file, jpeg);
  return {
    kind: 'image',
    file,
    thumbnail: await stageThumbnail(assetId, canvas),
    bytes: jpeg.size,
    ...size,
    fingerprint: await fingerprint(original),
    changes,
    warnings: [],
  };
}

async function assertDecodableSize(image: Blob): Promise<void> {
  const header = new Uint8Array(await image.slice(0, 2_000_000).arrayBuffer());
  let size: ReturnType<typeof imageSize>;
  try {
    size = imageSize(header);
  } catch {
    // The decoder gives the better message for a damaged header.
    return;
  }
  if (size.width * size.height <= maxMegapixels * 1e6) return;
  throw refusal(
    'too_many_pixels',
    `This image is ${formatSize(size)}, over Clipferry’s limit of ${maxMegapixels} megapixels.`,
    'Export a smaller version.',
  );
}
