import { accountsTable } from '../accounts/account.ts';
import { SignedOutError } from '../accounts/tokens.ts';
import { type Job, type JobMedia, jobsTable, newJob } from '../jobs/job.ts';
import { type Asset, assetsTable, fingerprintOf, readyMedia } from '../media/asset.ts';
import { ownerOf, stagedName } from '../media/staging.ts';
import { ProblemError } from '../problems/problem.ts';
import { readSettings } from '../storage/settings.ts';
import { put, remove } from '../storage/table.ts';
import { t } from '../text/translate.ts';
import type { Creator } from '../tiktok/replies.ts';
import { draftBlockers, outline } from './blockers.ts';
import { coverIndex, type Draft, draftsTable, newDraft } from './draft.ts';
import { withDrafts } from './lock.ts';
import { assetsOf } from './placement.ts';
import { scheduledTime, toLocalInput } from './schedule.ts';

/** Turns a draft into a job. Asking twice, from anywhere, makes one job. */
export function submitDraft(draftId: string, accountId: string, creator: Creator | undefined): Promise<void> {
  return withDrafts(async () => {
    const draft = await draftsTable.get(draftId);
    if (draft && !(await jobsTable.get(draftId))) await put(jobsTable, await jobFor(draft, accountId, creator));
    await remove(draftsTable, draftId);
  });
}

async function jobFor(draft: Draft, accountId: string, creator: Creator | undefined): Promise<Job> {
  const account = await accountsTable.get(accountId);
  if (!account) throw new SignedOutError();

  const assets = assetsOf(draft, await assetsTable.all());
  const composition = { draft, assets, account, creator };
  const { rightsConfirmed } = await readSettings();
  const [blocker] = rightsConfirmed ? draftBlockers(composition, Date.now()) : [t('blocker_rights')];
  if (blocker) throw new ProblemError({ code: 'not_ready', message: blocker, advice: '', remedy: 'none' });

  const { mode, fields } = outline(composition);
  const cover = assets[coverIndex(draft)];
  return newJob(Date.now(), {
    id: draft.id,
    accountId,
    accountName: account.name,
    mode,
    fields,
    media: jobMedia(draft, assets),
    assetIds: draft.assetIds,
    thumbnail: cover && readyMedia(cover)?.thumbnail,
    fingerprint: fingerprintOf(assets),
    scheduledAt: draft.schedule === null ? undefined : scheduledTime(draft.schedule),
  });
}

function jobMedia(draft: Draft, assets: Asset[]): JobMedia {
  const state = assets[0]?.state;
  if (state?.status === 'ready' && state.media.kind === 'video') {
    const { file, bytes, type, seconds } = state.media;
    const isUntouched = file === stagedName(ownerOf(file), 'original');
    return { kind: 'video', file, bytes, type, seconds, directUrl: isUntouched ? state.directUrl : undefined };
  }
  return {
    kind: 'photos',
    files: assets.flatMap((asset) => readyMedia(asset)?.file ?? []),
    coverIndex: coverIndex(draft),
  };
}

/** Takes a job that is not under way back to the composer. */
export function reopenJob(jobId: string, mayReopen: (job: Job) => boolean): Promise<void> {
  return withDrafts(async () => {
    const found = await jobsTable.get(jobId);
    if (!found || !mayReopen(found)) return;
    // Stopped first and removed last, so that a crash in between can neither post it twice nor lose it.
    const job = await jobsTable.change(jobId, (current): Job | undefined =>
      current && mayReopen(current) ? { ...current, state: { stage: 'cancelled' }, waiting: undefined } : current,
    );
    if (job?.state.stage !== 'cancelled') return;

    const { assetIds, fields, mode, media, scheduledAt = 0 } = job;
    await put(draftsTable, {
      ...newDraft(Date.now()),
      assetIds,
      fields,
      mode,
      coverId: media.kind === 'photos' ? assetIds[media.coverIndex] : undefined,
      schedule: scheduledAt > Date.now() ? toLocalInput(scheduledAt) : null,
    });
    await jobsTable.change(jobId, (current) => current && { ...current, request: 'remove' as const, wakeAt: 0 });
  });
}
