import { expect } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { gecko } from '../build/gecko.ts';
import { findExecutable } from './executable.ts';
import { startGatewayProxy } from './firefox-proxy.ts';
import { type Command, type FirefoxTab, firefoxTab } from './firefox-tab.ts';
import type { Sandbox } from './sandbox.ts';

export interface Firefox extends AsyncDisposable {
  /** Opens a web address, or the path of one of the extension's pages, at the popup's size. */
  open(address: string): Promise<FirefoxTab>;
  /** Waits for a tab or window that something else opens. */
  tabAt(urlStart: string): Promise<FirefoxTab>;
  /** Runs the body of an async function in the browser's own window, with `extension` in scope. */
  inBrowserWindow(body: string): Promise<unknown>;
}

interface Bidi {
  send(method: string, params: object): Promise<{ result: unknown }>;
}

interface Tree {
  contexts: { context: string; url: string }[];
}

const uuid = '0c11bfe2-7e57-4000-8000-000000000001';

export function findFirefox(env: NodeJS.ProcessEnv = process.env): string | undefined {
  const { CLIPFERRY_FIREFOX: chosen } = env;
  const usual = ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'];
  const found = (chosen ? [chosen] : usual).map((name) => findExecutable(name, env)).find(Boolean);
  if (chosen && !found) throw new Error(`CLIPFERRY_FIREFOX is ${chosen}, which cannot be run.`);
  return found;
}

function preferences(proxyPort: number): Record<string, unknown> {
  return {
    'extensions.webextensions.uuids': JSON.stringify({ [gecko.id]: uuid }),
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': proxyPort,
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': proxyPort,
    // Each of these is a way around the proxy, or traffic of Firefox's own.
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.dns.disabled': true,
    'network.trr.mode': 5,
    'network.http.http3.enable': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'dom.push.connection.enabled': false,
    // Puppeteer turns off Firefox's partitioning of cookies, which every user has on.
    'network.cookie.cookieBehavior': 5,
  };
}

/** Headless Firefox with the extension, given as a folder or an archive, and no network but the sandbox. */
export async function launchFirefox(sandbox: Sandbox, extensionPath: string): Promise<Firefox> {
  await using started = new AsyncDisposableStack();
  const proxy = started.adopt(await startGatewayProxy(sandbox.gateway), (it) => it.close());
  const launching = launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    acceptInsecureCerts: true,
    // Lets WebDriver into the extension's pages and the browser's own window.
    args: ['--remote-allow-system-access'],
    extraPrefsFirefox: preferences(proxy.port),
    defaultViewport: null,
    timeout: 120_000,
  });
  const browser = started.adopt(await launching, (it) => it.close());
  await browser.installExtension(extensionPath);

  const bidi = (browser as unknown as { connection: Bidi }).connection;
  const send: Command = async (method, params) => (await bidi.send(method, params)).result as never;
  const { contexts } = await send<Tree>('browsingContext.getTree', { 'moz:scope': 'chrome' });
  const ownWindow = firefoxTab(send, contexts[0]?.context ?? '');

  const running = started.move();
  return {
    async open(address): Promise<FirefoxTab> {
      const { context } = await send<{ context: string }>('browsingContext.create', { type: 'tab' });
      await send('browsingContext.setViewport', { context, viewport: { width: 780, height: 580 } });
      const url = new URL(address, `moz-extension://${uuid}/`).href;
      await send('browsingContext.navigate', { context, url, wait: 'complete' });
      return firefoxTab(send, context);
    },
    async tabAt(urlStart): Promise<FirefoxTab> {
      let context = '';
      const look = async (): Promise<string> => {
        const tree = await send<Tree>('browsingContext.getTree', { maxDepth: 0 });
        context = tree.contexts.find(({ url }) => url.startsWith(urlStart))?.context ?? '';
        return context;
      };
      await expect.poll(look, { message: `A tab at ${urlStart}`, timeout: 60_000 }).not.toBe('');
      return firefoxTab(send, context);
    },
    inBrowserWindow: (body) =>
      ownWindow.evaluate(`(async ({ extension }) => { ${body} })(WebExtensionPolicy.getByID('${gecko.id}'))`),
    [Symbol.asyncDispose]: () => running.disposeAsync(),
  };
}
