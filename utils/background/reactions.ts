import type { MenuAction } from '../browser/menus.ts';
import { openApp, reopenPopup } from '../browser/windows.ts';
import { addMedia, webAsset } from '../drafts/commands.ts';
import { sweep } from '../drafts/sweep.ts';
import { release } from '../jobs/commands.ts';
import { jobsTable, type Waiting } from '../jobs/job.ts';
import type { WebSource } from '../media/fetch/web-source.ts';
import { attempt } from '../problems/outcome.ts';
import { saveSettings } from '../storage/settings.ts';
import { update } from '../storage/table.ts';
import type { Services } from './services.ts';

/** Runs on every start of the background, whatever woke it. */
export async function carryOn({ runner, intake }: Services): Promise<void> {
  await runner.wake();
  await sweep();
  await intake.wake();
}

export async function takeFromMenu({ intake }: Services, action: MenuAction, source: WebSource): Promise<void> {
  const added = await attempt(() => addMedia([webAsset(source)], action));
  await saveSettings({ notice: added.ok ? undefined : added.problem });
  void intake.wake();
  // Collecting stays out of the way: the badge counts the photos.
  if (action === 'send' || !added.ok) await openApp('post');
}

export async function actOnNewPermissions(services: Services): Promise<void> {
  const resumed = await services.intake.retry(({ state }) => state.status === 'needs-access');
  await releaseJobs(services, 'permission');
  if (resumed > 0) await reopenPopup();
}

export async function actOnReconnection(services: Services): Promise<void> {
  const wasCut = ['no_reply', 'cut_off'];
  await services.intake.retry(({ state }) => state.status === 'refused' && wasCut.includes(state.problem.code));
  await releaseJobs(services, 'offline');
}

export async function releaseJobs({ runner }: Services, reason: Waiting['reason'], accountId?: string): Promise<void> {
  await runner.wakeAfter(async () => {
    for (const job of await jobsTable.all()) {
      if (job.waiting?.reason !== reason || (accountId ?? job.accountId) !== job.accountId) continue;
      await update(jobsTable, job.id, (current) => release(current, reason));
    }
  });
}
