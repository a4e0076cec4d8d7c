import browser from 'webextension-polyfill';
import type { LoginWindow } from '../accounts/login.ts';

// TikTok's error pages never redirect, so a window left on one would keep the sign-in open for ever.
const patienceMs = 600_000;

export function loginWindow(): LoginWindow {
  return {
    redirectUri: browser.identity.getRedirectURL(),
    open: (url) =>
      new Promise((resolve) => {
        const timer = setTimeout(() => resolve(undefined), patienceMs);
        browser.identity
          .launchWebAuthFlow({ url, interactive: true })
          .then(resolve, () => resolve(undefined))
          .finally(() => clearTimeout(timer));
      }),
  };
}
