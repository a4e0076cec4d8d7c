import * as v from 'valibot';

/** In the order they can happen, which settles ties: TikTok's times are whole seconds. */
const eventNames = [
  'inbox_delivered',
  'complete',
  'publicly_available',
  'no_longer_publicly_available',
  'failed',
  'authorization_removed',
] as const;

export const AccountEvent = v.object({
  id: v.string(),
  event: v.picklist(eventNames),
  createdAt: v.number(),
  publishId: v.optional(v.string()),
  postId: v.optional(v.string()),
  reason: v.optional(v.string()),
});
export type AccountEvent = v.InferOutput<typeof AccountEvent>;

export function oldestFirst(a: AccountEvent, b: AccountEvent): number {
  return (
    a.createdAt - b.createdAt || eventNames.indexOf(a.event) - eventNames.indexOf(b.event) || a.id.localeCompare(b.id)
  );
}
