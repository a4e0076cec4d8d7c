import type { Page } from '@playwright/test';
import { openApp } from '../drive/app.ts';
import { type ExtensionBrowser, launchBrowser } from '../sandbox/browser.ts';
import type { Sandbox } from '../sandbox/sandbox.ts';
import { workDir } from '../sandbox/work-dir.ts';

/** A browser that comes back with the same profile after it is killed. */
export interface Stage extends AsyncDisposable {
  browser: ExtensionBrowser;
  app: Page;
  /** After `browser.kill()`. Opens no window of the extension, so that its jobs have to go on by themselves. */
  relaunch(extensionDir?: string): Promise<void>;
  reopenApp(): Promise<void>;
}

export async function openStage(sandbox: Sandbox): Promise<Stage> {
  const profile = workDir(undefined, 'profile');
  const options = { headless: true, grantAllSites: true, args: sandbox.browserArgs, profileDir: profile.path };
  const browser = await launchBrowser(options);
  const stage: Stage = {
    browser,
    app: await openApp(browser),
    async relaunch(extensionDir): Promise<void> {
      stage.browser = await launchBrowser({ ...options, extensionDir });
    },
    async reopenApp(): Promise<void> {
      stage.app = await openApp(stage.browser);
    },
    async [Symbol.asyncDispose](): Promise<void> {
      await stage.browser.close();
      profile.release();
    },
  };
  return stage;
}
