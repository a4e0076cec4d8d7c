import { readdir } from 'node:fs/promises';
import { chooseAudience, outcomeOf, postButton, pressPost, showView } from '../../scripts/drive/app.ts';
import { callsTo, hold } from './support/background.ts';
import { composePhotos, composeVideo, readyToPost } from './support/compose.ts';
import { expect, test } from './support/fixtures.ts';
import { fixture, sha256 } from './support/media.ts';

const audience = (app) => app.getByRole('combobox', { name: 'Who can view this post' });
const declaration = (app) => app.getByText('By posting, you agree');
const musicLink = 'https://www.tiktok.com/legal/page/global/music-usage-confirmation/en';

async function disclose(app) {
  await composeVideo(app);
  await app.getByLabel('Disclose commercial content').check();
}

test('UX-4: creator info is fetched afresh each time the composer is shown', async ({ app, simulator, creator }) => {
  await composeVideo(app);
  await expect(app.getByLabel('Duet')).toBeEnabled();
  await showView(app, 'Activity');
  creator.duetDisabled = true;
  await showView(app, 'Post');
  await expect(app.getByLabel('Duet')).toBeDisabled();
  expect(callsTo(simulator, 'creator-info')).toHaveLength(2);
});

test('UX-5: the creator’s nickname is shown', async ({ app, creator }) => {
  creator.nickname = 'Renamed <i>since</i> sign-in';
  await composeVideo(app);
  await expect(app.getByText('Posting to')).toHaveText('Posting to Renamed <i>since</i> sign-in');
});

test('UX-6: an account that cannot post now is stopped and asked to try later', async ({ app, creator }) => {
  creator.postingBlock = 'spam_risk_too_many_posts';
  await composeVideo(app);
  await expect(app.getByRole('alert')).toContainText(/daily limit.*Try again later/);
  await expect(postButton(app)).toBeDisabled();

  creator.postingBlock = undefined;
  await app.getByRole('button', { name: 'Check again' }).click();
  await readyToPost(app);
});

test('UX-7: a video longer than the creator’s maximum cannot be posted', async ({ app, creator }) => {
  creator.maxVideoSeconds = 180;
  await composeVideo(app, fixture('long-200s.mp4'));
  await app.getByRole('button', { name: 'Done' }).click();
  await chooseAudience(app);
  await expect(postButton(app)).toBeDisabled();
  await expect(postButton(app)).toHaveAccessibleDescription(/The video lasts 3:2\d; this account can post up to 3:00/);
});

test('UX-8: the title can be typed and edited, with a live count', async ({ app }) => {
  await composePhotos(app);
  await app.getByLabel('Title').pressSequentially('Sea 🌊 #blue!');
  await app.keyboard.press('Backspace');
  await expect(app.getByLabel('Title')).toHaveValue('Sea 🌊 #blue');
  await expect(app.getByLabel('Title')).toHaveAccessibleDescription('12/90');
  await expect(app.getByLabel('Description')).toHaveAccessibleDescription('0/4000');
});

test('UX-9: privacy is a dropdown of the creator’s options, with no default', async ({ app, creator }) => {
  creator.isPrivate = true;
  await composeVideo(app);
  await expect(audience(app)).toHaveValue('');
  await expect(audience(app).locator('option:not([hidden])')).toHaveText(['Followers', 'Friends', 'Only me']);
  await expect(postButton(app)).toBeDisabled();

  await chooseAudience(app, 'Friends');
  await outcomeOf(await pressPost(app));
  await composePhotos(app);
  await expect(audience(app)).toHaveValue('');
});

test('UX-10: interactions start unchecked, are greyed out when off, and photos have only comments', async ({
  app,
  creator,
}) => {
  creator.stitchDisabled = true;
  await composeVideo(app);
  for (const name of ['Allow Comment', 'Duet', 'Stitch']) {
    await expect(app.getByRole('checkbox', { name, exact: true })).not.toBeChecked();
  }
  await expect(app.getByLabel('Stitch')).toBeDisabled();
  await expect(app.getByText('Stitch')).toHaveCSS('opacity', '0.5');

  await composePhotos(app);
  await expect(app.getByLabel('Add music')).toBeVisible();
  await expect(app.getByLabel('Allow Comment')).not.toBeChecked();
  await expect(app.getByLabel(/Duet|Stitch/)).toHaveCount(0);
});

test('UX-11: the music declaration comes before the button, and both are in view', async ({ app }) => {
  await disclose(app);
  await expect(declaration(app)).toHaveText("By posting, you agree to TikTok's Music Usage Confirmation");
  await expect(app.getByRole('link', { name: 'Music Usage Confirmation' })).toHaveAttribute('href', musicLink);
  await expect(declaration(app)).toBeInViewport({ ratio: 1 });
  await expect(postButton(app)).toBeInViewport({ ratio: 1 });
  expect((await declaration(app).boundingBox()).y).toBeLessThan((await postButton(app).boundingBox()).y);
});

