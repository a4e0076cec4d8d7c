import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Row {
  ours: number;
  baseline: number | null;
  unit: 'ms' | 'MB' | 'kB';
  /** What is held against the target. Lower is better. */
  value: number;
  target: number;
  /** A condition of the target does not hold, so it is missed whatever the value. */
  isVoid?: boolean;
  note?: string;
}

export interface Bench extends AsyncDisposable {
  runs: number;
  /** A video to transcode in place of the generated one. */
  footage?: string;
  cleanUp: AsyncDisposableStack;
  /** A path in a folder that is deleted after the benchmark. */
  path(name: string): string;
}

export type Benchmark = (bench: Bench) => Promise<Row>;

export async function openBench(runs: number, footage?: string): Promise<Bench> {
  const dir = await mkdtemp(join(tmpdir(), 'clipferry-bench-'));
  const cleanUp = new AsyncDisposableStack();
  cleanUp.defer(() => rm(dir, { recursive: true }));
  return {
    runs,
    footage,
    cleanUp,
    path: (name) => join(dir, name),
    [Symbol.asyncDispose]: () => cleanUp.disposeAsync(),
  };
}

export function median(values: number[]): number {
  return Math.round(values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)] ?? Number.NaN);
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const started = performance.now();
  await work();
  return performance.now() - started;
}

/** Takes turns, so that a change in the machine's mood falls on both. Resolves with the medians. */
export async function alternate(
  { runs }: Bench,
  ours: () => Promise<number>,
  baseline: () => Promise<number>,
): Promise<{ ours: number; baseline: number; note: string }> {
  const figures = { ours: [] as number[], baseline: [] as number[] };
  for (let run = 0; run < runs; run++) {
    figures.ours.push(await ours());
    figures.baseline.push(await baseline());
  }
  const note = `runs: ${figures.ours.map(Math.round).join(', ')} against ${figures.baseline.map(Math.round).join(', ')}`;
  return { ours: median(figures.ours), baseline: median(figures.baseline), note };
}

export function ratioRow(
  medians: { ours: number; baseline: number; note: string },
  target: number,
  unit: Row['unit'] = 'ms',
): Row {
  return { ...medians, unit, value: Number((medians.ours / medians.baseline).toFixed(2)), target };
}

export function formatRow(name: string, { ours, baseline, unit, value, target, isVoid }: Row): string {
  const figures = `${ours} ${unit}${baseline === null ? '' : ` against ${baseline} ${unit}`}`;
  return `${name.padEnd(16)}${figures.padEnd(30)}${value} (target ${target}) ${value <= target && !isVoid ? 'met' : 'MISSED'}`;
}
