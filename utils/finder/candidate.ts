import * as v from 'valibot';

export const maxItems = 2000;

const itemSchema = v.object({
  kind: v.picklist(['image', 'video']),
  /** The best version first. */
  urls: v.pipe(v.array(v.string()), v.minLength(1)),
  label: v.string(),
  /** A small picture to show for it. */
  previewUrl: v.optional(v.string()),
  width: v.optional(v.number()),
  height: v.optional(v.number()),
  seconds: v.optional(v.number()),
});
export type FoundItem = v.InferOutput<typeof itemSchema>;

/** What the content script reports. It runs in a hostile page, so this is parsed, not trusted. */
export const foundItemsSchema = v.pipe(v.array(itemSchema), v.maxLength(maxItems));
