import { type Asset, arePhotos, assetsTable, isUnfinished, newAsset, rerendered } from '../media/asset.ts';
import { type Edits, framingOf } from '../media/plan/edits.ts';
import { type Problem, problemFor } from '../problems/problem.ts';
import { put, update } from '../storage/table.ts';
import { t } from '../text/translate.ts';
import { coverIndex, type Draft, draftsTable } from './draft.ts';
import { withDrafts } from './lock.ts';
import { assetsOf } from './placement.ts';

/** `alsoFrame` names the assets that take the same framing, and keep their own crop and rotation. */
export function editAsset(assetId: string, edits: Edits, alsoFrame: string[]): Promise<unknown> {
  const change = (id: string, patch: Partial<Edits>): Promise<unknown> =>
    update(assetsTable, id, (asset) => {
      const next = { ...asset.edits, ...patch };
      return JSON.stringify(next) === JSON.stringify(asset.edits) ? asset : rerendered({ ...asset, edits: next });
    });
  return withDrafts(() =>
    Promise.all([change(assetId, edits), ...alsoFrame.map((id) => change(id, framingOf(edits)))]),
  );
}

const cancelled: Problem = problemFor('cancelled');

export function cancelAsset(assetId: string): Promise<unknown> {
  return update(
    assetsTable,
    assetId,
    (asset): Asset =>
      isUnfinished(asset)
        ? { ...asset, revision: asset.revision + 1, state: { status: 'refused', problem: cancelled } }
        : asset,
  );
}

/** An animation is a video on its own and a still among others, so it follows the size of its draft. */
export async function matchCarousel({ assetIds }: Draft): Promise<void> {
  const inCarousel = assetIds.length > 1;
  await Promise.all(
    assetIds.map((id) =>
      update(assetsTable, id, (asset) => {
        if (asset.inCarousel === inCarousel) return asset;
        const isAnimated = asset.facts?.kind === 'image' && asset.facts.animation;
        return isAnimated ? rerendered({ ...asset, inCarousel }) : { ...asset, inCarousel };
      }),
    ),
  );
}

/** Turns a draft's photos into a slideshow, changes its pace, or with `null` gives the photos back. */
export function setSlideshow(draftId: string, secondsEach: number | null): Promise<void> {
  return withDrafts(async () => {
    const draft = await draftsTable.get(draftId);
    if (!draft) return;
    const assets = assetsOf(draft, await assetsTable.all());
    const current = assets[0]?.slideshow;
    if (!current && !arePhotos(assets)) return;

    const photoIds = current?.assetIds ?? draft.assetIds;
    let assetIds = photoIds;
    let { fields } = draft;
    if (secondsEach !== null) {
      const slideshow = { ...newAsset(t('slideshow_name')), slideshow: { assetIds: photoIds, secondsEach } };
      assetIds = [(await put(assetsTable, slideshow)).id];
      const coverMs = coverIndex({ ...draft, assetIds: photoIds }) * secondsEach * 1000;
      // A video has no title, so the title joins the caption instead of being dropped unseen.
      const caption = [fields.photoTitle, fields.caption].filter(Boolean).join('\n');
      fields = { ...fields, coverMs, caption, photoTitle: '' };
    }
    await put(draftsTable, { ...draft, assetIds, fields, revision: draft.revision + 1 });
  });
}
