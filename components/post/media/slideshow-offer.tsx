import { Clapperboard } from 'lucide-preact';
import type { VNode } from 'preact';
import { act } from '../../../utils/app/act.ts';
import { type Asset, arePhotos } from '../../../utils/media/asset.ts';
import { Button } from '../../common/button.tsx';
import { ProblemNote } from '../../common/problem-note.tsx';

export function makeSlideshow(draftId: string): Promise<boolean> {
  return act('setSlideshow', { draftId, secondsEach: 3 });
}

export function SlideshowOffer({ draftId, assets }: { draftId: string; assets: Asset[] }): VNode {
  const problem = {
    message: 'TikTok takes photos only from a public relay.',
    advice: 'You can post them as a video instead.',
  };
  return (
    <ProblemNote problem={problem} isRequest>
      <Button icon={Clapperboard} disabled={!arePhotos(assets)} onClick={() => makeSlideshow(draftId)}>
        Turn into a slideshow
      </Button>
    </ProblemNote>
  );
}
