import { formatClock } from '../text/format.ts';
import { t } from '../text/translate.ts';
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
  return [t('blocker_too_long', { length: formatClock(Math.ceil(seconds)), limit: formatClock(limit) })];
}

function textBlockers({ kind, mode, fields }: PostOutline): string[] {
  if (kind === 'video')
    return mode === 'direct' ? overLimit('blocker_long_caption', fields.caption, textLimits.videoCaption) : [];
  return [
    ...overLimit('blocker_long_title', fields.photoTitle, textLimits.photoTitle),
    ...overLimit('blocker_long_description', fields.caption, textLimits.photoDescription),
  ];
}

function overLimit(
  key: 'blocker_long_caption' | 'blocker_long_title' | 'blocker_long_description',
  text: string,
  limit: number,
): string[] {
  if (text.length <= limit) return [];
  return [t(key, { count: text.length - limit, limit })];
}

function choiceBlockers({ kind, fields }: PostOutline, creator: Creator): string[] {
  const isVideo = kind === 'video';
  const checks: [boolean, string][] = [
    [fields.disclose && !fields.yourBrand && !fields.brandedContent, disclosureNeeded],
    [!fields.privacy, t('blocker_no_audience')],
    [
      fields.privacy !== '' && !creator.privacyOptions.includes(fields.privacy),
      t('blocker_audience_gone', { audience: privacyName(fields.privacy) }),
    ],
    [isBranded(fields) && fields.privacy === onlyMe, brandedNotPrivate],
    [fields.allowComment && creator.commentDisabled, t('blocker_comments_off')],
    [isVideo && fields.allowDuet && creator.duetDisabled, t('blocker_duet_off')],
    [isVideo && fields.allowStitch && creator.stitchDisabled, t('blocker_stitch_off')],
  ];
  return checks.filter(([applies]) => applies).map(([, reason]) => reason);
}
