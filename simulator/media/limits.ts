import type { Post } from '../posts/post.ts';
import type { Readings } from '../world/readings.ts';

export function maxBytes(media: Post['media'], { megabyte }: Readings): number {
  const gigabyte = megabyte * Math.sqrt(megabyte);
  return media === 'video' ? 4 * gigabyte : 20 * megabyte;
}
