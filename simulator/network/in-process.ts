import type { Dispatch } from './dispatch.ts';

/** Fails the way `fetch` does: with the abort reason if the caller gave up, and otherwise with a TypeError. */
export async function fetchInProcess(dispatch: Dispatch, request: Request): Promise<Response> {
  request.signal.throwIfAborted();
  try {
    return await dispatch(request);
  } catch (cause) {
    request.signal.throwIfAborted();
    throw new TypeError('fetch failed', { cause });
  }
}
