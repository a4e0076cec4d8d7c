import { isBranded, type PostFields, promotesOwnBrand } from './post-fields.ts';

// TikTok's audit looks for these sentences letter for letter, straight apostrophes included.

export const disclosureNeeded = 'You need to indicate if your content promotes yourself, a third party, or both.';
export const brandedNotPrivate = 'Branded content visibility cannot be set to private.';

export function commercialLabel(fields: PostFields): string | undefined {
  if (isBranded(fields)) return "Your photo/video will be labeled as 'Paid partnership'";
  if (promotesOwnBrand(fields)) return "Your photo/video will be labeled as 'Promotional content'";
  return undefined;
}

const privacyNames = new Map([
  ['PUBLIC_TO_EVERYONE', 'Everyone'],
  ['FOLLOWER_OF_CREATOR', 'Followers'],
  ['MUTUAL_FOLLOW_FRIENDS', 'Friends'],
  ['SELF_ONLY', 'Only me'],
]);

export function privacyName(level: string): string {
  return privacyNames.get(level) ?? level;
}
