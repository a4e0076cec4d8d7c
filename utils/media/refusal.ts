import { refusal } from '../problems/problem.ts';
import { formatBytes } from '../text/format.ts';
import { videoLimits } from '../tiktok/limits.ts';

export function assertWithinSize(bytes: number): void {
  if (bytes <= videoLimits.maxBytes) return;
  throw refusal('too_large', { limit: formatBytes(videoLimits.maxBytes) });
}
