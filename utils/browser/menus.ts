import browser from 'webextension-polyfill';
import type { WebSource } from '../media/fetch/web-source.ts';

export type MenuAction = 'send' | 'collect';

export async function createMenus(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({ id: 'send', title: 'Send to TikTok', contexts: ['image', 'video', 'link'] });
  browser.contextMenus.create({ id: 'collect', title: 'Add to carousel', contexts: ['image', 'link'] });
}

export function onMenuClick(listener: (action: MenuAction, source: WebSource) => void): void {
  browser.contextMenus.onClicked.addListener(({ menuItemId, mediaType, srcUrl, linkUrl, pageUrl, frameUrl }) => {
    if (menuItemId !== 'send' && menuItemId !== 'collect') return;
    const kind = mediaType === 'image' || mediaType === 'video' ? mediaType : undefined;
    // A picture inside a link is what the user pointed at; the link usually leads to another page.
    const url = (kind && srcUrl) || linkUrl || '';
    listener(menuItemId, { urls: [url], pageUrl: frameUrl ?? pageUrl ?? 'about:blank', kind });
  });
}
