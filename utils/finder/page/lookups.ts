import { nextTask } from './slices.ts';

/** Answers that take time, such as a canvas's picture. A scan asks for them and moves on; a later one gets them. */
export interface Lookups {
  get<T>(key: unknown, look: (signal: AbortSignal) => Promise<T>): T | undefined;
  hasPending(): boolean;
  settle(): Promise<void>;
}

const patienceMs = 3000;

export function createLookups(stopped: AbortSignal): Lookups {
  const answers = new Map<unknown, unknown>();
  const pending = new Map<unknown, (signal: AbortSignal) => Promise<unknown>>();

  return {
    get<T>(key: unknown, look: (signal: AbortSignal) => Promise<T>): T | undefined {
      if (!answers.has(key)) pending.set(key, look);
      return answers.get(key) as T | undefined;
    },
    hasPending: () => pending.size > 0,
    async settle(): Promise<void> {
      const running: Promise<unknown>[] = [];
      for (const [key, look] of pending) {
        stopped.throwIfAborted();
        const signal = AbortSignal.any([stopped, AbortSignal.timeout(patienceMs)]);
        const givenUp = new Promise((resolve) => signal.addEventListener('abort', () => resolve(undefined)));
        const answer = Promise.race([look(signal).catch(() => undefined), givenUp]);
        running.push(answer.then((value) => answers.set(key, value)));
        await nextTask();
      }
      pending.clear();
      await Promise.all(running);
    },
  };
}
