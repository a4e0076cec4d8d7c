import { type Asset, kindOf } from '../media/asset.ts';
import { refusal } from '../problems/problem.ts';
import { photoLimits } from '../tiktok/limits.ts';
import { type Draft, newDraft, newestFirst } from './draft.ts';

/** `send` starts a post of its own; `collect` joins the carousel being built. */
export type Placement = 'send' | 'collect';

export function assetsOf(draft: Draft, assets: Asset[]): Asset[] {
  return draft.assetIds.flatMap((id) => assets.find((asset) => asset.id === id) ?? []);
}

/** The draft that new media belongs in, with it added. No draft's usable media or text is ever displaced. */
export function place(added: Asset[], placement: Placement, drafts: Draft[], assets: Asset[], now: number): Draft {
  const [current, ...older] = newestFirst(drafts);
  const isCarousel = (draft: Draft): boolean => !assetsOf(draft, assets).some((asset) => kindOf(asset) === 'video');
  const isSpent = (draft: Draft): boolean => assetsOf(draft, assets).every(({ state }) => state.status === 'refused');

  const carousel = placement === 'collect' && current ? [current, ...older].find(isCarousel) : undefined;
  const draft = carousel ?? (current && isSpent(current) ? current : newDraft(now));
  const kept = isSpent(draft) ? [] : draft.assetIds;

  assertRoom(kept.length, added.length);
  return {
    ...draft,
    assetIds: [...kept, ...added.map(({ id }) => id)],
    revision: draft.revision + 1,
    touchedAt: Math.max(now, (current?.touchedAt ?? 0) + 1),
  };
}

export function assertRoom(held: number, added: number): void {
  const room = photoLimits.maxCount - held;
  if (added <= room) return;
  const [limit, total] = [photoLimits.maxCount, held + added];
  throw room === 0
    ? refusal('carousel_full', { limit, total })
    : refusal('carousel_overfilled', { limit, total, count: room });
}
