import { findClickedMedia } from '../browser/clicked-media.ts';
import type { MenuAction, MenuClick } from '../browser/menus.ts';
import { openApp } from '../browser/windows.ts';
import { addMedia, webAsset } from '../drafts/commands.ts';
import { obstacleRefusal } from '../finder/listing.ts';
import type { WebSource } from '../media/fetch/web-source.ts';
import { attempt } from '../problems/outcome.ts';
import { refusal } from '../problems/problem.ts';
import { saveSettings } from '../storage/settings.ts';
import type { Services } from './services.ts';

export async function takeFromMenu({ intake }: Services, action: MenuAction, click: MenuClick): Promise<void> {
  const source = await attempt(() => clickedSource(click));
  const added = source.ok ? await attempt(() => addMedia([webAsset(source.value)], action)) : source;
  await saveSettings({ notice: added.ok ? undefined : added.problem });
  void intake.wake();
  // Collecting stays out of the way: the badge counts the photos.
  if (action === 'send' || !added.ok) await openApp(source.ok ? 'post' : 'pick');
}

async function clickedSource(click: MenuClick): Promise<WebSource> {
  const found = await findClickedMedia(click);
  if (typeof found === 'object') {
    const obstacle = obstacleRefusal(found);
    if (obstacle) throw obstacle;
    return found.source;
  }
  const { srcUrl, linkUrl, pageUrl, frame, kind } = click;
  // A picture inside a link is what the user pointed at; the link usually leads to another page.
  const url = srcUrl || linkUrl;
  if (url && (found === 'unreadable' || !srcUrl)) return { urls: [url], pageUrl, frame, kind };
  throw refusal('not_located');
}
