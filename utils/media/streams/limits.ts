import { formatBytes, formatClock } from '../../text/format.ts';
import { videoLimits } from '../../tiktok/limits.ts';
import { refusal, useTheFile } from '../refusal.ts';

export const streamLimits = {
  manifestBytes: 4_000_000,
  /** In the picture or in the sound. */
  segments: 5000,
  renditions: 500,
  /** A playlist of playlists of playlists of segments. */
  nesting: 3,
  /** These are decrypted in memory. */
  encryptedSegmentBytes: 64_000_000,
} as const;

const useTheOriginal = 'Post the original video file instead.';

export function overLimit(what: string): Error {
  return refusal('stream_limit', `This stream ${what}.`, useTheOriginal);
}

export function manifestTooLarge(): Error {
  return overLimit(`has a manifest of over ${formatBytes(streamLimits.manifestBytes)}`);
}

export function assertSegmentCount(count: number): void {
  if (!(count <= streamLimits.segments)) throw overLimit(`has more than ${streamLimits.segments} segments`);
}

export function assertDuration(seconds: number): void {
  // Manifests round each segment, so a borderline one is left to the check of the finished file.
  if (seconds <= videoLimits.maxSeconds * 1.02) return;
  throw overLimit(`lasts ${formatClock(seconds)}; TikTok takes up to ${formatClock(videoLimits.maxSeconds)}`);
}

export function protectedStream(): Error {
  return refusal('drm', 'This stream is protected by DRM, which Clipferry does not remove.', useTheOriginal);
}

export function liveStream(): Error {
  return refusal('live_stream', 'This is a live stream, which has no end yet.', 'Post its recording once it is over.');
}

export function brokenStream(what: string): Error {
  return refusal('broken_stream', `This stream cannot be read: ${what}.`, useTheFile);
}

export function noPicture(): Error {
  return refusal('audio_only', 'This stream has sound but no picture.', 'Choose a video.');
}
