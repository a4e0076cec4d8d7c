import { type Problem, ProblemError, toProblem } from './problem.ts';

/** A result in a form that survives a message between extension contexts, where errors lose their class. */
export type Outcome<T> = { ok: true; value: T } | { ok: false; problem: Problem };

export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, problem: toProblem(error) };
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value;
  throw new ProblemError(outcome.problem);
}
