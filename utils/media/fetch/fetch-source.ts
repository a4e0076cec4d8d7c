import { ProblemError } from '../../problems/problem.ts';
import { progressChannel } from '../../storage/progress.ts';
import type { RunTask } from '../../workshop/tasks.ts';
import type { AssetState } from '../asset.ts';
import { stagedName } from '../staging.ts';
import { addressRefusal } from './address-policy.ts';
import type { WebSource } from './web-source.ts';

export interface FetchPorts {
  runTask: RunTask;
  hasSiteAccess(host?: string): Promise<boolean>;
}

/** Stages the first of the source's addresses that works, as the asset's original. */
export async function fetchSource(
  ports: FetchPorts,
  id: string,
  { urls, pageUrl }: WebSource,
  signal: AbortSignal,
): Promise<AssetState> {
  let firstError: unknown;
  for (const url of urls) {
    try {
      const forbidden = addressRefusal(url, pageUrl);
      if (forbidden) throw forbidden;
      const { redirected } = await ports.runTask(
        'download',
        { url, pageUrl, file: stagedName(id, 'original') },
        { signal, onProgress: (progress) => progressChannel.publish({ id, ...progress }) },
      );
      return { status: 'preparing', directUrl: redirected || !url.startsWith('https:') ? undefined : url };
    } catch (error) {
      const blocked =
        error instanceof ProblemError && error.problem.code === 'no_reply' && (await missingAccess(ports, url));
      if (blocked) return blocked;
      firstError ??= error;
    }
  }
  throw firstError;
}

// A request that the browser blocks for want of permission looks just like a dead server.
async function missingAccess({ hasSiteAccess }: FetchPorts, url: string): Promise<AssetState | undefined> {
  const { hostname } = new URL(url);
  if (!navigator.onLine || !hostname || (await hasSiteAccess())) return undefined;
  // With access to the first host, what remains is a redirect to one that the browser will not name.
  return { status: 'needs-access', host: (await hasSiteAccess(hostname)) ? undefined : hostname };
}
