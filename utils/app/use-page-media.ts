import { useEffect, useState } from 'preact/hooks';
import { findPageMedia, type PageMedia } from '../browser/page-media.ts';
import { sourceTabId } from './surface.ts';

export type PageScan = { status: 'scanning' | 'no-page' | 'unreadable' } | ({ status: 'found' } & PageMedia);

async function scan(): Promise<PageScan> {
  const tabId = await sourceTabId();
  if (tabId === undefined) return { status: 'no-page' };
  const media = await findPageMedia(tabId);
  return media ? { status: 'found', ...media } : { status: 'unreadable' };
}

export function usePageMedia(): PageScan {
  const [result, setResult] = useState<PageScan>({ status: 'scanning' });
  useEffect(() => void scan().then(setResult), []);
  return result;
}
