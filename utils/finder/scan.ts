import { parseSrcset } from 'srcset';
import type { FoundItem } from './candidate.ts';

const minSide = 100;
const videoLink = /\.(mp4|m4v|mov|webm)$/i;

export function scanPage(page: Document, limit: number): FoundItem[] {
  const seen = new Set<string>();
  const items: FoundItem[] = [];
  for (const element of page.querySelectorAll('img, video, a[href]')) {
    const item = describe(element);
    if (!item?.urls[0] || item.urls.some((url) => seen.has(url))) continue;
    for (const url of item.urls) seen.add(url);
    if (items.push(item) === limit) break;
  }
  return items;
}

function describe(element: Element): FoundItem | undefined {
  if (element instanceof HTMLImageElement) return fromImage(element);
  if (element instanceof HTMLVideoElement) return fromVideo(element);
  if (!(element instanceof HTMLAnchorElement) || !videoLink.test(element.pathname)) return undefined;
  return { kind: 'video', urls: [element.href], label: element.textContent.trim() };
}

function fromImage(image: HTMLImageElement): FoundItem | undefined {
  const { naturalWidth: width, naturalHeight: height } = image;
  if (image.complete && Math.min(width, height) < minSide) return undefined;
  const larger = parseSrcset(image.srcset)
    .toSorted((a, b) => (b.width ?? b.density ?? 1) - (a.width ?? a.density ?? 1))
    .flatMap(({ url }) => URL.parse(url, image.baseURI)?.href ?? []);
  const urls = [...new Set([...larger, image.currentSrc, image.src])].filter(Boolean);
  return { kind: 'image', urls, label: image.alt, previewUrl: image.currentSrc || urls.at(-1), width, height };
}

function fromVideo(video: HTMLVideoElement): FoundItem {
  const sources = [...video.querySelectorAll('source')].map(({ src }) => src);
  return {
    kind: 'video',
    urls: [...new Set([video.currentSrc, video.src, ...sources])].filter(Boolean),
    label: video.ariaLabel ?? video.title,
    previewUrl: video.poster || undefined,
    width: video.videoWidth,
    height: video.videoHeight,
    seconds: Number.isFinite(video.duration) ? video.duration : undefined,
  };
}
