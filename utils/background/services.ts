import { type Access, createAccess } from '../accounts/access.ts';
import { accountsTable } from '../accounts/account.ts';
import { budgetsTable } from '../accounts/budget.ts';
import type { TokenPorts } from '../accounts/tokens.ts';
import { createAlarm } from '../browser/alarm.ts';
import { withEscort } from '../browser/escort.ts';
import { announceJob } from '../browser/notifications.ts';
import { createOffscreenWorkshop } from '../browser/offscreen.ts';
import { hasApiAccess } from '../browser/permissions.ts';
import { sweep } from '../drafts/sweep.ts';
import { jobsTable } from '../jobs/job.ts';
import { createRunner, type Runner } from '../jobs/runner.ts';
import { createIntake, type Intake } from '../media/intake.ts';
import { readStaged } from '../media/staging.ts';
import { progressChannel } from '../storage/progress.ts';

export interface Services {
  tokenPorts: TokenPorts;
  access: Access;
  intake: Intake;
  runner: Runner;
}

/** Joins the logic to the real browser. Everything made here is disposable: the store holds the truth. */
export function createServices(): Services {
  const tokenPorts = { accounts: accountsTable, fetch: fetch.bind(globalThis), now: Date.now };
  const access = createAccess({ ...tokenPorts, budgets: budgetsTable });
  const runTask = createOffscreenWorkshop();
  const runner: Runner = createRunner({
    jobs: jobsTable,
    access,
    now: Date.now,
    readStaged,
    sendChunk: (id, request, signal) =>
      runTask('sendChunk', request, { signal, onProgress: (progress) => progressChannel.publish({ id, ...progress }) }),
    hasApiAccess,
    announce: announceJob,
    setAlarm: createAlarm('jobs', () => void runner.wake()),
    sweep,
  });
  return { tokenPorts, access, runner, intake: createIntake({ runTask, withEscort }) };
}
