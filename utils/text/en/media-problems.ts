export const mediaProblems = {
  cancelled: { message: 'You stopped this before it was ready.', advice: 'Try again, or remove it.', remedy: 'retry' },
  carousel_full: {
    message: 'A carousel holds at most {limit} photos, and this would make {total}.',
    advice: 'Remove one first.',
    remedy: 'none',
  },
  carousel_overfilled: {
    code: 'carousel_full',
    message: 'A carousel holds at most {limit} photos, and this would make {total}.',
    advice: {
      one: 'Nothing was added; there is room for {count} photo.',
      other: 'Nothing was added; there is room for {count} photos.',
    },
    remedy: 'none',
  },
  empty: { message: 'The file is empty.', advice: 'Choose another one.', remedy: 'replace-media' },
  playlist_file: {
    message: 'This is the {manifest} playlist of a stream. It lists the video’s pieces but does not hold them.',
    advice: 'Paste the playlist’s web address instead.',
    remedy: 'replace-media',
  },
  other_file_type: {
    code: 'not_media',
    message: 'This is a {format} file, not an image or a video.',
    advice: 'Pick the image or video itself.',
    remedy: 'replace-media',
  },
  web_page: {
    message: 'This is a web page, not an image or a video.',
    advice: 'Pick the image or video itself.',
    remedy: 'replace-media',
  },
  not_media: {
    message: 'This is not an image or a video.',
    advice: 'Pick the image or video itself.',
    remedy: 'replace-media',
  },
  image_too_large: {
    message: 'This image is {size}, over Clipferry’s limit of {maxMegapixels} megapixels.',
    advice: 'Export a smaller version.',
    remedy: 'replace-media',
  },
  image_file_too_large: {
    code: 'image_too_large',
    message: 'This image is {size}, over Clipferry’s limit of {limit} for its kind.',
    advice: 'Export a smaller version.',
    remedy: 'replace-media',
  },
  undecodable_image: {
    message: 'This {format} image is cut off or damaged, or is a kind that cannot be read here.',
    advice: 'Download it again, or export it as JPEG or PNG.',
    remedy: 'replace-media',
  },
  too_long: {
    message: 'It lasts {length}; TikTok takes up to {limit}.',
    advice: 'Trim it to the part that you want.',
    remedy: 'edit',
  },
  no_decoder: {
    message: 'This video must be re-encoded ({faults}), but this browser has no decoder for {codec}.',
    advice: 'Export it as an H.264 MP4 at 30 fps.',
    remedy: 'replace-media',
  },
  no_sound_decoder: {
    message: 'Its sound must be converted, but this browser has no decoder for {codec}.',
    advice: 'Mute it, or export it with AAC sound.',
    remedy: 'edit',
  },
  animation_too_long: {
    code: 'too_long',
    message: 'It lasts {length}; TikTok takes up to {limit}.',
    advice: 'Use a shorter animation.',
    remedy: 'edit',
  },
  too_large: {
    message: 'The file is over TikTok’s limit of {limit}.',
    advice: 'Export a smaller version.',
    remedy: 'replace-media',
  },
  video_lost: {
    code: 'media_lost',
    message: 'The video is no longer in the browser’s storage.',
    advice: 'Pick it again.',
    remedy: 'edit',
  },
  sound_lost: {
    message: 'The sound of this video cannot be converted here ({reason}).',
    advice: 'Mute it, or export it with AAC sound.',
    remedy: 'edit',
  },
  picture_lost: {
    message: 'The picture of this video cannot be converted here ({reason}).',
    advice: 'Export it as an H.264 MP4 at 30 fps.',
    remedy: 'replace-media',
  },
  theora: {
    code: 'no_decoder',
    message: 'This video uses the Theora codec, which browsers no longer decode.',
    advice: 'Export it as an H.264 MP4 at 30 fps.',
    remedy: 'replace-media',
  },
  audio_only: { message: 'This file has sound but no picture.', advice: 'Choose a video.', remedy: 'replace-media' },
  no_encoder: {
    message: 'This needs converting, but this browser cannot encode H.264 at its size.',
    advice: 'Export it as an H.264 MP4 at 30 fps.',
    remedy: 'replace-media',
  },
  truncated: {
    message: 'This video is cut off: the file ends before the video does.',
    advice: 'Download or export it again.',
    remedy: 'replace-media',
  },
  undecodable_video: {
    message: 'This {format} file is cut off or damaged, or is a kind that cannot be read here.',
    advice: 'Download it again, or export it as an H.264 MP4.',
    remedy: 'replace-media',
  },
} as const;
