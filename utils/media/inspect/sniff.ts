import { fileTypeFromBuffer } from 'file-type';
import { manifestKind } from '../fetch/recognise.ts';
import type { MediaKind } from '../fetch/web-source.ts';
import { refusal } from '../refusal.ts';

export interface Sniffed {
  kind: MediaKind;
  /** In capitals, as people write it: JPEG, MP4. */
  format: string;
}

const formatNames: Record<string, string> = { jpg: 'JPEG', tif: 'TIFF', webp: 'WebP', webm: 'WebM', mts: 'MPEG-TS' };
const pickMedia = 'Pick the image or video itself.';

/** Judges by the bytes, because names and `Content-Type` headers are often wrong. */
export async function sniff(file: Blob): Promise<Sniffed> {
  if (file.size === 0) throw refusal('empty', 'The file is empty.', 'Choose another one.');

  const head = new Uint8Array(await file.slice(0, 8192).arrayBuffer());
  const manifest = manifestKind(head);
  if (manifest) {
    const message = `This is the ${manifest} playlist of a stream. It lists the video’s pieces but does not hold them.`;
    throw refusal('playlist_file', message, 'Paste the playlist’s web address instead.');
  }
  const type = await fileTypeFromBuffer(head).catch(() => undefined);
  if (type && type.ext !== 'xml') {
    const format = formatNames[type.ext] ?? type.ext.toUpperCase();
    if (type.mime.startsWith('image/')) return { kind: 'image', format };
    // An audio brand says little about the tracks inside, so the probe decides.
    if (/^(video|audio)\/|^application\/ogg/.test(type.mime)) return { kind: 'video', format };
    throw refusal('not_media', `This is a ${format} file, not an image or a video.`, pickMedia);
  }

  const text = new TextDecoder().decode(head).replaceAll('\0', '');
  if (/<(!doctype html|html|head|body)[\s>]/i.test(text)) {
    throw refusal('web_page', 'This is a web page, not an image or a video.', pickMedia);
  }
  if (/<svg[\s>]/i.test(text)) return { kind: 'image', format: 'SVG' };
  throw refusal('not_media', 'This is not an image or a video.', pickMedia);
}
