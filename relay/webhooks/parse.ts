import { parse } from 'lossless-json';
import * as v from 'valibot';
import { fingerprint } from '../crypto/bytes.ts';
import type { AccountEvent } from './event.ts';

const eventsByTikTokName = new Map<string, AccountEvent['event']>([
  ['post.publish.failed', 'failed'],
  ['post.publish.complete', 'complete'],
  ['post.publish.inbox_delivered', 'inbox_delivered'],
  ['post.publish.publicly_available', 'publicly_available'],
  // TikTok's documentation has both spellings.
  ['post.publish.no_longer_publicaly_available', 'no_longer_publicly_available'],
  ['post.publish.no_longer_publicly_available', 'no_longer_publicly_available'],
  ['authorization.removed', 'authorization_removed'],
]);

const Envelope = v.object({
  client_key: v.string(),
  event: v.string(),
  create_time: v.pipe(v.string(), v.regex(/^\d{1,11}$/), v.transform(Number)),
  user_openid: v.string(),
  content: v.fallback(v.string(), ''),
});

const detail = v.fallback(v.optional(v.string()), undefined);
const Content = v.fallback(v.object({ publish_id: detail, post_id: detail, reason: detail }), {});

/** Undefined for anything but a known event that is addressed to this app. */
export async function parseWebhook(
  body: string,
  clientKey: string,
): Promise<{ openId: string; event: AccountEvent } | undefined> {
  const envelope = v.safeParse(Envelope, parseKeepingDigits(body));
  if (!envelope.success || envelope.output.client_key !== clientKey) return undefined;
  const { event: name, create_time: seconds, user_openid: openId, content } = envelope.output;
  const event = eventsByTikTokName.get(name);
  if (!event) return undefined;

  const { publish_id: publishId, post_id: postId, reason } = v.parse(Content, parseKeepingDigits(content));
  // TikTok gives events no id. One made from their meaning is the same for every delivery.
  const id = await fingerprint(JSON.stringify([openId, event, seconds, publishId, postId, reason]));
  return { openId, event: { id, event, createdAt: seconds * 1000, publishId, postId, reason } };
}

/** Numbers become strings, because a post id has more digits than a JavaScript number holds. */
function parseKeepingDigits(text: string): unknown {
  try {
    return parse(text, null, { parseNumber: (digits) => digits });
  } catch {
    return undefined;
  }
}
