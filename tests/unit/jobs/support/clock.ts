import { setImmediate as nextTurn } from 'node:timers/promises';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const EPOCH = Date.UTC(2026, 11, 1);

export type Clock = ReturnType<typeof createClock>;

/** Virtual time. It moves only when all real work has ended, so a run is the same on any machine. */
export function createClock() {
  let now = EPOCH;
  const timers: { time: number; ring(): void }[] = [];
  const working = new Set<Promise<unknown>>();

  function at(time: number, ring: () => void) {
    const timer = { time: Math.max(time, now), ring };
    timers.splice(timers.findLastIndex((other) => other.time <= timer.time) + 1, 0, timer);
    return () => {
      if (timers.includes(timer)) timers.splice(timers.indexOf(timer), 1);
    };
  }

  function standStillFor<T>(work: Promise<T>) {
    working.add(work);
    return work.finally(() => working.delete(work));
  }

  /** Runs until `isDone`, or until nothing is left to happen. */
  async function run(isDone = () => false) {
    for (;;) {
      do {
        await Promise.allSettled(working);
        await nextTurn();
      } while (working.size > 0);
      const timer = isDone() ? undefined : timers.shift();
      if (!timer) return;
      now = timer.time;
      timer.ring();
    }
  }

  async function pass(milliseconds: number) {
    let isOver = false;
    at(now + milliseconds, () => {
      isOver = true;
    });
    await run(() => isOver);
  }

  const sleep = (milliseconds: number) => new Promise<void>((resolve) => at(now + milliseconds, resolve));

  return { now: () => now, at, sleep, standStillFor, run, pass };
}
