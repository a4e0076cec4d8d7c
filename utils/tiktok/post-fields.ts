import * as v from 'valibot';

export const postModeSchema = v.picklist(['direct', 'inbox']);
export type PostMode = v.InferOutput<typeof postModeSchema>;
export type PostKind = 'video' | 'photos';

export const scopeFor: Record<PostMode, string> = { direct: 'video.publish', inbox: 'video.upload' };

export const postFieldsSchema = v.object({
  /** A video's caption or a photo post's description: one field, so it survives a change of media. */
  caption: v.string(),
  photoTitle: v.string(),
  /** Empty until the user chooses. */
  privacy: v.string(),
  allowComment: v.boolean(),
  allowDuet: v.boolean(),
  allowStitch: v.boolean(),
  addMusic: v.boolean(),
  disclose: v.boolean(),
  yourBrand: v.boolean(),
  brandedContent: v.boolean(),
  aiGenerated: v.boolean(),
  coverMs: v.number(),
});
export type PostFields = v.InferOutput<typeof postFieldsSchema>;

/** TikTok's guidelines forbid a default audience and pre-ticked boxes (UX-9, UX-10, UX-12). */
export const blankFields: PostFields = {
  caption: '',
  photoTitle: '',
  privacy: '',
  allowComment: false,
  allowDuet: false,
  allowStitch: false,
  addMusic: false,
  disclose: false,
  yourBrand: false,
  brandedContent: false,
  aiGenerated: false,
  coverMs: 0,
};

export const onlyMe = 'SELF_ONLY';

export function isBranded(fields: PostFields): boolean {
  return fields.disclose && fields.brandedContent;
}

export function promotesOwnBrand(fields: PostFields): boolean {
  return fields.disclose && fields.yourBrand;
}
