import pLimit from 'p-limit';
import { toProblem } from '../problems/problem.ts';
import { update } from '../storage/table.ts';
import { type Asset, type AssetState, assetsTable, isUnfinished } from './asset.ts';
import { type FetchPorts, fetchSource } from './fetch/fetch-source.ts';

export interface Intake {
  /** Continues every unfinished asset from the store, and stops work on those that are gone. */
  wake(): Promise<void>;
  /** Resolves with how many it started again. */
  retry(wanted: (asset: Asset) => boolean): Promise<number>;
}

export function createIntake(ports: FetchPorts): Intake {
  const running = new Map<string, AbortController>();
  const downloads = pLimit(6);
  const conversions = pLimit(Math.min(4, navigator.hardwareConcurrency));

  async function step({ id, source, state }: Asset, signal: AbortSignal): Promise<AssetState> {
    if (state.status === 'fetching' && source) return downloads(() => fetchSource(ports, id, source, signal));
    const media = await conversions(() => ports.runTask('prepare', { assetId: id }, { signal }));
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
