import type { Progress } from '../../storage/progress.ts';
import { openInPlace, writeFully } from '../in-place-file.ts';
import { assertWithinSize, refusal, useTheFile } from '../refusal.ts';
import { addressRefusal } from './address-policy.ts';

export interface DownloadRequest {
  url: string;
  pageUrl: string | undefined;
  file: string;
}

const stallMs = 60_000;

export async function download(
  { url, pageUrl, file }: DownloadRequest,
  report: (progress: Progress) => void,
): Promise<{ redirected: boolean }> {
  const host = new URL(url).host || 'The page';
  const stalled = new AbortController();
  let timer = setTimeout(() => stalled.abort(), stallMs);

  const response = await fetch(url, { credentials: 'include', signal: stalled.signal }).catch(() => {
    throw refusal('no_reply', `${host} did not answer.`, 'Check your connection, then try again.', 'retry');
  });
  const forbidden = response.redirected && addressRefusal(response.url, pageUrl);
  if (forbidden) throw forbidden;
  if (!response.ok) throw httpRefusal(host, response.status);

  const total = Number(response.headers.get('Content-Length'));
  assertWithinSize(total);

  const target = await openInPlace(file);
  try {
    target.truncate(0);
    const reader = response.body?.getReader();
    for (let done = 0; reader; ) {
      const { value } = await reader.read().catch(() => {
        throw refusal('cut_off', `The download from ${host} was cut off.`, 'Try again.', 'retry');
      });
      if (!value) break;
      clearTimeout(timer);
      timer = setTimeout(() => stalled.abort(), stallMs);
      assertWithinSize(done + value.length);
      writeFully(target, value, done);
      done += value.length;
      report({ done, total });
    }
    target.flush();
  } finally {
    clearTimeout(timer);
    target.close();
  }
  return { redirected: response.redirected };
}

function httpRefusal(host: string, status: number): Error {
  if (status === 404 || status === 410) {
    return refusal(
      'not_found',
      `${host} has no file at that address (${status}).`,
      'Reload the page and pick it again.',
    );
  }
  if (status === 401 || status === 403) {
    return refusal('forbidden', `${host} refused to hand over the file (${status}).`, useTheFile);
  }
  return refusal('http_error', `${host} answered with an error (${status}).`, 'Try again in a moment.', 'retry');
}
