import { refusal, useTheFile } from '../refusal.ts';

export function httpRefusal(host: string, status: number): Error {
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
