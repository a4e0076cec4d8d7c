import pLimit from 'p-limit';
import { unhostedFiles } from '../next-step.ts';
import type { StepContext } from '../ports.ts';
import type { JobEvent } from '../transitions.ts';
import { readMedia } from './read-media.ts';

const photosAtOnce = 4;

export async function hostPhotos(context: StepContext): Promise<undefined> {
  const { job, now, signal } = context;
  const errors: unknown[] = [];
  // Every upload is waited for, even after a failure, so that none goes unrecorded.
  await pLimit(photosAtOnce).map(unhostedFiles(job, now()), async (file) => {
    if (!signal.aborted && errors.length === 0) await hostPhoto(context, file).catch((error) => errors.push(error));
  });
  if (errors.length > 0) throw errors[0];
}

export async function releasePhotos(context: Pick<StepContext, 'job' | 'access'>): Promise<JobEvent> {
  await pLimit(photosAtOnce).map(context.job.hosted, ({ id }) => deletePhoto(context, id));
  return { type: 'photos-released' };
}

async function hostPhoto(context: StepContext, file: string): Promise<void> {
  const { job, access, record, now } = context;
  const photo = await readMedia(context, file);
  const { id, url } = await access.relay(job.accountId, (relay, { tokens }) =>
    relay.hostPhoto(tokens.relaySession, photo),
  );
  try {
    await record({ type: 'photo-hosted', photo: { file, id, url, hostedAt: now() } });
  } catch (error) {
    // Otherwise a full disk leaves another copy on the relay with each try.
    await deletePhoto(context, id);
    throw error;
  }
}

/** The relay expires a photo by itself, so a failure here only delays its deletion. */
function deletePhoto({ job, access }: Pick<StepContext, 'job' | 'access'>, id: string): Promise<void> {
  return access
    .relay(job.accountId, (relay, { tokens }) => relay.deletePhoto(tokens.relaySession, id))
    .catch(() => undefined);
}
