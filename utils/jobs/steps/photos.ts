import pLimit from 'p-limit';
import { unhostedFiles } from '../next-step.ts';
import type { StepContext } from '../ports.ts';
import type { JobEvent } from '../transitions.ts';

const photosAtOnce = 4;

export async function hostPhotos({ job, access, readStaged, record, now, signal }: StepContext): Promise<undefined> {
  const errors: unknown[] = [];
  // Every upload is waited for, even after a failure, so that none goes unrecorded.
  await pLimit(photosAtOnce).map(unhostedFiles(job, now()), async (file) => {
    if (signal.aborted || errors.length > 0) return;
    try {
      const photo = await readStaged(file);
      const { id, url } = await access.relay(job.accountId, (relay, { tokens }) =>
        relay.hostPhoto(tokens.relaySession, photo),
      );
      await record({ type: 'photo-hosted', photo: { file, id, url, hostedAt: now() } });
    } catch (error) {
      errors.push(error);
    }
  });
  if (errors.length > 0) throw errors[0];
}

export async function releasePhotos({ job, access }: StepContext): Promise<JobEvent> {
  await pLimit(photosAtOnce).map(job.hosted, ({ id }) =>
    // The relay expires a photo by itself, so a failure here only delays its deletion.
    access
      .relay(job.accountId, (relay, { tokens }) => relay.deletePhoto(tokens.relaySession, id))
      .catch(() => undefined),
  );
  return { type: 'photos-released' };
}
