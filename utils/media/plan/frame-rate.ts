import { videoLimits } from '../../tiktok/limits.ts';

const commonRates = [24_000 / 1001, 24, 25, 30_000 / 1001, 30, 48, 50, 60_000 / 1001, 60];

/** From the frames' start times, in any order. One dropped frame does not make a rate variable. */
export function measureFrameRate(timestamps: number[], lastDuration: number): { fps: number; isVariableRate: boolean } {
  const times = Float64Array.from(timestamps).sort();
  const gaps = times
    .slice(1)
    .map((time, index) => time - (times[index] ?? time))
    .sort();
  const span = (times.at(-1) ?? 0) - (times[0] ?? 0);
  if (span <= 0) return { fps: lastDuration > 0 ? 1 / lastDuration : 1, isVariableRate: false };

  const usual = gaps[gaps.length >> 1] ?? 0;
  const unusualTime = gaps.filter((gap) => Math.abs(gap - usual) > usual / 4).reduce((sum, gap) => sum + gap, 0);
  const hasFreeze = (gaps.at(-1) ?? 0) > usual + 0.5;
  return { fps: gaps.length / span, isVariableRate: hasFreeze || unusualTime > span * 0.05 };
}

export function isAcceptedRate(fps: number): boolean {
  // Timestamps are rounded, so an exact 60 can measure a hair over.
  const rounded = Math.round(fps * 100) / 100;
  return rounded >= videoLimits.minFps && rounded <= videoLimits.maxFps;
}

/** The constant rate to encode at. A low rate is multiplied, so that every frame is shown equally long. */
export function encodingRate(fps: number, isVariableRate: boolean): number {
  if (fps > videoLimits.maxFps) return videoLimits.maxFps;
  if (isVariableRate) return fps > 40 ? 60 : 30;
  if (fps >= videoLimits.minFps) {
    const [nearest = fps] = commonRates.toSorted((a, b) => Math.abs(a - fps) - Math.abs(b - fps));
    return Math.abs(nearest - fps) < 0.1 ? nearest : Math.max(24, Math.round(fps));
  }
  const isMultiple = (rate: number): boolean => Math.abs(rate / Math.round(rate / fps) - fps) < fps / 100;
  return [30, 25, 24, 36, 40].find(isMultiple) ?? 30;
}
