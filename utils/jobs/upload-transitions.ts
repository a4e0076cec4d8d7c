import { chunkAt, planChunks, resumeOffset } from '../tiktok/chunk-plan.ts';
import type { PostStatus } from '../tiktok/replies.ts';
import { type Job, lastChunkInDoubt, type StateAt } from './job.ts';
import { backOff, finish, maxFaults, progress, startOver, startProcessing } from './moves.ts';
import { chunkProblem, uploadExpired } from './problems.ts';
import { settle } from './status-transitions.ts';

type Transferring = StateAt<'transferring'>;

/** A last chunk that was cut short may still be in buffers on the way, and land after a status has missed it. */
const settleMs = 3000;

function sizeOf({ media }: Job): number {
  return media.kind === 'video' ? media.bytes : 0;
}

function endOfNextChunk(job: Job, { sent }: Transferring): number {
  return chunkAt(planChunks(sizeOf(job)), sizeOf(job), sent).last + 1;
}

function holding(job: Job, state: Transferring, sent: number, now: number): Job {
  if (sent >= sizeOf(job)) return startProcessing(job, state.publishId, now);
  return progress(job, { ...state, sent, inDoubt: false, outOfStep: undefined });
}

export function afterChunk(job: Job, state: Transferring, httpStatus: number, now: number): Job {
  if ([200, 201, 206].includes(httpStatus)) return holding(job, state, endOfNextChunk(job, state), now);

  // Whatever went wrong, the status is asked next: an earlier try of this chunk may have landed after all.
  const expiresAt = httpStatus === 403 || httpStatus === 404 ? Math.min(now, state.expiresAt) : state.expiresAt;
  const faults = httpStatus === 400 ? maxFaults : job.faults;
  const waiting = { reason: 'retry', problem: chunkProblem(httpStatus) } as const;
  return backOff({ ...job, state: { ...state, expiresAt, outOfStep: httpStatus === 416 }, faults }, waiting, now);
}

/** Chunks go in order, so where the status has no figure, a 416 can only mean that the chunk is there already. */
function bytesHeld(job: Job, state: Transferring, { uploadedBytes }: PostStatus): number | undefined {
  if (uploadedBytes !== undefined) return resumeOffset(planChunks(sizeOf(job)), sizeOf(job), uploadedBytes);
  return state.outOfStep ? endOfNextChunk(job, state) : undefined;
}

export function afterResync(
  job: Job,
  state: Transferring,
  { status, askedAt }: { status: PostStatus; askedAt: number },
  now: number,
): Job {
  const held = bytesHeld(job, state, status);
  const mayBeComplete = held === undefined ? lastChunkInDoubt(job) : held === sizeOf(job);
  const isExpired = now >= state.expiresAt;

  // TikTok may mark an upload that ran out of time as failed, which is no verdict on the video.
  if (isExpired && !mayBeComplete && status.failReason === 'internal') return startOver(job, uploadExpired, now);
  const settled = settle(job, state.publishId, status, now);
  if (settled) return settled;
  if (held === sizeOf(job)) return startProcessing(job, state.publishId, now);

  const mustEnd = isExpired || job.faults > maxFaults || job.request === 'cancel';
  const doubtedSince = state.doubtedSince ?? now;
  const mayStillLand = lastChunkInDoubt(job) && askedAt < doubtedSince + settleMs;
  if (mayStillLand && (mustEnd || job.request)) {
    return { ...job, state: { ...state, inDoubt: true, doubtedSince }, wakeAt: doubtedSince + settleMs };
  }
  // With no figure from TikTok, a last chunk in doubt can only be resent or waited on.
  if (mayBeComplete && mustEnd) return startProcessing(job, state.publishId, now);
  if (isExpired) return startOver(job, uploadExpired, now);
  if (held !== undefined && held > state.sent) return holding(job, state, held, now);
  if (job.faults > maxFaults) {
    return finish(job, { stage: 'failed', problem: job.waiting?.problem ?? chunkProblem(0) }, now);
  }
  const doubt = { inDoubt: false, doubtedSince: mayStillLand || mayBeComplete ? doubtedSince : undefined };
  return { ...job, state: { ...state, ...doubt, sent: held ?? state.sent }, waiting: undefined };
}
