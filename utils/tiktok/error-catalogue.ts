import { type Problem, problemFor } from '../problems/problem.ts';
import { tiktokProblems } from '../text/catalogue.ts';
import { pendingDraftsPerDay, photoLimits, videoLimits } from './limits.ts';

const limits = { ...videoLimits, maxShortSide: photoLimits.maxShortSide, limit: pendingDraftsPerDay };

export function isKnownError(code: string): code is keyof typeof tiktokProblems {
  return Object.hasOwn(tiktokProblems, code);
}

export function explainError(code: string, logId?: string): Problem {
  if (isKnownError(code)) return { ...problemFor(code, limits), ...(logId && { logId }) };
  if (logId) return { ...problemFor('unknown_error_logged', { code, logId }), code, logId };
  return { ...problemFor('unknown_error', { code }), code };
}
