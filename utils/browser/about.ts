import browser from 'webextension-polyfill';

export function about(): { version: string; browser: string; redirectUri: string } {
  return {
    version: browser.runtime.getManifest().version,
    browser: navigator.userAgent,
    redirectUri: browser.identity.getRedirectURL(),
  };
}

export function openSettings(): Promise<void> {
  return browser.runtime.openOptionsPage();
}
