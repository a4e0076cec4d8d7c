import { chunkAt, planChunks } from '../../tiktok/chunk-plan.ts';
import { RefusedError } from '../../tiktok/client.ts';
import { assertUploadUrl } from '../../tiktok/upload-host.ts';
import { isPull } from '../job.ts';
import type { StepContext } from '../ports.ts';
import type { JobEvent } from '../transitions.ts';

export async function sendNextChunk({ job, record, sendChunk, signal }: StepContext): Promise<JobEvent | undefined> {
  const { state, media } = job;
  if (state.stage !== 'transferring' || media.kind !== 'video') return undefined;
  assertUploadUrl(state.uploadUrl);
  if (!(await record({ type: 'about-to-send' }))) return undefined;

  const chunk = chunkAt(planChunks(media.bytes), media.bytes, state.sent);
  const request = { ...chunk, uploadUrl: state.uploadUrl, file: media.file, type: media.type };
  return { type: 'chunk-answered', httpStatus: await sendChunk(job.id, request, signal) };
}

export async function askStatus({ job, access }: StepContext): Promise<JobEvent | undefined> {
  const publishId = 'publishId' in job.state && job.state.publishId;
  if (!publishId) return undefined;
  return { type: 'status', status: await access.tiktok(job.accountId, 'status', (tiktok) => tiktok.status(publishId)) };
}

/** Whether it worked shows in the next status. */
export async function cancelPull({ job, access }: StepContext): Promise<JobEvent> {
  const { state } = job;
  if (state.stage !== 'processing' || !isPull(job)) return { type: 'cancel-answered', tooLate: true };
  try {
    await access.tiktok(job.accountId, 'unmetered', (tiktok) => tiktok.cancel(state.publishId));
    return { type: 'cancel-answered', tooLate: false };
  } catch (error) {
    if (error instanceof RefusedError) return { type: 'cancel-answered', tooLate: true };
    throw error;
  }
}
