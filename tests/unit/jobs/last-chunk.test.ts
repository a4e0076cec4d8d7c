import { expect, test } from 'vitest';
import { applyCommand } from '../../../utils/jobs/commands.ts';
import type { Job } from '../../../utils/jobs/job.ts';
import { nextStep } from '../../../utils/jobs/next-step.ts';
import { advance } from '../../../utils/jobs/transitions.ts';
import { HOUR, MINUTE, SECOND } from './support/clock.ts';
import { aJob } from './support/posts.ts';

const sent = 20_000_000;
const unanswered = aJob({
  state: { stage: 'transferring', publishId: 'p', uploadUrl: '', expiresAt: HOUR, sent, inDoubt: true },
});

function told(job: Job, uploadedBytes: number | undefined, askedAt: number, now = askedAt) {
  return advance(job, { type: 'status', status: { status: 'PROCESSING_UPLOAD', uploadedBytes }, askedAt }, now);
}

test('a status with no byte count lets a last chunk be resent, but never started over or called cancelled', () => {
  const job = told(unanswered, undefined, 0);
  expect(nextStep(job, 0)?.name).toBe('send-chunk');
  expect(told(job, undefined, 2 * HOUR).state.stage).toBe('processing');

  const cancelling = applyCommand(job, 'cancel', MINUTE);
  expect(nextStep(cancelling, MINUTE)?.name).toBe('ask-status');
  expect(told(cancelling, undefined, MINUTE).state.stage).toBe('processing');
});

test('a cancel waits for a status that was asked after the last chunk could have landed', () => {
  const early = told(applyCommand(unanswered, 'cancel', 0), sent, 0);
  expect(nextStep(early, 0)).toEqual({ name: 'ask-status', at: 3 * SECOND });
  expect(nextStep(told(early, sent, SECOND, 10 * SECOND), 10 * SECOND)?.name).toBe('ask-status');
  expect(nextStep(told(early, sent, 3 * SECOND), 3 * SECOND)?.name).toBe('stop');
  expect(told(early, 30_000_000, 3 * SECOND).state.stage).toBe('processing');
});

test('a pause with the last chunk in doubt can be resumed', () => {
  const paused = told(told(applyCommand(unanswered, 'pause', 0), undefined, 0), undefined, MINUTE);
  expect(nextStep(paused, MINUTE)).toBeUndefined();
  expect(nextStep(applyCommand(paused, 'resume', MINUTE), MINUTE)?.name).toBe('send-chunk');
});
