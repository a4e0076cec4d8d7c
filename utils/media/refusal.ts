import { ProblemError, type Remedy } from '../problems/problem.ts';
import { formatBytes } from '../text/format.ts';
import { videoLimits } from '../tiktok/limits.ts';

export function refusal(code: string, message: string, advice: string, remedy: Remedy = 'replace-media'): ProblemError {
  return new ProblemError({ code, message, advice, remedy });
}

export const useTheFile = 'Save it to your computer, then choose the file.';

export function assertWithinSize(bytes: number): void {
  if (bytes <= videoLimits.maxBytes) return;
  throw refusal(
    'too_large',
    `The file is over TikTok’s limit of ${formatBytes(videoLimits.maxBytes)}.`,
    'Export a smaller version.',
  );
}
