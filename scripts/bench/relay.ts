import { measureRelayLoad } from './relay-load.ts';
import { alternate, type Benchmark, ratioRow } from './row.ts';

/** Memory is flat if four times the photos leave its peak where it was. */
export const relay: Benchmark = async (bench) => {
  const errors: string[] = [];
  let retained = Number.NEGATIVE_INFINITY;
  const peak = (photosEach: number) => async (): Promise<number> => {
    const load = await measureRelayLoad({ photosEach });
    errors.push(...Object.keys(load.errors));
    retained = Math.max(retained, load.memory.liveAfter - load.memory.liveBefore);
    return load.memory.peak / 1e6;
  };
  const medians = await alternate(bench, peak(12), peak(3));
  const note = `${medians.note}; most left after a collection: ${(retained / 1e6).toFixed(1)} MB; errors: ${errors.join(', ') || 'none'}`;
  return { ...ratioRow({ ...medians, note }, 1.3, 'MB'), isVoid: errors.length > 0 };
};
