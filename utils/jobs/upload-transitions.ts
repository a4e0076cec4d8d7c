import { chunkAt, planChunks, resumeOffset } from '../tiktok/chunk-plan.ts';
import type { PostStatus } from '../tiktok/replies.ts';
import { type Job, lastChunkInDoubt, type StateAt } from './job.ts';
import { backOff, finish, maxFaults, progress, startOver, startProcessing } from './moves.ts';
import { chunkProblem, uploadExpired } from './problems.ts';
import { settle } from './status-transitions.ts';

type Transferring = StateAt<'transferring'>;

function sizeOf({ media }: Job): number {
  return media.kind === 'video' ? media.bytes : 0;
}

function holding(job: Job, state: Transferring, sent: number, now: number): Job {
  if (sent >= sizeOf(job)) return startProcessing(job, state.publishId, now);
  return progress(job, { ...state, sent, inDoubt: false });
}

export function afterChunk(job: Job, state: Transferring, httpStatus: number, now: number): Job {
  if ([200, 201, 206].includes(httpStatus)) {
    const bytes = sizeOf(job);
    return holding(job, state, chunkAt(planChunks(bytes), bytes, state.sent).last + 1, now);
  }

  // Whatever went wrong, the status is asked next: an earlier try of this chunk may have landed after all.
  const expiresAt = httpStatus === 403 || httpStatus === 404 ? Math.min(now, state.expiresAt) : state.expiresAt;
  const faults = httpStatus === 400 ? maxFaults : job.faults;
  const waiting = { reason: 'retry', problem: chunkProblem(httpStatus) } as const;
  return backOff({ ...job, state: { ...state, expiresAt }, faults }, waiting, now);
}

export function afterResync(job: Job, state: Transferring, status: PostStatus, now: number): Job {
  const bytes = sizeOf(job);
  const held =
    status.uploadedBytes === undefined ? undefined : resumeOffset(planChunks(bytes), bytes, status.uploadedBytes);
  const mayBeComplete = held === undefined ? lastChunkInDoubt(job) : held === bytes;
  const isExpired = now >= state.expiresAt;

  // TikTok may mark an upload that ran out of time as failed, which is no verdict on the video.
  const ranOut = isExpired && !mayBeComplete && status.failReason === 'internal';
  const settled = ranOut ? undefined : settle(job, state.publishId, status, now);
  if (settled) return settled;

  if (held === bytes) return startProcessing(job, state.publishId, now);
  const mustStop = isExpired || job.faults > maxFaults || job.request !== undefined;
  // With no figure from TikTok, a last chunk in doubt can only be resent or waited on.
  if (mayBeComplete && mustStop) return startProcessing(job, state.publishId, now);
  if (isExpired) return startOver(job, uploadExpired, now);
  if (held !== undefined && held > state.sent) return holding(job, state, held, now);
  if (job.faults > maxFaults) {
    return finish(job, { stage: 'failed', problem: job.waiting?.problem ?? chunkProblem(0) }, now);
  }
  return { ...job, state: { ...state, sent: held ?? state.sent, inDoubt: false }, waiting: undefined };
}
