import { type BrowserOptions, type ExtensionBrowser, launchBrowser } from '../sandbox/browser.ts';
import { type Sandbox, startSandbox } from '../sandbox/sandbox.ts';

export interface Simulation extends AsyncDisposable {
  sandbox: Sandbox;
  browser: ExtensionBrowser;
}

/** A browser with the built extension, in which TikTok's names lead to the simulator and no others resolve. */
export async function startSimulation(options: BrowserOptions): Promise<Simulation> {
  await using started = new AsyncDisposableStack();
  const sandbox = started.adopt(await startSandbox(), (it) => it.close());
  const browser = started.adopt(await launchBrowser({ ...options, args: sandbox.browserArgs }), (it) => it.close());
  const running = started.move();
  return { sandbox, browser, [Symbol.asyncDispose]: () => running.disposeAsync() };
}
