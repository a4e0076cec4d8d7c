import browser from 'webextension-polyfill';
import { tiktokHostPatterns } from '../tiktok/upload-host.ts';

function sitePatterns(hosts: (string | undefined)[]): string[] {
  return hosts.map((host) => `*://${host ?? '*'}/*`);
}

/** With no host, this asks about all sites. */
export function hasSiteAccess(host?: string): Promise<boolean> {
  return browser.permissions.contains({ origins: sitePatterns([host]) });
}

/** Call it straight from a click. The prompt may close the popup, so the background acts on the answer. */
export function requestSiteAccess(hosts: (string | undefined)[]): Promise<boolean> {
  return browser.permissions.request({ origins: sitePatterns(hosts) });
}

export function onSiteAccessGranted(listener: () => void): void {
  browser.permissions.onAdded.addListener(listener);
}

/** Granted at install, but the user can withdraw it in the browser's own settings. */
export function hasApiAccess(): Promise<boolean> {
  return browser.permissions.contains({ origins: tiktokHostPatterns });
}

export function requestApiAccess(): Promise<boolean> {
  return browser.permissions.request({ origins: tiktokHostPatterns });
}
