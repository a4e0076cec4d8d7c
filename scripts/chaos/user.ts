import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import type { Job } from '../../utils/jobs/job.ts';
import { chooseAudience, chooseFiles, pasteAddress, showView } from '../drive/app.ts';
import { operatorPrefix } from '../sandbox/sandbox.ts';
import type { Told } from './judge.ts';
import type { PlannedPost } from './plan.ts';

/** Leaves the post ready for its last click. */
export async function compose(app: Page, { source, mode, name }: PlannedPost, files: string[]): Promise<void> {
  if (source === 'pulled-video') await pasteAddress(app, operatorPrefix + basename(files.join()));
  else await chooseFiles(app, files);
  await app.getByRole('region', { name: 'Preview' }).and(app.locator('[aria-busy="false"]')).waitFor();
  await app.getByLabel(source === 'photos' ? 'Title' : 'Caption').fill(name);
  if (mode === 'inbox') return app.getByRole('radio', { name: 'Send to inbox' }).check();

  // An earlier post's fault can take down the connection that the composer is using.
  const again = app.getByRole('button', { name: 'Check again' });
  const audience = app.getByLabel('Who can view this post');
  for (await again.or(audience).waitFor(); await again.isVisible(); await again.or(audience).waitFor()) {
    await again.click();
  }
  await chooseAudience(app);
}

export async function tryAgain(app: Page, name: string): Promise<void> {
  await showView(app, 'Activity');
  const rows = app.getByRole('list', { name: 'Posts' }).getByRole('listitem');
  const row = rows.filter({ hasText: name });
  while (!(await row.isVisible())) await rows.last().scrollIntoViewIfNeeded();
  await row.getByRole('button', { name: 'Try again' }).click();
  await row.getByText('Not posted').waitFor({ state: 'hidden' });
}

export interface Listed extends Told {
  accountId: string;
  needsSignIn: boolean;
}

/** From the store behind Activity, which itself shows only a page of posts at a time. */
export async function listPosts(app: Page): Promise<Listed[]> {
  const jobs = await app.evaluate(async () => {
    const result = <T>(request: IDBRequest<T>): Promise<T> =>
      new Promise((resolve, reject) => {
        request.onsuccess = () => resolve(request.result);
        request.onerror = () => reject(request.error);
      });
    const database = await result(indexedDB.open('clipferry'));
    return result<Job[]>(database.transaction('jobs').objectStore('jobs').getAll()).finally(() => database.close());
  });
  return jobs.map(({ fields, state, finishedAt, accountId, waiting }) => ({
    name: fields.photoTitle || fields.caption,
    stage: state.stage,
    code: 'problem' in state ? state.problem.code : waiting?.problem?.code,
    finishedAt,
    accountId,
    needsSignIn: waiting?.reason === 'sign-in',
  }));
}
