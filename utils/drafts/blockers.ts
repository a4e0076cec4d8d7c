import { type Account, canPost, canPostPhotos } from '../accounts/account.ts';
import { type Asset, kindOf, postsAsVideo, readyMedia } from '../media/asset.ts';
import { keptPart } from '../media/plan/plan-video.ts';
import { offeredFields, type PostOutline, postBlockers } from '../tiktok/post-rules.ts';
import type { Creator } from '../tiktok/replies.ts';
import type { Draft } from './draft.ts';
import { scheduleBlockers } from './schedule.ts';

export interface Composition {
  draft: Draft;
  /** In the draft's order. */
  assets: Asset[];
  account: Account;
  creator: Creator | undefined;
}

/** The post as the composer shows it and as it will be sent: only what this account offers. */
export function outline({ draft, assets, account, creator }: Composition): PostOutline {
  const [first] = assets;
  const media = first && readyMedia(first);
  const otherMode = draft.mode === 'direct' ? 'inbox' : 'direct';
  const videoSeconds = media?.kind === 'video' ? media.seconds : first && plannedSeconds(first);
  const fields = creator ? offeredFields(draft.fields, creator) : draft.fields;
  return {
    kind: assets.length === 1 && first && postsAsVideo(first) ? 'video' : 'photos',
    mode: !canPost(account, draft.mode) && canPost(account, otherMode) ? otherMode : draft.mode,
    // A trim can cut away the frame that was chosen.
    fields: fields.coverMs < (videoSeconds ?? 0) * 1000 ? fields : { ...fields, coverMs: 0 },
    videoSeconds,
  };
}

function plannedSeconds({ facts, edits }: Asset): number | undefined {
  return facts?.kind === 'video' ? keptPart(facts.seconds, edits).seconds : undefined;
}

/** Why the draft cannot be posted yet, most pressing first. */
export function draftBlockers(composition: Composition, now: number): string[] {
  const post = outline(composition);
  return [
    ...mediaBlockers(composition.assets),
    ...accountBlockers(composition, post),
    ...postBlockers(post, composition.creator),
    ...scheduleBlockers(composition.draft.schedule, now),
  ];
}

function mediaBlockers(assets: Asset[]): string[] {
  if (assets.length === 0) return ['Add a photo or a video.'];
  const inCarousel = assets.length > 1;
  const faults = assets.flatMap((asset, index) => {
    const label = inCarousel ? `Photo ${index + 1} (${asset.name}): ` : '';
    if (asset.state.status === 'refused') return label + asset.state.problem.message;
    if (asset.state.status === 'needs-access') return `${label}Clipferry needs your permission to fetch it.`;
    return inCarousel && kindOf(asset) === 'video' ? `${label}A carousel holds photos only, and this is a video.` : [];
  });
  return assets.every(readyMedia) ? faults : [...faults, 'Getting the media ready…'];
}

function accountBlockers({ account, creator }: Composition, { kind, mode }: PostOutline): string[] {
  if (!account.tokens) return ['Sign in to TikTok again.'];
  if (!canPost(account, mode)) return ['This account has not allowed Clipferry to post.'];
  if (kind === 'photos' && !canPostPhotos(account)) {
    return ['Photo posts need a relay at a public https address. You can make a slideshow video instead.'];
  }
  return mode === 'direct' && !creator ? ['Checking your TikTok account…'] : [];
}
