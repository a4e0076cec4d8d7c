import { Plus, Star } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Asset, readyMedia } from '../../../utils/media/asset.ts';
import { t } from '../../../utils/text/translate.ts';
import { IconButton } from '../../common/button.tsx';
import { Thumbnail } from '../../common/thumbnail.tsx';
import { PendingIcon } from './pending.tsx';
import { useDragToReorder } from './use-drag-to-reorder.ts';

interface Props {
  assets: Asset[];
  index: number;
  cover: number;
  onShow(index: number): void;
  onMove(from: number, to: number): void;
  onRemove(): void;
  onAdd(): void;
}

const arrowSteps: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

export function PhotoStrip({ assets, index, cover, onShow, onMove, onRemove, onAdd }: Props): VNode {
  const list = useDragToReorder(onMove);
  const keepsFocus = useRef(false);
  const shownId = assets[index]?.id;

  useLayoutEffect(() => {
    const shown = list.current?.children[index]?.querySelector('button');
    shown?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    if (keepsFocus.current) shown?.focus();
    keepsFocus.current = false;
  }, [index, shownId]);

  function onKeyDown(event: KeyboardEvent): void {
    const step = arrowSteps[event.key];
    const isRemoval = event.key === 'Delete' || event.key === 'Backspace';
    if (!isRemoval && !(step && assets[index + step])) return;
    event.preventDefault();
    keepsFocus.current = true;
    if (!step) onRemove();
    else if (event.shiftKey) onMove(index, index + step);
    else onShow(index + step);
  }

  return (
    <div class="photo-strip">
      <ol ref={list} aria-label={t('carousel_photos')}>
        {assets.map((asset, position) => (
          <li key={asset.id}>
            <button
              type="button"
              aria-label={
                position === cover
                  ? t('carousel_cover_label', { position: position + 1, name: asset.name })
                  : t('carousel_photo_label', { position: position + 1, name: asset.name })
              }
              title={t('carousel_reorder_hint')}
              aria-current={position === index}
              tabIndex={position === index ? 0 : -1}
              onClick={() => onShow(position)}
              onKeyDown={onKeyDown}
            >
              {asset.state.status === 'ready' ? (
                <Thumbnail file={readyMedia(asset)?.thumbnail} />
              ) : (
                <span class={`thumbnail ${asset.state.status}`}>
                  <PendingIcon asset={asset} size={16} />
                </span>
              )}
              <span class="photo-number">
                {position + 1}
                {position === cover && <Star size={9} fill="currentColor" />}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <IconButton icon={Plus} label={t('carousel_add_photos')} onClick={onAdd} />
    </div>
  );
}
