import * as v from 'valibot';
import browser from 'webextension-polyfill';
import { type FoundItem, foundItemsSchema } from '../finder/candidate.ts';
import { addressRefusal } from '../media/fetch/address-policy.ts';

export interface PageMedia {
  pageUrl: string;
  items: FoundItem[];
}

/** Resolves with `undefined` for a page that extensions may not read. */
export async function findPageMedia(tabId: number): Promise<PageMedia | undefined> {
  const frames = await browser.scripting.executeScript({ target: { tabId }, files: ['/finder.js'] }).catch(() => []);
  const found = v.safeParse(foundItemsSchema, frames[0]?.result);
  // The browser, not the page, says where the page is.
  const pageUrl = found.success ? (await browser.tabs.get(tabId)).url : undefined;
  if (!found.success || !pageUrl) return undefined;

  const isAllowed = (url: string | undefined): boolean => url !== undefined && !addressRefusal(url, pageUrl);
  const items = found.output.map((item) => ({
    ...item,
    urls: item.urls.filter(isAllowed),
    previewUrl: isAllowed(item.previewUrl) ? item.previewUrl : undefined,
  }));
  return { pageUrl, items: items.filter(({ urls }) => urls.length > 0) };
}
