import browser from 'webextension-polyfill';

/** A content script shares the extension's id but has its page's address, and pages are hostile. */
export function isOwnPage(sender: { id?: string; url?: string } | undefined): boolean {
  return sender?.id === browser.runtime.id && sender.url?.startsWith(browser.runtime.getURL('/')) === true;
}
