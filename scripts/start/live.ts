import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { startRelay } from '../../relay/node/server.ts';
import { extensionId, launchBrowser } from '../sandbox/browser.ts';
import { withSandboxIfPossible } from './chromium-sandbox.ts';

const home = '.clipferry';

/** Real TikTok, with a browser profile that is kept so that the sign-in and the history are too. */
export async function runLive(hasDisplay: boolean): Promise<void> {
  if (!hasDisplay) {
    throw new Error(
      '.env has TikTok keys, but signing in needs a display. On a server, use "clipferry relay" or "npm run relay".',
    );
  }
  const { env } = process;
  await using running = new AsyncDisposableStack();
  const relayEnv = {
    ...env,
    RELAY_SECRET: env.RELAY_SECRET?.trim() || keptSecret(),
    RELAY_ALLOWED_EXTENSIONS: [env.RELAY_ALLOWED_EXTENSIONS?.trim(), extensionId].filter(Boolean).join(),
  };
  const relay = running.adopt(await startRelay(relayEnv), (it) => it.close());
  const launched = await withSandboxIfPossible((chromiumSandbox) =>
    launchBrowser({ headless: false, profileDir: resolve(home, 'browser'), chromiumSandbox }),
  );
  const browser = running.adopt(launched, (it) => it.close());

  const page = browser.context.pages()[0] ?? (await browser.context.newPage());
  await page.goto(browser.url('options.html'));
  await page.getByLabel('Relay address').fill(relay.url);
  console.log(`
This is REAL TikTok, with the keys in .env: what you post is posted.
  Your TikTok app must list this redirect URI: ${relay.url}/v1/callback
  Press "Connect TikTok" in the browser that just opened.
Close the browser, or press Ctrl+C, to stop.`);
  await browser.context.waitForEvent('close', { timeout: 0 });
}

function keptSecret(): string {
  const file = `${home}/relay-secret`;
  mkdirSync(home, { recursive: true });
  if (!existsSync(file)) writeFileSync(file, randomBytes(32).toString('hex'), { mode: 0o600 });
  return readFileSync(file, 'utf8');
}
