import { type Problem, problemFor } from '../problems/problem.ts';

export const pullStartLost = problemFor('start_lost');

export const neverFinished = problemFor('never_finished');

export const uploadStartLost = problemFor('upload_start_lost');

export const uploadExpired = problemFor('upload_expired');

export function chunkProblem(httpStatus: number): Problem {
  const told = httpStatus ? problemFor('chunk_refused', { status: httpStatus }) : problemFor('chunk_lost');
  return { ...told, code: `upload_${httpStatus}` };
}

export const mediaLost = problemFor('media_lost');

export const noApiAccess = problemFor('no_api_access');

export function optionsChanged(reason: string): Problem {
  return problemFor('options_changed', { reason });
}
