import browser from 'webextension-polyfill';
import type { Click } from '../finder/report.ts';
import type { MediaKind, WebSource } from '../media/fetch/web-source.ts';
import { t } from '../text/translate.ts';

export type MenuAction = 'send' | 'collect';

export interface MenuClick extends Click, Pick<WebSource, 'frame'> {
  pageUrl: string;
  kind?: MediaKind;
}

export async function createMenus(): Promise<void> {
  await browser.contextMenus.removeAll();
  // To the browser, a click on a background or an overlay is a click on the page.
  const contexts: browser.Menus.ContextType[] = ['image', 'link', 'page', 'frame'];
  browser.contextMenus.create({ id: 'send', title: t('menu_send_to_tiktok'), contexts: [...contexts, 'video'] });
  browser.contextMenus.create({ id: 'collect', title: t('menu_add_to_carousel'), contexts });
}

export function onMenuClick(listener: (action: MenuAction, click: MenuClick) => void): void {
  browser.contextMenus.onClicked.addListener((info, tab) => {
    const { menuItemId, mediaType, srcUrl, linkUrl, pageUrl, frameUrl, frameId = 0, targetElementId } = info;
    if (menuItemId !== 'send' && menuItemId !== 'collect') return;
    const kind = mediaType === 'image' || mediaType === 'video' ? mediaType : undefined;
    listener(menuItemId, {
      kind,
      srcUrl: kind && srcUrl,
      linkUrl,
      targetElementId,
      pageUrl: frameUrl ?? pageUrl ?? 'about:blank',
      frame: tab?.id === undefined || tab.id < 0 ? undefined : { tabId: tab.id, frameId },
    });
  });
}
