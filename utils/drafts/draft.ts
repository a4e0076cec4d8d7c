import * as v from 'valibot';
import { defineTable } from '../storage/table.ts';
import { blankFields, postFieldsSchema, postModeSchema } from '../tiktok/post-fields.ts';

const draftSchema = v.object({
  /** Its job takes the same id, which is what keeps a draft from being posted twice. */
  id: v.string(),
  assetIds: v.array(v.string()),
  coverId: v.optional(v.string()),
  mode: postModeSchema,
  /** Local time as `YYYY-MM-DDTHH:mm`; empty until one is chosen, and `null` to post at once. */
  schedule: v.nullable(v.string()),
  fields: postFieldsSchema,
  revision: v.number(),
  /** The draft touched last is the one that the composer shows. */
  touchedAt: v.number(),
});
/** A post being written. Not to be confused with a draft in the TikTok inbox, which is `mode: 'inbox'`. */
export type Draft = v.InferOutput<typeof draftSchema>;

export const draftsTable = defineTable('drafts', draftSchema);

export const draftEditSchema = v.object({
  fields: v.optional(v.partial(postFieldsSchema)),
  mode: v.optional(postModeSchema),
  schedule: v.optional(v.nullable(v.string())),
  coverId: v.optional(v.string()),
  // Relative, so that they cannot undo a photo that another tab added meanwhile.
  move: v.optional(v.object({ assetId: v.string(), to: v.number() })),
  removeId: v.optional(v.string()),
});
export type DraftEdit = v.InferOutput<typeof draftEditSchema>;

export function newDraft(now: number): Draft {
  const id = crypto.randomUUID();
  return { id, assetIds: [], mode: 'direct', schedule: null, fields: blankFields, revision: 0, touchedAt: now };
}

export function applyEdit(draft: Draft, { fields, move, removeId, ...rest }: DraftEdit): Draft {
  let assetIds = draft.assetIds.filter((id) => id !== removeId);
  if (move && assetIds.includes(move.assetId)) {
    assetIds = assetIds.filter((id) => id !== move.assetId).toSpliced(Math.max(0, move.to), 0, move.assetId);
  }
  return { ...draft, ...rest, assetIds, fields: { ...draft.fields, ...fields } };
}

export function coverIndex({ assetIds, coverId }: Draft): number {
  return Math.max(0, assetIds.indexOf(coverId ?? ''));
}

export function hasText({ fields }: Draft): boolean {
  return fields.caption !== '' || fields.photoTitle !== '';
}

export function newestFirst(drafts: Draft[]): Draft[] {
  return drafts.toSorted((a, b) => b.touchedAt - a.touchedAt);
}
