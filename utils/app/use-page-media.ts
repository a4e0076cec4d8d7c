import { useCallback, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { type PageMedia, type PageWatch, watchPageMedia } from '../browser/page-media.ts';
import { sourceTabId } from './surface.ts';

export type PageScan = { status: 'scanning' | 'no-page' | 'unreadable' } | ({ status: 'found' } & PageMedia);

/** Follows the page for as long as the view is open. */
export function usePageMedia(): [PageScan, PageWatch['highlight']] {
  const [scan, setScan] = useState<PageScan>({ status: 'scanning' });
  const watch = useRef<PageWatch>(undefined);

  useLayoutEffect(() => {
    const started = sourceTabId().then((tabId) => {
      if (tabId === undefined) return setScan({ status: 'no-page' });
      watch.current = watchPageMedia(tabId, (media) =>
        setScan(media ? { status: 'found', ...media } : { status: 'unreadable' }),
      );
    });
    return () => void started.then(() => watch.current?.stop());
  }, []);

  return [scan, useCallback((item) => watch.current?.highlight(item), [])];
}
