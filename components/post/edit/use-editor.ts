import { useState } from 'preact/hooks';
import { act } from '../../../utils/app/act.ts';
import type { Asset } from '../../../utils/media/asset.ts';
import type { Edits } from '../../../utils/media/plan/edits.ts';

interface Editing {
  edits: Edits;
  change(patch: Partial<Edits>, alsoFrame?: string[]): void;
}

/** Every change is stored as it is made, so closing the popup loses none. */
export function useEditor(asset: Asset): Editing {
  const [edits, setEdits] = useState(asset.edits);
  return {
    edits,
    change: (patch, alsoFrame = []) => {
      const next = { ...edits, ...patch };
      setEdits(next);
      void act('editAsset', { assetId: asset.id, edits: next, alsoFrame });
    },
  };
}
