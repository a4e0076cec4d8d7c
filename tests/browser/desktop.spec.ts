import { chooseAudience, outcomeOf, pressPost } from '../../scripts/drive/app.ts';
import { badgeText } from './support/background.ts';
import { test } from './support/desktop.ts';
import { expect } from './support/fixtures.ts';
import { sha256, siteMedia } from './support/media.ts';

test('the real context menu opens the popup with a video, which is posted and plays on the profile', async ({
  desktop,
  sandbox,
  simulator,
}) => {
  const page = await desktop.open(sandbox.siteUrl);
  const opening = desktop.nextPopup();
  await desktop.rightClick(page.locator('video'));
  const popup = await opening;
  await chooseAudience(popup);
  const row = await pressPost(popup);
  expect(await outcomeOf(row)).toContain('Posted to TikTok');
  expect(await sha256(simulator.posts()[0].files[0])).toBe(await sha256(siteMedia('reel.mp4')));

  await desktop.open(await row.getByRole('link', { name: 'View post' }).getAttribute('href'));
  await expect(page.locator('video')).toHaveJSProperty('videoHeight', 1280);
});

test('a picture on another host waits for the real permission prompt, and a refusal loses nothing', async ({
  desktop,
  sandbox,
}) => {
  const page = await desktop.open(`${sandbox.siteUrl}/shop`);
  await desktop.rightClick(page.getByRole('img', { name: /Ice-blue/ }), { submenuItem: 1 });
  await expect.poll(() => badgeText(desktop.extension)).toBe('1');

  async function askAnd(answer) {
    const opening = desktop.nextPopup();
    const worker = await desktop.extension.worker();
    await expect(() => worker.evaluate(() => chrome.action.openPopup())).toPass();
    const popup = await opening;
    await expect(popup.getByRole('alert')).toContainText('permission to download from cdn.studio-assets.example');
    await desktop.raisePrompt(popup.getByRole('button', { name: 'Allow this site' }));
    await answer();
  }
  await askAnd(desktop.denyPrompt);
  await askAnd(desktop.allowPrompt);

  const reopened = () => desktop.extension.context.pages().find((each) => each.url().endsWith('/popup.html'));
  await expect.poll(reopened).toBeDefined();
  await expect(reopened().getByRole('img', { name: 'print-glacier.jpg' })).toBeVisible();
});
