import { chooseAudience, outcomeOf, pressPost } from '../../scripts/drive/app.ts';
import { badgeText, hold, watchNotifications } from './support/background.ts';
import { composeVideo, readyToPost, sendToInbox } from './support/compose.ts';
import { expect, openAtPopupSize, test } from './support/fixtures.ts';

test('a post finishes with every window closed, and its notification opens it', async ({
  app,
  extension,
  simulator,
  creator,
}) => {
  const notifications = await watchNotifications(extension);
  const finishUpload = hold(simulator, 'upload');
  await composeVideo(app);
  await readyToPost(app);
  await pressPost(app);
  await expect.poll(() => badgeText(extension)).toMatch(/^(\d+%|…)$/);
  await app.close();
  finishUpload();

  await expect.poll(() => badgeText(extension)).toBe('✓');
  await expect.poll(notifications).toMatchObject([{ title: 'Posted to TikTok' }]);
  const opening = extension.context.waitForEvent('page');
  await (await extension.worker()).evaluate(() => chrome.notifications.onClicked.dispatch(globalThis.shown[0].id));
  await expect(await opening).toHaveURL(`https://www.tiktok.com/@${creator.username}/video/7678907398077074696`);
  await expect.poll(() => badgeText(extension)).toBe('');
});

test('a failure after the upload stays on the badge until seen, with its reason and remedy', async ({
  app,
  extension,
  simulator,
  creator,
}) => {
  const notifications = await watchNotifications(extension);
  const giveStatus = hold(simulator, 'status');
  creator.nextOutcome = 'spam_risk_text';
  await composeVideo(app);
  await app.getByLabel('Caption').fill('Free prizes');
  await readyToPost(app);
  await pressPost(app);
  await app.close();
  giveStatus();

  await expect.poll(() => badgeText(extension)).toBe('!');
  const message = 'TikTok took the text of this post for spam. Rewrite it before you post again.';
  await expect.poll(notifications).toMatchObject([{ title: 'Not posted', message }]);

  const reopened = await openAtPopupSize(extension);
  await expect(reopened.getByRole('listitem')).toContainText(message);
  await expect.poll(() => badgeText(extension)).toBe('');
  await reopened.getByRole('button', { name: 'Edit' }).click();
  await reopened.getByLabel('Caption').fill('A quiet morning');
  expect(await outcomeOf(await pressPost(reopened))).toContain('Posted to TikTok');
  await expect(reopened.getByRole('listitem')).toHaveCount(1);
});

test('a draft’s notification points to the TikTok inbox', async ({ app, extension }) => {
  const notifications = await watchNotifications(extension);
  await composeVideo(app);
  await sendToInbox(app);
  await pressPost(app);
  await expect
    .poll(notifications)
    .toMatchObject([{ message: expect.stringContaining('Open your inbox in the TikTok app') }]);
});

test('an unaudited app’s refusal explains both conditions, and offers a draft', async ({ app, simulator }) => {
  simulator.app.audited = false;
  await composeVideo(app);
  await chooseAudience(app);
  const row = await pressPost(app);
  expect(await outcomeOf(row)).toContain('your account is private and the post is set to “Only me”');
  await row.getByRole('button', { name: 'Send as a draft' }).click();
  await expect(row).toContainText('In your TikTok inbox');
  expect(simulator.posts()).toMatchObject([{ mode: 'inbox' }]);
});

test('an error that Clipferry does not know shows its code and log_id', async ({ app, simulator }) => {
  simulator.inject({ endpoint: 'video-init', kind: 'error', status: 403, code: 'brand_new_rule' });
  await composeVideo(app);
  await readyToPost(app);
  expect(await outcomeOf(await pressPost(app))).toMatch(/brand_new_rule \(log_id \w+\)/);
});
