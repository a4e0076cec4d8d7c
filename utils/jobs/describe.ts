import type { Account } from '../accounts/account.ts';
import { problemText } from '../problems/problem.ts';
import { count, formatMoment } from '../text/format.ts';
import { postUrl, profileUrl } from '../tiktok/links.ts';
import { isParked, isPaused, type Job, type Waiting } from './job.ts';

export interface JobDescription {
  title: string;
  detail: string;
  tone: 'working' | 'done' | 'trouble' | 'quiet';
}

export const processingNotice = 'It may take a few minutes for your post to process and appear on your profile.';

export function describeJob(job: Job): JobDescription {
  const { state, request, waiting, media } = job;
  const working = (title: string, detail = ''): JobDescription => ({ title, detail, tone: 'working' });
  const tooLate = job.cancelCameTooLate ? ' It was too late to cancel.' : '';

  if (isPaused(job)) return { title: 'Paused', detail: '', tone: 'quiet' };
  if (waiting) return { ...describeWait(job, waiting), tone: isParked(job) ? 'trouble' : 'working' };
  if (request === 'cancel') return working('Cancelling');

  switch (state.stage) {
    case 'scheduled':
      return {
        title: `Scheduled for ${formatMoment(job.scheduledAt ?? 0)}`,
        detail: 'The browser must be running at that time.',
        tone: 'quiet',
      };
    case 'queued':
      return working('Queued');
    case 'preparing':
      return media.kind === 'photos'
        ? working('Sending photos', `${job.hosted.length} of ${media.files.length}`)
        : working('Queued');
    case 'starting':
      return working('Starting');
    case 'transferring':
      return working('Uploading');
    case 'processing':
      return working(
        'TikTok is processing it',
        (job.mode === 'direct' ? processingNotice : 'It may take a few minutes to reach your inbox.') + tooLate,
      );
    case 'published': {
      const detail = state.noLongerPublic
        ? 'It is no longer public.'
        : `${subject(job)} is on ${job.accountName}’s profile.`;
      return { title: 'Posted to TikTok', detail: detail + tooLate, tone: 'done' };
    }
    case 'in-inbox':
      return {
        title: 'In your TikTok inbox',
        detail: `Open your inbox in the TikTok app to finish and post it.${tooLate}`,
        tone: 'done',
      };
    case 'failed':
      return { title: 'Not posted', detail: problemText(state.problem), tone: 'trouble' };
    case 'unconfirmed':
      return { title: 'Unconfirmed', detail: problemText(state.problem), tone: 'trouble' };
    case 'cancelled':
      return { title: 'Cancelled', detail: 'Nothing was posted.', tone: 'quiet' };
  }
}

function describeWait(job: Job, { reason, problem }: Waiting): Omit<JobDescription, 'tone'> {
  const told = problem ? problemText(problem) : '';
  switch (reason) {
    case 'offline':
      return { title: 'Waiting for a connection', detail: `${problem?.message} Clipferry will carry on by itself.` };
    case 'rate-limit':
      return {
        title: 'Waiting its turn',
        detail: 'TikTok limits how often an account is used. This goes on within a minute.',
      };
    case 'retry':
      return { title: 'Trying again shortly', detail: problem?.message ?? '' };
    case 'sign-in':
      return { title: 'Waiting for you to sign in', detail: told };
    case 'permission':
      return { title: 'Waiting for your permission', detail: told };
    case 'options':
      return { title: 'Needs your decision', detail: told };
    case 'late':
      return {
        title: 'Missed its time',
        detail: `It was due on ${formatMoment(job.scheduledAt ?? 0)}, over an hour ago. Do you still want to post it?`,
      };
  }
}

function subject({ media }: Job): string {
  return media.kind === 'video' ? 'Your video' : `Your post of ${count(media.files.length, 'photo')}`;
}

export function jobName({ media, fields }: Job): string {
  const text = media.kind === 'photos' ? fields.photoTitle || fields.caption : fields.caption;
  return text.trim() || (media.kind === 'video' ? 'Video' : count(media.files.length, 'photo'));
}

export function linkTo({ state, media }: Job, account: Account | undefined): string {
  const postId = state.stage === 'published' && !state.noLongerPublic ? state.postId : undefined;
  return account?.username && postId ? postUrl(account.username, media.kind, postId) : profileUrl(account?.username);
}

/** From 0 to 1. `liveBytes` adds the part of a chunk that is under way. */
export function sentShare(job: Job, liveBytes = 0): number {
  const { state, media, hosted } = job;
  if (state.stage === 'processing') return 1;
  if (media.kind === 'photos') return hosted.length / media.files.length;
  return state.stage === 'transferring' ? Math.max(state.sent, state.inDoubt ? liveBytes : 0) / media.bytes : 0;
}
