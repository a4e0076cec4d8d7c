import { ProblemError } from '../../problems/problem.ts';
import type { Progress } from '../../storage/progress.ts';
import { openInPlace, writeFully } from '../in-place-file.ts';
import { assertWithinSize, refusal } from '../refusal.ts';
import { addressRefusal } from './address-policy.ts';
import { httpRefusal } from './http-refusal.ts';
import { continues, readResumePoint, saveResumePoint, validatorOf } from './resume-point.ts';

export interface DownloadRequest {
  url: string;
  pageUrl: string | undefined;
  file: string;
}

export interface Downloaded {
  redirected: boolean;
}

const stallMs = 60_000;
const checkpointMs = 2000;
const retryDelaysMs = [200, 1000, 3000, 10_000];

/** Continues an earlier download of the same address where the server allows it and the file is unchanged. */
export async function download(request: DownloadRequest, report: (progress: Progress) => void): Promise<Downloaded> {
  let furthest = 0;
  let setbacks = 0;
  const track = (progress: Progress): void => {
    if (progress.done > furthest) [furthest, setbacks] = [progress.done, 0];
    report(progress);
  };

  for (let wasCut = false; ; wasCut = true) {
    try {
      return await downloadOnce(request, track);
    } catch (error) {
      const code = error instanceof ProblemError && error.problem.code;
      if (code !== 'cut_off' && !(wasCut && code === 'no_reply')) throw error;
      const delay = retryDelaysMs[setbacks++];
      if (delay === undefined) throw cutOff(request.url);
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
}

async function downloadOnce(request: DownloadRequest, report: (progress: Progress) => void): Promise<Downloaded> {
  const { url, file } = request;
  const stalled = new AbortController();
  let timer = setTimeout(() => stalled.abort(), stallMs);
  const target = await openInPlace(file);
  try {
    const { response, offset } = await open(request, stalled.signal);
    const length = Number(response.headers.get('Content-Length'));
    const total = length && offset + length;
    assertWithinSize(total);

    let done = offset;
    let checkpointAt = 0;
    const checkpoint = async (): Promise<void> => {
      target.flush();
      await saveResumePoint(file, {
        url: url.startsWith('data:') ? '' : url,
        validator: validatorOf(response),
        bytes: done,
      });
      checkpointAt = Date.now();
    };
    target.truncate(offset);
    await checkpoint();

    for (const reader = response.body?.getReader(); reader; ) {
      const { value } = await reader.read().catch(async () => {
        await checkpoint();
        throw cutOff(url);
      });
      if (!value) break;
      clearTimeout(timer);
      timer = setTimeout(() => stalled.abort(), stallMs);
      assertWithinSize(done + value.length);
      writeFully(target, value, done);
      done += value.length;
      report({ done, total });
      if (Date.now() - checkpointAt > checkpointMs) await checkpoint();
    }
    target.flush();
    return { redirected: response.redirected };
  } finally {
    clearTimeout(timer);
    stalled.abort();
    target.close();
  }
}

async function open(
  { url, pageUrl, file }: DownloadRequest,
  signal: AbortSignal,
): Promise<{ response: Response; offset: number }> {
  async function get(headers: HeadersInit): Promise<Response> {
    const response = await fetch(url, { headers, credentials: 'include', cache: 'no-store', signal }).catch(() => {
      throw refusal('no_reply', `${hostOf(url)} did not answer.`, 'Check your connection, then try again.', 'retry');
    });
    const forbidden = response.redirected && addressRefusal(response.url, pageUrl);
    if (forbidden) throw forbidden;
    return response;
  }

  const point = await readResumePoint(file, url);
  let response = await get(point ? { Range: `bytes=${point.bytes}-` } : {});
  if (point && continues(response, point)) return { response, offset: point.bytes };
  if (point && [206, 416].includes(response.status)) {
    await response.body?.cancel();
    response = await get({});
  }
  if (!response.ok) throw httpRefusal(hostOf(url), response.status);
  return { response, offset: 0 };
}

function hostOf(url: string): string {
  return new URL(url).host || 'The page';
}

function cutOff(url: string): Error {
  return refusal(
    'cut_off',
    `The download from ${hostOf(url)} was cut off.`,
    'Check your connection, then try again.',
    'retry',
  );
}
