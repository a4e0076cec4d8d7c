import { resolve } from 'node:path';
import { archives } from '../../../scripts/build/archives.ts';
import { launchFirefox } from '../../../scripts/sandbox/firefox.ts';
import { test as base, expect } from './fixtures.ts';

export const test = base.extend({
  firefox: async ({ sandbox, creator: _signedInToTikTok }, use) => {
    await using firefox = await launchFirefox(sandbox, resolve(archives.firefox));
    await use(firefox);
  },

  app: async ({ firefox, sandbox }, use) => {
    // The welcome page would otherwise come to the front at any moment.
    await firefox.tabAt('moz-extension:');
    const app = await firefox.open('app.html');
    await app.click('button', 'Connect');
    await app.type('textbox', 'Relay address', `${sandbox.relayUrl}\n`);
    const login = await firefox.tabAt('https://www.tiktok.com/');
    // The window may close before the click has been reported as done.
    await login
      .click('button', 'Authorize')
      .catch((error) => expect(error.message).toMatch(/no such frame|discarded/i));
    await expect.poll(app.text).toContain('Nothing to post yet');
    await use(app);
  },
});

export async function chooseFiles(app, files) {
  await app.click('button', 'Pick');
  await app.chooseFiles(files);
}

export async function pressPost(app) {
  await app.type('combobox', 'Who can view this post', 'Everyone');
  await app.click('button', 'Post');
  await expect.poll(app.text).toMatch(/I agree|Copy diagnostics/);
  if ((await app.text()).includes('I agree')) await app.click('button', 'I agree');
}

/** Resolves with the files that TikTok received. */
export async function posted(app, simulator, count) {
  await expect.poll(async () => (await app.text()).split('Posted to TikTok').length - 1).toBe(count);
  return simulator.posts().at(-1).files;
}

/** Unloads the background as Firefox does when it finds it idle, and does nothing to start it again. */
export async function stopBackground(firefox) {
  const stop =
    'await extension.terminateBackground({ disableResetIdleForTest: true }); return extension.backgroundState';
  expect(await firefox.inBrowserWindow(stop)).toBe('stopped');
}

/** Right-clicks a point of the tab in front, and chooses from Clipferry's part of the real menu. */
export function chooseFromMenu(firefox, [x, y], label) {
  return firefox.inBrowserWindow(`
    const shows = (menu) => new Promise((resolve) => menu.addEventListener('popupshown', resolve, { once: true }));
    const menu = document.getElementById('contentAreaContextMenu');
    const shown = shows(menu);
    const page = gBrowser.selectedBrowser.getBoundingClientRect();
    for (const type of ['mousedown', 'contextmenu', 'mouseup']) {
      window.synthesizeMouseEvent(type, page.x + ${x}, page.y + ${y}, { button: 2 });
    }
    await shown;
    const ours = menu.querySelector('[label=Clipferry]');
    const opened = shows(ours);
    ours.openMenu(true);
    await opened;
    ours.menupopup.activateItem(ours.querySelector('[label="${label}"]'));`);
}

export async function acceptPrompt(firefox) {
  await expect.poll(() => firefox.inBrowserWindow('return PopupNotifications.panel.state')).toBe('open');
  await firefox.inBrowserWindow('PopupNotifications.panel.firstElementChild.button.click()');
}
