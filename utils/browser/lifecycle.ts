import browser from 'webextension-polyfill';

/** The browser starts the background only for events that have a listener, so these matter even when idle. */
export function onInstallOrStartup(listener: () => void): void {
  browser.runtime.onInstalled.addListener(listener);
  browser.runtime.onStartup.addListener(listener);
}
