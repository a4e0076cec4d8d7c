import { ChevronLeft, ChevronRight } from 'lucide-preact';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useStagedUrl } from '../../../utils/app/use-staged-url.ts';
import { type Asset, readyMedia } from '../../../utils/media/asset.ts';
import { t } from '../../../utils/text/translate.ts';
import { IconButton } from '../../common/button.tsx';
import { Pending } from './pending.tsx';

interface Props {
  assets: Asset[];
  index: number;
  onShow(index: number): void;
}

const swipePixels = 40;

/** Touch and trackpads swipe by scroll snapping; a mouse swipes by dragging. */
export function Slides({ assets, index, onShow }: Props): VNode {
  const track = useRef<HTMLDivElement>(null);
  const pressedAt = useRef<number | undefined>(undefined);
  const order = assets.map(({ id }) => id).join();

  // Snapping follows a slide when the order changes, so the position is set again then too.
  useLayoutEffect(() => {
    track.current?.scrollTo({ left: index * track.current.clientWidth });
  }, [index, order]);

  function step(by: number): void {
    if (assets[index + by]) onShow(index + by);
  }

  function release({ clientX }: PointerEvent): void {
    const travelled = (pressedAt.current ?? clientX) - clientX;
    pressedAt.current = undefined;
    if (Math.abs(travelled) > swipePixels) step(Math.sign(travelled));
  }

  return (
    <div class="phone">
      <section
        ref={track}
        class="slides"
        aria-label={t('slideshow_slides')}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the arrow keys must reach it.
        tabIndex={0}
        onScrollEnd={({ currentTarget }) => onShow(Math.round(currentTarget.scrollLeft / currentTarget.clientWidth))}
        onPointerDown={({ currentTarget, target, clientX, pointerId }) => {
          if (target instanceof HTMLButtonElement) return;
          pressedAt.current = clientX;
          currentTarget.setPointerCapture(pointerId);
        }}
        onPointerUp={release}
      >
        {assets.map((asset, position) => (
          <Slide key={asset.id} asset={asset} isNear={Math.abs(position - index) <= 2} />
        ))}
      </section>
      {assets.length > 1 && <span class="slide-count">{`${index + 1}/${assets.length}`}</span>}
      {index > 0 && (
        <IconButton
          icon={ChevronLeft}
          label={t('slideshow_previous_photo')}
          data-side="start"
          onClick={() => step(-1)}
        />
      )}
      {index < assets.length - 1 && (
        <IconButton icon={ChevronRight} label={t('slideshow_next_photo')} data-side="end" onClick={() => step(1)} />
      )}
    </div>
  );
}

function Slide({ asset, isNear }: { asset: Asset; isNear: boolean }): VNode {
  const media = readyMedia(asset);
  const url = useStagedUrl(isNear && media?.kind === 'image' ? media.file : media?.thumbnail);
  return (
    <div class="slide">
      {media ? url && <img src={url} alt={asset.name} draggable={false} /> : <Pending asset={asset} />}
    </div>
  );
}
