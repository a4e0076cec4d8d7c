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

/** The match patterns that the user has granted, and so can withdraw. */
export async function grantedSites(): Promise<string[]> {
  const { origins = [] } = await browser.permissions.getAll();
  const required = browser.runtime.getManifest().host_permissions ?? [];
  return origins.filter((pattern) => !required.includes(pattern));
}

export function withdrawSiteAccess(patterns: string[]): Promise<boolean> {
  return browser.permissions.remove({ origins: patterns });
}

export function watchSiteAccess(listener: () => void): () => void {
  const events = [browser.permissions.onAdded, browser.permissions.onRemoved];
  for (const event of events) event.addListener(listener);
  return () => {
    for (const event of events) event.removeListener(listener);
  };
}

/** Firefox, where TikTok's hosts may have been withheld, allows only one prompt for each click. */
export function requestApiAndSiteAccess(host: string): Promise<boolean> {
  const api = import.meta.env.FIREFOX ? tiktokHostPatterns : [];
  return browser.permissions.request({ origins: [...api, ...sitePatterns([host])] });
}
