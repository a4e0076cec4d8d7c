import { ProblemError } from '../../problems/problem.ts';
import { refusal, useTheFile } from '../refusal.ts';
import type { MediaKind } from './web-source.ts';

/** Not a failure: the download goes on once the user allows the host. */
export class AccessNeeded extends Error {
  readonly host: string;

  constructor(host: string) {
    super(`No permission for ${host}`);
    this.host = host;
  }
}

const checkConnection = 'Check your connection, then try again.';

export function hasCode(error: unknown, ...codes: string[]): boolean {
  return error instanceof ProblemError && codes.includes(error.problem.code);
}

export function hostOf(url: string): string {
  return new URL(url).host || 'The page';
}

export function httpRefusal(url: string, status: number): Error {
  const host = hostOf(url);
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

export function noReply(url: string): Error {
  return refusal('no_reply', `${hostOf(url)} did not answer.`, checkConnection, 'retry');
}

export function cutOff(url: string): Error {
  return refusal('cut_off', `The download from ${hostOf(url)} was cut off.`, checkConnection, 'retry');
}

export function loginPage(url: string): Error {
  const message = `${hostOf(url)} sent a login page in place of the media.`;
  return refusal('login_page', message, 'Sign in to that site in this browser, then try again.', 'retry');
}

export function tooManyRedirects(url: string, limit: number): Error {
  return refusal('redirect_loop', `${hostOf(url)} redirected more than ${limit} times.`, useTheFile);
}

export function unreadableBlob(kind: MediaKind | undefined): Error {
  if (kind !== 'video') {
    return refusal('blob_gone', 'The page no longer holds this media.', 'Reload the page and pick it again.');
  }
  return refusal(
    'media_source',
    'This video is not a file: the player builds it as it plays (MediaSource), or the page has closed.',
    'Start it playing, then choose its stream in Pick.',
  );
}
