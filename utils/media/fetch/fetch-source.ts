import { progressChannel } from '../../storage/progress.ts';
import type { RunTask } from '../../workshop/tasks.ts';
import type { AssetState } from '../asset.ts';
import { stagedName } from '../staging.ts';
import { addressRefusal } from './address-policy.ts';
import { type Escort, lendEscort } from './escort.ts';
import { hasCode } from './refusals.ts';
import type { WebSource } from './web-source.ts';

export interface FetchPorts {
  runTask: RunTask;
  /** The escort leaves nothing behind once the work has ended. */
  withEscort<T>(source: WebSource, work: (escort: Escort) => Promise<T>): Promise<T>;
}

/** Stages the first of the source's addresses that gives media, as the asset's original. */
export async function fetchSource(
  ports: FetchPorts,
  id: string,
  source: WebSource,
  signal: AbortSignal,
): Promise<AssetState> {
  const errors: unknown[] = [];
  for (const url of source.urls) {
    try {
      return await fetchAddress(ports, id, source, url, signal);
    } catch (error) {
      // Another address would get no further, or only to a worse version.
      if (signal.aborted || hasCode(error, 'disk_full', 'interrupted')) throw error;
      errors.push(error);
    }
  }
  // A player's own address fails every time, so what went wrong with its stream says more.
  throw errors.find((error) => !hasCode(error, 'media_source')) ?? errors[0];
}

function fetchAddress(
  { runTask, withEscort }: FetchPorts,
  id: string,
  source: WebSource,
  url: string,
  signal: AbortSignal,
): Promise<AssetState> {
  const { pageUrl, kind } = source;
  const forbidden = addressRefusal(url, pageUrl);
  if (forbidden) throw forbidden;
  const escortChannel = `escort ${crypto.randomUUID()}`;
  return withEscort(source, (escort) => {
    const withdraw = lendEscort(escortChannel, escort);
    return runTask(
      'download',
      { url, pageUrl, kind, escortChannel, file: stagedName(id, 'original') },
      { signal, onProgress: (progress) => progressChannel.publish({ id, ...progress }) },
    ).finally(withdraw);
  });
}
