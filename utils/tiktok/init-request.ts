import type { ChunkPlan } from './chunk-plan.ts';
import { isBranded, type PostFields, type PostMode, promotesOwnBrand } from './post-fields.ts';

export interface InitRequest {
  path: 'video' | 'inbox/video' | 'content';
  body: object;
}

export type VideoSource = { url: string } | { bytes: number; plan: ChunkPlan };

export function videoInit(mode: PostMode, fields: PostFields, source: VideoSource): InitRequest {
  const source_info =
    'url' in source
      ? { source: 'PULL_FROM_URL', video_url: source.url }
      : {
          source: 'FILE_UPLOAD',
          video_size: source.bytes,
          chunk_size: source.plan.chunkSize,
          total_chunk_count: source.plan.chunkCount,
        };
  if (mode === 'inbox') return { path: 'inbox/video', body: { source_info } };

  const post_info = {
    ...directSettings(fields),
    title: fields.caption.toWellFormed(),
    disable_duet: !fields.allowDuet,
    disable_stitch: !fields.allowStitch,
    video_cover_timestamp_ms: Math.round(fields.coverMs),
    is_aigc: fields.aiGenerated,
  };
  return { path: 'video', body: { post_info, source_info } };
}

export function photoInit(mode: PostMode, fields: PostFields, urls: string[], coverIndex: number): InitRequest {
  const body = {
    media_type: 'PHOTO',
    post_mode: mode === 'direct' ? 'DIRECT_POST' : 'MEDIA_UPLOAD',
    // For photos TikTok reads this beside `post_info`, not inside it.
    is_aigc: fields.aiGenerated,
    post_info: {
      title: fields.photoTitle.toWellFormed(),
      description: fields.caption.toWellFormed(),
      ...(mode === 'direct' && { ...directSettings(fields), auto_add_music: fields.addMusic }),
    },
    source_info: { source: 'PULL_FROM_URL', photo_images: urls, photo_cover_index: coverIndex },
  };
  return { path: 'content', body };
}

function directSettings(fields: PostFields): object {
  return {
    privacy_level: fields.privacy,
    disable_comment: !fields.allowComment,
    brand_content_toggle: isBranded(fields),
    brand_organic_toggle: promotesOwnBrand(fields),
  };
}
