import * as v from 'valibot';

const pictureEntries = {
  /** As people write it: JPEG, MP4. */
  format: v.string(),
  /** As displayed: upright, with square pixels. */
  width: v.number(),
  height: v.number(),
};

const imageFactsSchema = v.object({
  kind: v.literal('image'),
  ...pictureEntries,
  /** The staged file that a browser can decode: the original, or a rendering of it. */
  file: v.string(),
  animation: v.optional(v.object({ frames: v.number(), seconds: v.number() })),
});
export type ImageFacts = v.InferOutput<typeof imageFactsSchema>;

const trackEntries = { codec: v.string(), canDecode: v.boolean() };

const videoFactsSchema = v.object({
  kind: v.literal('video'),
  ...pictureEntries,
  ...trackEntries,
  hasSquarePixels: v.boolean(),
  /** Its frames are stored on their side, or mirrored. */
  isTurned: v.boolean(),
  isHdr: v.boolean(),
  /** The average. */
  fps: v.number(),
  isVariableRate: v.boolean(),
  seconds: v.number(),
  statesDuration: v.boolean(),
  sound: v.optional(v.object(trackEntries)),
});
export type VideoFacts = v.InferOutput<typeof videoFactsSchema>;

/** What the original is, which is all that the planners need. */
export const factsSchema = v.variant('kind', [imageFactsSchema, videoFactsSchema]);
export type Facts = ImageFacts | VideoFacts;
