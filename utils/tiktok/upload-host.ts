import { ProblemError } from '../problems/problem.ts';

export const uploadDomains = ['tiktokapis.com', 'tiktokapis.us'];

export const tiktokHostPatterns: string[] = uploadDomains.map((domain) => `https://*.${domain}/*`);

export function assertUploadUrl(uploadUrl: string): void {
  const url = URL.parse(uploadUrl);
  if (url?.protocol === 'https:' && uploadDomains.some((domain) => url.hostname.endsWith(`.${domain}`))) return;
  throw new ProblemError({
    code: 'upload_host_unknown',
    message: `TikTok asked for the video at ${url?.origin ?? 'an unreadable address'}, which is not one of its known upload servers.`,
    advice: 'Nothing was sent. Try again, and update Clipferry if it keeps happening.',
    remedy: 'retry',
  });
}
