import type { Problem, Remedy } from '../problems/problem.ts';

function problem(code: string, message: string, advice: string, remedy: Remedy): Problem {
  return { code, message, advice, remedy };
}

const lookFirst = 'Look at your TikTok profile and inbox before you send it again.';

export const pullStartLost = problem(
  'start_lost',
  'TikTok’s answer never arrived, so this may or may not have been posted.',
  lookFirst,
  'open-tiktok',
);

export const neverFinished = problem(
  'never_finished',
  'TikTok has the post, but has not said what became of it.',
  lookFirst,
  'open-tiktok',
);

export const uploadStartLost = problem(
  'upload_start_lost',
  'TikTok did not answer when the upload was started.',
  'Nothing was posted. Try again.',
  'retry',
);

export const uploadExpired = problem(
  'upload_expired',
  'TikTok allows an hour for an upload, and this one did not finish in time.',
  'Nothing was posted. Try again on a steadier connection.',
  'retry',
);

export function chunkProblem(httpStatus: number): Problem {
  const message = httpStatus
    ? `TikTok’s upload server did not take a part of the video (HTTP ${httpStatus}).`
    : 'The connection to TikTok’s upload server was lost.';
  return problem(`upload_${httpStatus}`, message, 'Check your connection, then try again.', 'retry');
}

export const mediaLost = problem(
  'media_lost',
  'The media is no longer in the browser’s storage.',
  'Pick it again.',
  'edit',
);

export const noApiAccess = problem(
  'no_api_access',
  'The browser is keeping Clipferry from reaching TikTok.',
  'Allow it access to TikTok’s servers.',
  'none',
);

export function optionsChanged(reason: string): Problem {
  return problem('options_changed', reason, 'Edit the post to choose again.', 'edit');
}
