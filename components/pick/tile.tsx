import { Film, Image, Play } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { FoundItem } from '../../utils/finder/candidate.ts';
import { nameFromUrl } from '../../utils/media/asset.ts';
import { formatClock, formatSize } from '../../utils/text/format.ts';

interface Props {
  item: FoundItem;
  /** Its place in the selection, from 1; 0 when not selected. */
  position: number;
  onToggle(): void;
}

export function Tile({ item, position, onToggle }: Props): VNode {
  const { kind, urls, previewUrl, width, height, seconds } = item;
  const [isBroken, setBroken] = useState(false);
  const name = item.label || nameFromUrl(urls[0] ?? '');
  const Placeholder = kind === 'video' ? Film : Image;

  return (
    <li data-kind={kind} data-urls={JSON.stringify(urls)}>
      <button type="button" class="tile" aria-pressed={position > 0} title={name} onClick={onToggle}>
        <span class="unseen">{`${kind === 'video' ? 'Video' : 'Image'}: ${name}`}</span>
        {isBroken && <Placeholder size={28} />}
        {!isBroken && previewUrl && <img src={previewUrl} alt="" loading="lazy" onError={() => setBroken(true)} />}
        {!isBroken && !previewUrl && (
          <video src={urls[0]} preload="metadata" muted tabIndex={-1} onError={() => setBroken(true)} />
        )}
        <span class="tile-mark">{position || ''}</span>
        <span class="tile-facts">
          {width && height ? <span>{formatSize({ width, height })}</span> : null}
          {kind === 'video' && (
            <span>
              <Play size={10} fill="currentColor" /> {seconds ? formatClock(seconds) : 'Video'}
            </span>
          )}
        </span>
      </button>
    </li>
  );
}
