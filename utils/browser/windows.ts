import browser from 'webextension-polyfill';
import { saveSettings, type View } from '../storage/settings.ts';

export async function openApp(view: View): Promise<void> {
  await saveSettings({ requestedView: view });
  // There is no popup in a window without a toolbar, or when the browser is not in front.
  await browser.action.openPopup().catch(() => openFullTab(view));
}

export async function isPopupOpen(): Promise<boolean> {
  return (await browser.runtime.getContexts({ contextTypes: ['POPUP'] })).length > 0;
}

/** Brings back a popup that a prompt or a login window closed. Someone working in the full tab is left alone. */
export async function reopenPopup(): Promise<void> {
  const [active] = await browser.tabs.query({ active: true, lastFocusedWindow: true });
  const ownTabs = await browser.runtime.getContexts({ contextTypes: ['TAB'] });
  if (!ownTabs.some(({ tabId }) => tabId === active?.id)) await browser.action.openPopup().catch(() => undefined);
}

/** The tab is told which page it came from, so that it can still list that page's media. */
export async function openFullTab(view: View, sourceTabId?: number): Promise<void> {
  const query = new URLSearchParams({ view, ...(sourceTabId !== undefined && { tab: String(sourceTabId) }) });
  await openTab(browser.runtime.getURL(`/app.html?${query}`));
}

export async function openTab(url: string): Promise<void> {
  await browser.tabs.create({ url }).catch(() => browser.windows.create({ url }));
}

export async function activeTabId(): Promise<number | undefined> {
  const [tab] = await browser.tabs.query({ active: true, currentWindow: true });
  return tab?.id;
}

export function openWelcome(): Promise<void> {
  return openTab(browser.runtime.getURL('/welcome.html'));
}
