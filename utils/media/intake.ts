import pLimit from 'p-limit';
import { ProblemError, toProblem } from '../problems/problem.ts';
import { progressChannel } from '../storage/progress.ts';
import { update } from '../storage/table.ts';
import type { RunTask } from '../workshop/tasks.ts';
import { type Asset, type AssetState, assetsTable, isUnfinished, type WebSource } from './asset.ts';
import { addressRefusal } from './fetch/address-policy.ts';
import { stagedName } from './staging.ts';

export interface IntakePorts {
  runTask: RunTask;
  hasSiteAccess(host?: string): Promise<boolean>;
}

export interface Intake {
  /** Continues every unfinished asset from the store, and stops work on those that are gone. */
  wake(): Promise<void>;
  /** Resolves with how many it started again. */
  retry(wanted: (asset: Asset) => boolean): Promise<number>;
}

export function createIntake({ runTask, hasSiteAccess }: IntakePorts): Intake {
  const running = new Map<string, AbortController>();
  const downloads = pLimit(6);
  const conversions = pLimit(Math.min(4, navigator.hardwareConcurrency));

  async function fetchFirst(id: string, { urls, pageUrl }: WebSource, signal: AbortSignal): Promise<AssetState> {
    let firstError: unknown;
    for (const url of urls) {
      try {
        const forbidden = addressRefusal(url, pageUrl);
        if (forbidden) throw forbidden;
        const { redirected } = await runTask(
          'download',
          { url, pageUrl, file: stagedName(id, 'original') },
          { signal, onProgress: (progress) => progressChannel.publish({ id, ...progress }) },
        );
        return { status: 'preparing', directUrl: redirected || !url.startsWith('https:') ? undefined : url };
      } catch (error) {
        const blocked =
          error instanceof ProblemError && error.problem.code === 'no_reply' && (await missingAccess(url));
        if (blocked) return blocked;
        firstError ??= error;
      }
    }
    throw firstError;
  }

  // A request that the browser blocks for want of permission looks just like a dead server.
  async function missingAccess(url: string): Promise<AssetState | undefined> {
    const { hostname } = new URL(url);
    if (!navigator.onLine || !hostname || (await hasSiteAccess())) return undefined;
    // With access to the first host, what remains is a redirect to one that the browser will not name.
    return { status: 'needs-access', host: (await hasSiteAccess(hostname)) ? undefined : hostname };
  }

  async function step({ id, source, state }: Asset, signal: AbortSignal): Promise<AssetState> {
    if (state.status === 'fetching' && source) return downloads(() => fetchFirst(id, source, signal));
    const media = await conversions(() => runTask('prepare', { assetId: id }, { signal }));
    return { status: 'ready', media, directUrl: state.status === 'preparing' ? state.directUrl : undefined };
  }

  async function drive(id: string, signal: AbortSignal): Promise<void> {
    for (let asset = await assetsTable.get(id); asset && isUnfinished(asset); ) {
      const state = await step(asset, signal).catch(
        (error: unknown): AssetState => ({ status: 'refused', problem: toProblem(error) }),
      );
      if (signal.aborted) return;
      asset = await update(assetsTable, id, (current) => ({ ...current, state }));
    }
  }

  async function wake(): Promise<void> {
    const before = [...running];
    const unfinished = new Set((await assetsTable.all()).filter(isUnfinished).map(({ id }) => id));
    for (const [id, work] of before) if (!unfinished.has(id)) work.abort();
    for (const id of unfinished) {
      if (running.has(id)) continue;
      const work = new AbortController();
      running.set(id, work);
      drive(id, work.signal)
        .catch(reportError)
        .finally(() => running.delete(id));
    }
  }

  return {
    wake,
    retry: async (wanted) => {
      const assets = (await assetsTable.all()).filter(wanted);
      for (const { id, source } of assets) {
        await update(
          assetsTable,
          id,
          (asset): Asset => ({ ...asset, state: { status: source ? 'fetching' : 'preparing' } }),
        );
      }
      await wake();
      return assets.length;
    },
  };
}
