import { refusal } from '../problems/problem.ts';
import { t } from '../text/translate.ts';

export const uploadDomains = ['tiktokapis.com', 'tiktokapis.us'];

export const tiktokHostPatterns: string[] = uploadDomains.map((domain) => `https://*.${domain}/*`);

export function assertUploadUrl(uploadUrl: string): void {
  const url = URL.parse(uploadUrl);
  if (url?.protocol === 'https:' && uploadDomains.some((domain) => url.hostname.endsWith(`.${domain}`))) return;
  throw refusal('upload_host_unknown', { origin: url?.origin ?? t('job_unreadable_address') });
}
