import * as v from 'valibot';

/** What the user is told when something goes wrong: the cause, the way out, and the button for it. */
export const problemSchema = v.object({
  code: v.string(),
  message: v.string(),
  advice: v.string(),
  remedy: v.picklist(['retry', 'edit', 'send-as-draft', 'sign-in', 'open-tiktok', 'replace-media', 'none']),
  logId: v.optional(v.string()),
});
export type Problem = v.InferOutput<typeof problemSchema>;
export type Remedy = Problem['remedy'];

export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.message);
    this.problem = problem;
  }
}

/** A fault that may pass by itself, and after which nobody knows whether the request took effect. */
export class PassingError extends ProblemError {}

/** No reply came at all. */
export class UnreachableError extends PassingError {
  constructor(peer: string) {
    super({
      code: 'unreachable',
      message: `${peer} could not be reached.`,
      advice: 'Check your connection, then try again.',
      remedy: 'retry',
    });
  }
}

const diskFull: Problem = {
  code: 'disk_full',
  message: 'There is no room left on this computer’s disk.',
  advice: 'Free some space, then try again.',
  remedy: 'retry',
};

export function toProblem(error: unknown): Problem {
  if (error instanceof ProblemError) return error.problem;
  if (error instanceof Error && error.name === 'QuotaExceededError') return diskFull;
  // Error texts quote URLs, and an upload URL is a credential.
  const detail = (error instanceof Error ? error.message : String(error)).replace(/https?:\/\/\S+/g, '[address]');
  return { code: 'unexpected', message: `Something went wrong: ${detail}`, advice: 'Try again.', remedy: 'retry' };
}

export function problemText({ message, advice }: Problem): string {
  return `${message} ${advice}`.trim();
}
