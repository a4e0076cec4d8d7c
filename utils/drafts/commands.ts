import { type Asset, assetsTable, nameFromUrl, newAsset } from '../media/asset.ts';
import type { WebSource } from '../media/fetch/web-source.ts';
import { readSettings } from '../storage/settings.ts';
import { put, remove } from '../storage/table.ts';
import { applyEdit, type DraftEdit, draftsTable, hasText } from './draft.ts';
import { withDrafts } from './lock.ts';
import { matchCarousel } from './media-commands.ts';
import { type Placement, place } from './placement.ts';
import { withSuggestion } from './suggestion.ts';

export function webAsset(source: WebSource): Asset {
  return newAsset(nameFromUrl(source.urls[0] ?? ''), source);
}

export function fileAsset({ assetId, name }: { assetId: string; name: string }): Asset {
  return newAsset(name, undefined, assetId);
}

export function addMedia(added: Asset[], placement: Placement): Promise<void> {
  return withDrafts(async () => {
    const [drafts, assets, { framing }] = [await draftsTable.all(), await assetsTable.all(), await readSettings()];
    const draft = place(added, placement, drafts, assets, Date.now());
    const before = drafts.find(({ id }) => id === draft.id);
    const inCarousel = draft.assetIds.length > 1;
    await Promise.all(
      added.map((asset) => put(assetsTable, { ...asset, edits: { ...asset.edits, ...framing }, inCarousel })),
    );
    await matchCarousel(draft);
    await put(draftsTable, withSuggestion(before, draft, [...assets, ...added]));
  });
}

/** Resolves with the new revision. An empty edit just brings the draft to the front. */
export function editDraft(draftId: string, edit: DraftEdit): Promise<number> {
  return withDrafts(async () => {
    const assets = edit.removeId ? await assetsTable.all() : undefined;
    const edited = await draftsTable.change(draftId, (draft) => {
      if (!draft) return undefined;
      const applied = { ...applyEdit(draft, edit), revision: draft.revision + 1, touchedAt: Date.now() };
      const next = assets ? withSuggestion(draft, applied, assets) : applied;
      return edit.removeId && next.assetIds.length === 0 && !hasText(next) ? undefined : next;
    });
    if (edited && edit.removeId) await matchCarousel(edited);
    return edited?.revision ?? 0;
  });
}

export function discardDraft(draftId: string): Promise<void> {
  return withDrafts(() => remove(draftsTable, draftId));
}
