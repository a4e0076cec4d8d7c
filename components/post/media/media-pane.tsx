import { ImagePlus } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Draft, DraftEdit } from '../../../utils/drafts/draft.ts';
import { type Asset, isUnfinished, readyMedia } from '../../../utils/media/asset.ts';
import { count, formatBytes, formatClock, formatSize } from '../../../utils/text/format.ts';
import type { PostOutline } from '../../../utils/tiktok/post-rules.ts';
import { Button } from '../../common/button.tsx';
import { Carousel } from './carousel.tsx';
import { VideoPreview } from './video-preview.tsx';
import './media.css';

interface Props {
  draft: Draft;
  assets: Asset[];
  post: PostOutline;
  onEdit(edit: DraftEdit): void;
  onAdd(): void;
}

export function MediaPane({ draft, assets, post, onEdit, onAdd }: Props): VNode {
  const [first] = assets;
  return (
    <section
      class="media-pane"
      aria-label="Preview"
      aria-busy={assets.length < draft.assetIds.length || assets.some(isUnfinished)}
    >
      {!first && (
        <div class="phone">
          <div class="slide">
            <Button icon={ImagePlus} onClick={onAdd}>
              Add media
            </Button>
          </div>
        </div>
      )}
      {first && post.kind === 'video' && (
        <VideoPreview asset={first} post={post} onCover={(coverMs) => onEdit({ fields: { coverMs } })} />
      )}
      {first && post.kind === 'photos' && <Carousel draft={draft} assets={assets} onEdit={onEdit} onAdd={onAdd} />}
      <p class="hint media-summary">{summary(assets)}</p>
    </section>
  );
}

function summary(assets: Asset[]): string {
  const ready = assets.flatMap((asset) => readyMedia(asset) ?? []);
  const [only] = ready;
  if (only && assets.length === 1) {
    const facts = only.kind === 'video' ? [formatClock(only.seconds), formatBytes(only.bytes)] : [];
    const picture = only.changes.length > 0 ? only.changes : [formatSize(only)];
    return [...picture, ...facts, ...only.warnings].join(' · ');
  }
  const changed = ready.filter(({ changes }) => changes.length > 0).length;
  return changed > 0 ? `${count(changed, 'photo')} will be resized to fit TikTok` : '';
}
