import { Plus, Star } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { type Asset, readyMedia } from '../../../utils/media/asset.ts';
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
      <ol ref={list} aria-label="Photos">
        {assets.map((asset, position) => (
          <li key={asset.id}>
            <button
              type="button"
              aria-label={`Photo ${position + 1}: ${asset.name}${position === cover ? ' (cover)' : ''}`}
              title="Drag, or press Shift and an arrow key, to reorder"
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
      <IconButton icon={Plus} label="Add photos" onClick={onAdd} />
    </div>
  );
}
