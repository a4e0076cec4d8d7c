import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type BrowserOptions, launchBrowser } from '../../../scripts/sandbox/browser.ts';
import { startSandbox } from '../../../scripts/sandbox/sandbox.ts';
import { hasXvfb, startXvfb } from '../../../scripts/sandbox/xvfb.ts';
import { challenge, tempDir, verifier } from '../relay/test-relay.ts';

function buildExtension(build = 1) {
  const dir = tempDir();
  const manifest = {
    manifest_version: 3,
    name: 'Probe',
    version: '1',
    action: {},
    background: { service_worker: 'background.js' },
    permissions: ['identity', 'storage'],
    host_permissions: ['https://*.tiktokapis.com/*'],
    optional_host_permissions: ['*://*/*'],
  };
  writeFileSync(join(dir, 'manifest.json'), JSON.stringify(manifest));
  writeFileSync(join(dir, 'background.js'), `self.build = ${build};`);
  return dir;
}

async function launch(options: Partial<BrowserOptions> = {}) {
  const sandbox = await startSandbox();
  onTestFinished(sandbox.close);
  const defaults = { headless: true, args: sandbox.browserArgs, extensionDir: buildExtension() };
  const browser = await launchBrowser({ ...defaults, ...options });
  onTestFinished(browser.close);
  const worker = await browser.worker();
  const statusOf = (url: string) => worker.evaluate(`fetch('${url}').then((reply) => reply.status, () => 'blocked')`);
  return { sandbox, browser, worker, statusOf };
}

test('the worker reaches the simulator and the relay, but no site that it lacks permission for', async () => {
  const { sandbox, statusOf } = await launch();
  sandbox.serve('shop.example', (_, response) => response.end());
  expect(await statusOf('https://open.tiktokapis.com/v2/user/info/?fields=open_id')).toBe(401);
  expect(await statusOf(`${sandbox.relayUrl}/v1/config`)).toBe(200);
  expect(await statusOf('https://shop.example/')).toBe('blocked');
});

test('with all sites granted a late-added site is reachable, and an unmapped name still does not resolve', async () => {
  const { sandbox, browser, statusOf } = await launch({ grantAllSites: true });
  sandbox.serve('shop.example', (_, response) => response.end());
  expect(await statusOf('https://shop.example/')).toBe(200);
  const page = await browser.context.newPage();
  await expect(page.goto('https://nowhere.invalid/')).rejects.toThrow('ERR_NAME_NOT_RESOLVED');
});

test('the extension can sign in through the relay under its fixed id', async () => {
  const { sandbox, browser, worker } = await launch();
  const { openId } = sandbox.simulator.addCreator();
  const redirect_uri = await worker.evaluate<string>('chrome.identity.getRedirectURL()');
  const url = `${sandbox.relayUrl}/v1/login?${new URLSearchParams({ redirect_uri, state: 's', code_challenge: challenge })}`;
  const [result] = await Promise.all([
    worker.evaluate<string>(`chrome.identity.launchWebAuthFlow({ url: '${url}', interactive: true })`),
    browser.context
      .waitForEvent('page')
      .then((page) => page.getByRole('button', { name: 'Authorize' }).click({ noWaitAfter: true })),
  ]);
  const body = JSON.stringify({ ticket: new URL(result).searchParams.get('ticket'), code_verifier: verifier });
  const reply = await sandbox.fetch(`${sandbox.relayUrl}/v1/token`, { method: 'POST', body });
  expect(await reply.json()).toMatchObject({ open_id: openId });
});

test('after a kill, the same profile keeps its data and runs the newest build', async () => {
  const profileDir = tempDir();
  const first = await launch({ profileDir });
  await first.worker.evaluate('chrome.storage.local.set({ note: "kept" })');
  await first.browser.kill();
  await expect(first.browser.context.newPage()).rejects.toThrow();

  const second = await launch({ profileDir, extensionDir: buildExtension(2) });
  expect(await second.worker.evaluate('chrome.storage.local.get()')).toEqual({ note: 'kept' });
  expect(await second.worker.evaluate('self.build')).toBe(2);
});

test('a missing build says how to make one', async () => {
  await expect(launchBrowser({ headless: true, extensionDir: tempDir() })).rejects.toThrow('npm run build');
});

test.runIf(hasXvfb())('a real window has the extension on its toolbar', async () => {
  const xvfb = await startXvfb();
  onTestFinished(xvfb.close);
  const { worker } = await launch({ headless: false, env: { DISPLAY: xvfb.display } });
  expect(await worker.evaluate('chrome.action.getUserSettings()')).toEqual({ isOnToolbar: true });
});
