import { count, formatClock } from '../text/format.ts';
import { textLimits, videoLimits } from './limits.ts';
import { isBranded, onlyMe, type PostFields, type PostKind, type PostMode } from './post-fields.ts';
import type { Creator } from './replies.ts';
import { brandedNotPrivate, disclosureNeeded, privacyName } from './required-wording.ts';

export interface PostOutline {
  kind: PostKind;
  mode: PostMode;
  fields: PostFields;
  videoSeconds?: number;
}

/** Why TikTok would refuse this post, most pressing first. `creator` matters to a Direct Post only. */
export function postBlockers(post: PostOutline, creator: Creator | undefined): string[] {
  const direct = post.mode === 'direct' ? creator : undefined;
  return [
    ...durationBlockers(post.videoSeconds, direct?.maxVideoSeconds ?? videoLimits.maxSeconds),
    ...textBlockers(post),
    ...(direct ? choiceBlockers(post, direct) : []),
  ];
}

/** The fields as the composer shows them: what the account does not offer appears unchosen. */
export function offeredFields(fields: PostFields, creator: Creator): PostFields {
  return {
    ...fields,
    privacy: creator.privacyOptions.includes(fields.privacy) ? fields.privacy : '',
    allowComment: fields.allowComment && !creator.commentDisabled,
    allowDuet: fields.allowDuet && !creator.duetDisabled,
    allowStitch: fields.allowStitch && !creator.stitchDisabled,
  };
}

function durationBlockers(seconds: number | undefined, limit: number): string[] {
  if (seconds === undefined || seconds <= limit) return [];
  return [`The video lasts ${formatClock(Math.ceil(seconds))}; this account can post up to ${formatClock(limit)}.`];
}

function textBlockers({ kind, mode, fields }: PostOutline): string[] {
  if (kind === 'video') return mode === 'direct' ? overLimit('caption', fields.caption, textLimits.videoCaption) : [];
  return [
    ...overLimit('title', fields.photoTitle, textLimits.photoTitle),
    ...overLimit('description', fields.caption, textLimits.photoDescription),
  ];
}

function overLimit(name: string, text: string, limit: number): string[] {
  if (text.length <= limit) return [];
  return [`The ${name} is ${count(text.length - limit, 'character')} over TikTok’s limit of ${limit}.`];
}

function choiceBlockers({ kind, fields }: PostOutline, creator: Creator): string[] {
  const isVideo = kind === 'video';
  const checks: [boolean, string][] = [
    [fields.disclose && !fields.yourBrand && !fields.brandedContent, disclosureNeeded],
    [!fields.privacy, 'Choose who can view this post.'],
    [
      fields.privacy !== '' && !creator.privacyOptions.includes(fields.privacy),
      `This account can no longer post to “${privacyName(fields.privacy)}”.`,
    ],
    [isBranded(fields) && fields.privacy === onlyMe, brandedNotPrivate],
    [fields.allowComment && creator.commentDisabled, 'This account no longer allows comments.'],
    [isVideo && fields.allowDuet && creator.duetDisabled, 'This account no longer allows Duet.'],
    [isVideo && fields.allowStitch && creator.stitchDisabled, 'This account no longer allows Stitch.'],
  ];
  return checks.filter(([applies]) => applies).map(([, reason]) => reason);
}
