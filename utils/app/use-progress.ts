import { useEffect, useState } from 'preact/hooks';
import { type Progress, progressChannel } from '../storage/progress.ts';

export interface LiveProgress extends Progress {
  /** Per second, over the last few seconds. */
  speed: number | undefined;
}

const speedWindowMs = 8000;

export function useProgress(id: string): LiveProgress | undefined {
  const [progress, setProgress] = useState<LiveProgress>();
  useEffect(() => {
    let samples: { at: number; done: number }[] = [];
    setProgress(undefined);
    return progressChannel.subscribe(({ id: subject, done, total }) => {
      if (subject !== id) return;
      const at = Date.now();
      samples = [...samples.filter((sample) => at - sample.at < speedWindowMs && sample.done <= done), { at, done }];
      const [oldest = { at, done }] = samples;
      const speed = done > oldest.done && at > oldest.at ? ((done - oldest.done) * 1000) / (at - oldest.at) : undefined;
      setProgress({ done, total, speed });
    });
  }, [id]);
  return progress;
}