test('UX-12: disclosure starts off, and reveals two boxes that may both be ticked', async ({ app, simulator }) => {
  await composeVideo(app);
  await expect(app.getByRole('switch', { name: 'Disclose commercial content' })).not.toBeChecked();
  await expect(app.getByLabel(/Your brand|Branded content/)).toHaveCount(0);
  await app.getByLabel('Disclose commercial content').check();
  for (const name of ['Your brand', 'Branded content']) await app.getByRole('checkbox', { name, exact: true }).check();
  await readyToPost(app);
  await outcomeOf(await pressPost(app));
  expect(simulator.posts()[0].init.post_info).toMatchObject({ brand_organic_toggle: true, brand_content_toggle: true });
});

test('UX-13: the label that the post will get is named', async ({ app }) => {
  await disclose(app);
  const label = app.getByText('will be labeled as');
  await app.getByLabel('Your brand').check();
  await expect(label).toHaveText("Your photo/video will be labeled as 'Promotional content'");
  await app.getByLabel('Branded content').check();
  await expect(label).toHaveText("Your photo/video will be labeled as 'Paid partnership'");
  await app.getByLabel('Your brand').uncheck();
  await expect(label).toHaveText("Your photo/video will be labeled as 'Paid partnership'");
});

test('UX-14: disclosure with neither box ticked disables posting, and says why on hover', async ({ app }) => {
  await disclose(app);
  await chooseAudience(app);
  await expect(postButton(app)).toBeDisabled();
  await expect(postButton(app)).toHaveAttribute(
    'title',
    'You need to indicate if your content promotes yourself, a third party, or both.',
  );
});

test('UX-15: "Only me" disables branded content, and says why', async ({ app }) => {
  await disclose(app);
  await chooseAudience(app, 'Only me');
  await expect(app.getByLabel('Branded content')).toBeDisabled();
  await expect(app.getByText('Branded content visibility cannot be set to private.')).toBeVisible();
  await expect(app.getByLabel('Your brand')).toBeEnabled();
});

test('UX-16: branded content disables "Only me", and says why on hover', async ({ app }) => {
  await disclose(app);
  await app.getByLabel('Branded content').check();
  const onlyMe = audience(app).getByRole('option', { name: 'Only me' });
  await expect(onlyMe).toBeDisabled();
  await expect(onlyMe).toHaveAttribute('title', 'Branded content visibility cannot be set to private.');
});

test('UX-17: branded content adds its policy to the declaration', async ({ app }) => {
  await disclose(app);
  await app.getByLabel('Your brand').check();
  await expect(declaration(app)).toHaveText("By posting, you agree to TikTok's Music Usage Confirmation");
  await app.getByLabel('Branded content').check();
  await expect(declaration(app)).toHaveText(
    "By posting, you agree to TikTok's Branded Content Policy and Music Usage Confirmation.",
  );
  await expect(app.getByRole('link', { name: 'Branded Content Policy' })).toHaveAttribute(
    'href',
    'https://www.tiktok.com/legal/page/global/bc-policy/en',
  );
  await expect(app.getByRole('link', { name: 'Music Usage Confirmation' })).toHaveAttribute('href', musicLink);
});

test('UX-18: the preview shows the very bytes that are posted', async ({ app, simulator }) => {
  await composeVideo(app);
  await expect(app.getByLabel('portrait.mp4')).toHaveJSProperty('videoHeight', 640);

  await composePhotos(app, ['red']);
  const shown = await app.getByRole('img', { name: 'red.jpg' }).evaluate(async ({ src }) => {
    const bytes = await (await fetch(src)).arrayBuffer();
    return new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)).toHex();
  });
  await readyToPost(app);
  await outcomeOf(await pressPost(app));
  expect(await sha256(simulator.posts()[0].files[0])).toBe(shown);
});

test('UX-19: no media reaches TikTok or the relay before Post', async ({ app, simulator, sandbox }) => {
  const onRelay = async () =>
    (await readdir(sandbox.relayDataDir, { recursive: true })).filter((path) => path.includes('photo'));
  await composeVideo(app);
  await readyToPost(app);
  await composePhotos(app);
  await expect(app.getByLabel('Title')).toBeVisible();
  await readyToPost(app);
  expect(new Set(simulator.calls().map(({ endpoint }) => endpoint))).toEqual(
    new Set(['authorize', 'token', 'user-info', 'creator-info']),
  );
  expect(await onRelay()).toEqual([]);

  hold(simulator, 'photo-init');
  await pressPost(app);
  await expect.poll(onRelay).not.toEqual([]);
});

test('UX-20: the user is told that processing may take a few minutes', async ({ app, creator }) => {
  const notice = 'It may take a few minutes for your post to process and appear on your profile.';
  creator.nextOutcome = 'stuck';
  await composeVideo(app);
  await expect(app.getByText(notice)).toBeInViewport();
  await readyToPost(app);
  await expect(await pressPost(app)).toContainText(notice);
});

test('UX-21: the status is shown from the upload to the end', async ({ app, simulator }) => {
  const finishUpload = hold(simulator, 'upload');
  const giveStatus = hold(simulator, 'status');
  await composeVideo(app);
  await readyToPost(app);
  const status = (await pressPost(app)).getByRole('status');
  await expect(status).toContainText('Uploading');
  finishUpload();
  await expect(status).toContainText('TikTok is processing it');
  giveStatus();
  await expect(status).toContainText('Posted to TikTok');
});
