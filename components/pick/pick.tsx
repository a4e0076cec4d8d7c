import { FolderOpen, ImageOff, LoaderCircle, ShieldOff } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { type PageScan, usePageMedia } from '../../utils/app/use-page-media.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { assetsOf, type Placement } from '../../utils/drafts/placement.ts';
import type { FoundItem } from '../../utils/finder/candidate.ts';
import { kindOf } from '../../utils/media/asset.ts';
import { count } from '../../utils/text/format.ts';
import { Button } from '../common/button.tsx';
import { EmptyState } from '../common/empty-state.tsx';
import { OtherSources } from './other-sources.tsx';
import { Tile } from './tile.tsx';
import './pick.css';

export function Pick({ store, onAdded }: { store: Store; onAdded(): void }): VNode {
  const scan = usePageMedia();
  const [selected, setSelected] = useState<FoundItem[]>([]);
  const [draft] = store.drafts;
  const collected = draft ? assetsOf(draft, store.assets) : [];
  const hasCarousel = collected.length > 0 && collected.every((asset) => kindOf(asset) === 'image');

  // A video is a post of its own, so it is never selected with anything else.
  function toggle(item: FoundItem): void {
    if (selected.includes(item)) setSelected(selected.filter((other) => other !== item));
    else setSelected([...selected.filter(({ kind }) => kind === 'image' && item.kind === 'image'), item]);
  }

  async function add(placement: Placement): Promise<void> {
    if (scan.status !== 'found') return;
    const sources = selected.map(({ urls, kind }) => ({ urls, kind, pageUrl: scan.pageUrl }));
    if (await act('addFromWeb', { sources, placement })) onAdded();
  }

  const isVideo = selected[0]?.kind === 'video';
  return (
    <div class="pick">
      {scan.status === 'found' && scan.items.length > 0 ? (
        <ul class="pick-grid" aria-label="Media on this page">
          {scan.items.map((item) => (
            <Tile key={item.urls[0]} item={item} position={selected.indexOf(item) + 1} onToggle={() => toggle(item)} />
          ))}
        </ul>
      ) : (
        <NothingToPick status={scan.status} />
      )}
      <footer class="pick-footer">
        {selected.length === 0 ? (
          <OtherSources hasCarousel={hasCarousel} onAdded={onAdded} />
        ) : (
          <>
            <p role="status">{count(selected.length, isVideo ? 'video' : 'photo')} selected</p>
            <Button look="quiet" onClick={() => setSelected([])}>
              Clear
            </Button>
            {hasCarousel && !isVideo && <Button onClick={() => add('collect')}>Add to carousel</Button>}
            <Button look="primary" onClick={() => add('send')}>
              {hasCarousel ? 'Start a new post' : 'Continue'}
            </Button>
          </>
        )}
      </footer>
    </div>
  );
}

function NothingToPick({ status }: { status: PageScan['status'] }): VNode {
  switch (status) {
    case 'scanning':
      return (
        <div class="empty-state" role="status" aria-label="Looking for media">
          <LoaderCircle class="spin" />
        </div>
      );
    case 'no-page':
      return (
        <EmptyState
          icon={FolderOpen}
          title="Choose what to post"
          text="Choose files or paste an address below. To pick from a page, open Clipferry from the toolbar there."
        />
      );
    case 'unreadable':
      return (
        <EmptyState
          icon={ShieldOff}
          title="This page cannot be read"
          text="The browser keeps extensions out of its own pages, its store and its PDF viewer. You can still choose files below."
        />
      );
    case 'found':
      return (
        <EmptyState icon={ImageOff} title="No images or videos here" text="Try another page, or choose files below." />
      );
  }
}
