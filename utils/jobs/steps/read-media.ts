import { ProblemError } from '../../problems/problem.ts';
import type { StepContext } from '../ports.ts';
import { mediaLost } from '../problems.ts';

/** A file that is gone will not come back, so that is a refusal and not a fault to wait out. */
export function readMedia({ readStaged }: StepContext, file: string): Promise<Blob> {
  return readStaged(file).catch((error: unknown) => {
    throw error instanceof Error && error.name === 'NotFoundError' ? new ProblemError(mediaLost) : error;
  });
}
