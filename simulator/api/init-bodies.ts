import * as v from 'valibot';
import { PRIVACY_LEVELS } from '../world/creator.ts';
import type { World } from '../world/world.ts';
import { invalidParams } from './envelope.ts';

const flag = v.optional(v.boolean());
const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
const int32 = v.pipe(v.number(), v.integer(), v.minValue(-(2 ** 31)), v.maxValue(2 ** 31 - 1));
const url = v.pipe(v.string(), v.url());

const directFields = {
  privacy_level: v.optional(v.picklist(PRIVACY_LEVELS)),
  disable_comment: flag,
  brand_content_toggle: flag,
  brand_organic_toggle: flag,
};

const videoSource = v.variant('source', [
  v.object({ source: v.literal('FILE_UPLOAD'), video_size: count, chunk_size: count, total_chunk_count: count }),
  v.object({ source: v.literal('PULL_FROM_URL'), video_url: url }),
]);

export const directVideoBody = v.object({
  post_info: v.object({
    ...directFields,
    title: v.optional(v.pipe(v.string(), v.maxLength(2200))),
    disable_duet: flag,
    disable_stitch: flag,
    video_cover_timestamp_ms: v.optional(int32),
    is_aigc: flag,
  }),
  source_info: videoSource,
});

export const draftVideoBody = v.object({ source_info: videoSource, post_info: v.optional(v.unknown()) });

export const photoBody = v.object({
  media_type: v.literal('PHOTO'),
  post_mode: v.picklist(['DIRECT_POST', 'MEDIA_UPLOAD']),
  is_aigc: flag,
  post_info: v.object({
    ...directFields,
    title: v.optional(v.pipe(v.string(), v.maxLength(90))),
    description: v.optional(v.pipe(v.string(), v.maxLength(4000))),
    auto_add_music: flag,
  }),
  source_info: v.pipe(
    v.object({
      source: v.literal('PULL_FROM_URL'),
      photo_images: v.pipe(v.array(url), v.minLength(1), v.maxLength(35)),
      photo_cover_index: count,
    }),
    v.check((source) => source.photo_cover_index < source.photo_images.length),
  ),
});

export type VideoSource = v.InferOutput<typeof videoSource>;
export type DirectFields = v.InferOutput<v.ObjectSchema<typeof directFields, undefined>>;

export function parseInit<Schema extends v.GenericSchema>(
  world: World,
  schema: Schema,
  body: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, body);
  if (!result.success) throw invalidParams(world, complaintAbout(result.issues[0].path?.[0]?.key));
  const unknown = world.readings.unknownFields === 'refused' && droppedField(body, result.output);
  if (unknown) throw invalidParams(world, `Unknown field: ${unknown}`);
  return result.output;
}

/** As vague as TikTok, so that no client comes to depend on the message. */
export function complaintAbout(section: unknown): string {
  if (section === 'post_info') return 'The request post info is empty or incorrect';
  if (section === 'source_info') return 'The request source info is empty or incorrect';
  return 'The request body is empty or incorrect';
}

function droppedField(sent: unknown, kept: unknown): string | undefined {
  if (!isRecord(sent) || !isRecord(kept)) return undefined;
  return Object.keys(sent)
    .map((key) => (Object.hasOwn(kept, key) ? droppedField(sent[key], kept[key]) : key))
    .find(Boolean);
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
