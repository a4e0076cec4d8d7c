import { createHash } from 'node:crypto';

export interface Dice {
  /** Both ends are included. */
  between(low: number, high: number): number;
  chance(share: number): boolean;
  pick<const T>(choices: readonly T[]): T;
  /** Deals every card once, in random order, before it deals any again. So even a short run meets them all. */
  deck<const T>(cards: readonly T[]): () => T;
}

export function createDice(seed: number): Dice {
  let throws = 0;
  const next = (): number => createHash('sha256').update(`${seed}:${throws++}`).digest().readUInt32BE() / 2 ** 32;
  const between = (low: number, high: number): number => low + Math.floor(next() * (high - low + 1));
  return {
    between,
    chance: (share) => next() < share,
    pick: <T>(choices: readonly T[]) => choices[between(0, choices.length - 1)] as T,
    deck<T>(cards: readonly T[]): () => T {
      const left: T[] = [];
      return () => {
        if (left.length === 0) left.push(...cards);
        return left.splice(between(0, left.length - 1), 1)[0] as T;
      };
    },
  };
}
