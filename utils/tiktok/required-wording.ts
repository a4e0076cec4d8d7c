import { t } from '../text/translate.ts';
import { isBranded, type PostFields, promotesOwnBrand } from './post-fields.ts';

// TikTok's audit looks for these sentences letter for letter, straight apostrophes included.

export const disclosureNeeded = t('required_disclosure_needed');
export const brandedNotPrivate = t('required_branded_not_private');

export function commercialLabel(fields: PostFields): string | undefined {
  if (isBranded(fields)) return t('required_paid_partnership');
  if (promotesOwnBrand(fields)) return t('required_promotional_content');
  return undefined;
}

const privacyNames = new Map([
  ['PUBLIC_TO_EVERYONE', t('audience_everyone')],
  ['FOLLOWER_OF_CREATOR', t('audience_followers')],
  ['MUTUAL_FOLLOW_FRIENDS', t('audience_friends')],
  ['SELF_ONLY', t('audience_only_me')],
]);

export function privacyName(level: string): string {
  return privacyNames.get(level) ?? level;
}
