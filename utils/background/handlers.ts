import { checkConnection } from '../accounts/check-connection.ts';
import { disconnect } from '../accounts/disconnect.ts';
import { identityWindow } from '../browser/login-window.ts';
import type { Handlers } from '../browser/messages.ts';
import { openFullTab } from '../browser/windows.ts';
import { addMedia, discardDraft, editDraft, fileAsset, webAsset } from '../drafts/commands.ts';
import { cancelAsset, editAsset, setSlideshow } from '../drafts/media-commands.ts';
import { reopenJob, submitDraft } from '../drafts/submit.ts';
import { sweep } from '../drafts/sweep.ts';
import { applyCommand, mayEdit } from '../jobs/commands.ts';
import { jobsTable } from '../jobs/job.ts';
import { saveSettings } from '../storage/settings.ts';
import { update } from '../storage/table.ts';
import { catchUpOnEvents } from './catch-up.ts';
import { connect } from './connect.ts';
import { eraseEverything } from './erase.ts';
import type { Services } from './services.ts';

export function createHandlers(services: Services): Handlers {
  const { access, intake, runner } = services;

  async function tidy(): Promise<void> {
    await sweep();
    await intake.wake();
  }

  return {
    connect: (request) => connect(services, request),
    checkConnection: ({ relayAddress }) =>
      checkConnection(relayAddress, identityWindow().redirectUri, services.tokenPorts.fetch),
    eraseEverything: () => eraseEverything(services),
    disconnect: ({ accountId }) => disconnect(access, accountId),
    creator: ({ accountId }) => access.creator(accountId),
    changeSettings: saveSettings,
    dismiss: (what) => saveSettings({ [what]: undefined }),
    addFromWeb: ({ sources, placement }) => addMedia(sources.map(webAsset), placement).then(tidy),
    addFiles: ({ files, placement }) => addMedia(files.map(fileAsset), placement).then(tidy),
    retryAsset: ({ assetId }) => intake.retry(({ id, state }) => id === assetId && state.status === 'refused'),
    cancelAsset: ({ assetId }) => cancelAsset(assetId).then(intake.wake),
    editAsset: ({ assetId, edits, alsoFrame }) => editAsset(assetId, edits, alsoFrame).then(intake.wake),
    setSlideshow: ({ draftId, secondsEach }) => setSlideshow(draftId, secondsEach).then(tidy),
    editDraft: async ({ draftId, edit }) => {
      const revision = await editDraft(draftId, edit);
      if (edit.removeId) await tidy();
      return revision;
    },
    discardDraft: ({ draftId }) => discardDraft(draftId).then(tidy),
    post: ({ draftId, accountId, creator }) => runner.wakeAfter(() => submitDraft(draftId, accountId, creator)),
    commandJob: ({ jobId, command }) =>
      runner.wakeAfter(async () => {
        if (command === 'edit') await reopenJob(jobId, mayEdit);
        else await update(jobsTable, jobId, (job) => applyCommand(job, command, Date.now()));
        if (command === 'pause' || command === 'cancel') runner.interrupt(jobId);
      }),
    catchUp: () => catchUpOnEvents(services),
    markSeen: ({ jobIds }) => Promise.all(jobIds.map((id) => update(jobsTable, id, (job) => ({ ...job, seen: true })))),
    openFullTab: ({ view, sourceTabId }) => openFullTab(view, sourceTabId),
  };
}
