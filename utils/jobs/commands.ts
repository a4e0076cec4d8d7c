import { isFinished, isParked, isPull, type Job, type JobCommand, type Waiting } from './job.ts';
import { finish, progress, startProcessing } from './moves.ts';
import { neverFinished } from './problems.ts';
import { canStop } from './transitions.ts';

/** What the user may do with a job now, the most likely first. */
export function availableCommands(job: Job): JobCommand[] {
  const { state, request, waiting } = job;
  const asDraft: JobCommand[] = job.mode === 'direct' ? ['send-as-draft'] : [];
  // It cannot be cancelled without TikTok, and the user may never sign in again.
  if (isParked(job) && !canStop(job)) return ['remove'];
  if (request === 'cancel' || request === 'remove') return [];

  switch (state.stage) {
    case 'published':
    case 'in-inbox':
      return ['remove'];
    case 'failed':
    case 'cancelled': {
      const isHopeless = state.stage === 'failed' && state.problem.remedy === 'edit';
      return [...(isHopeless ? [] : (['retry'] as const)), 'edit', ...asDraft, 'remove'];
    }
    case 'unconfirmed':
      return [...(state.publishId ? (['check-again'] as const) : []), 'retry', 'remove'];
    case 'processing':
      return isPull(job) && !job.cancelCameTooLate ? ['cancel'] : [];
    default:
      if (waiting?.reason === 'options') return ['edit', ...asDraft, 'post-now', 'cancel'];
      if (waiting?.reason === 'late' || state.stage === 'scheduled') return ['post-now', 'edit', 'cancel'];
      return [request === 'pause' ? 'resume' : 'pause', 'cancel'];
  }
}

/** A command that is no longer available, as on a second click, changes nothing. */
export function applyCommand(job: Job, command: Exclude<JobCommand, 'edit'>, now: number): Job {
  if (!availableCommands(job).includes(command)) return job;
  switch (command) {
    case 'pause':
    case 'cancel':
      return { ...job, request: command, wakeAt: 0 };
    case 'resume':
      return { ...job, request: undefined, wakeAt: 0 };
    case 'remove': {
      const ended = isFinished(job) ? job : finish(job, { stage: 'unconfirmed', problem: neverFinished }, now);
      return { ...ended, request: 'remove', announced: true, seen: true };
    }
    case 'check-again':
      return job.state.stage === 'unconfirmed' && job.state.publishId
        ? { ...startProcessing(job, job.state.publishId, now), finishedAt: undefined }
        : job;
    case 'retry':
      return restart(job, undefined);
    case 'send-as-draft':
      return restart({ ...job, mode: 'inbox' }, undefined);
    case 'post-now':
      return restart(job, now);
  }
}

function restart(job: Job, scheduledAt: number | undefined): Job {
  const pullFailed = job.state.stage === 'failed' && job.state.problem.code.endsWith('_pull_failed');
  return {
    ...progress(job, { stage: 'queued' }),
    media: job.media.kind === 'video' && pullFailed ? { ...job.media, directUrl: undefined } : job.media,
    // A finished job's photos are being deleted, or may still be in use by the earlier try.
    hosted: isFinished(job) ? [] : job.hosted,
    scheduledAt,
    request: undefined,
    finishedAt: undefined,
    cancelCameTooLate: undefined,
    inits: 0,
    announced: true,
    seen: true,
  };
}

export function mayEdit(job: Job): boolean {
  return availableCommands(job).includes('edit');
}

/** Lets a job go on at once, now that what it waited for is there. */
export function release(job: Job, reason: Waiting['reason']): Job {
  if (job.waiting?.reason !== reason) return job;
  return { ...job, waiting: undefined, wakeAt: 0, ...(isParked(job) && { announced: true, seen: true }) };
}
