import { Images, Scissors } from 'lucide-preact';
import type { VNode } from 'preact';
import { act } from '../../../utils/app/act.ts';
import type { Asset } from '../../../utils/media/asset.ts';
import { Button } from '../../common/button.tsx';

const paces = [2, 3, 5, 8];

export function VideoTools({
  draftId,
  asset,
  onOpenEditor,
}: {
  draftId: string;
  asset: Asset;
  onOpenEditor(): void;
}): VNode {
  if (!asset.slideshow) {
    return (
      <Button look="quiet" icon={Scissors} disabled={!asset.facts} onClick={onOpenEditor}>
        Edit video
      </Button>
    );
  }
  return (
    <div class="photo-tools">
      <select
        aria-label="Time for each photo"
        value={asset.slideshow.secondsEach}
        onChange={({ currentTarget }) => act('setSlideshow', { draftId, secondsEach: Number(currentTarget.value) })}
      >
        {paces.map((seconds) => (
          <option key={seconds} value={seconds}>
            {seconds} s each
          </option>
        ))}
      </select>
      <Button look="quiet" icon={Images} onClick={() => act('setSlideshow', { draftId, secondsEach: null })}>
        Back to photos
      </Button>
    </div>
  );
}
