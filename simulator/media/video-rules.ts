import type { Rejection } from '../posts/post.ts';
import type { Readings } from '../world/readings.ts';
import { maxBytes } from './limits.ts';
import type { Timing, VideoFacts } from './video-facts.ts';

const CONTAINERS = ['mp4', 'mov', 'webm'];
const CODECS = ['AVC', 'HEVC', 'VP8', 'VP9'];
const [MIN_SIDE, MAX_SIDE] = [360, 4096];
const [MIN_RATE, MAX_RATE] = [23, 60];
// Rounded timestamps make a true 60 measure as 60.02 or so.
const RATE_TOLERANCE = 0.1;

export function judgeVideo(facts: VideoFacts, maxSeconds: number, readings: Readings): Rejection | undefined {
  const complaint = formatComplaint(facts, readings);
  if (complaint || !facts.picture) return { reason: 'file_format_check_failed', detail: complaint ?? 'No picture' };

  const { width, height, seconds, frameRate, variableRate } = facts.picture;
  if ([width, height].some((side) => side < MIN_SIDE || side > MAX_SIDE)) {
    return { reason: 'picture_size_check_failed', detail: `${width}×${height} pixels` };
  }
  if (!hasLegalRate(facts.picture, readings)) {
    const detail = `${frameRate.toFixed(2)} frames a second${variableRate ? ', variable' : ''}`;
    return { reason: 'frame_rate_check_failed', detail };
  }
  if (seconds <= 0 || seconds < readings.minVideoSeconds || seconds > maxSeconds) {
    return { reason: 'duration_check_failed', detail: `${seconds} seconds` };
  }
  return undefined;
}

function formatComplaint(facts: VideoFacts, readings: Readings): string | undefined {
  if (facts.bytes > maxBytes('video', readings)) return 'Over 4 GB';
  if (!CONTAINERS.includes(facts.extension)) return `Container: ${facts.extension}`;
  if (facts.damaged) return 'The file is truncated or encrypted';
  if (facts.picture && !CODECS.includes(facts.picture.codec)) return `Video codec: ${facts.picture.codec}`;
  const foreignAudio = facts.audioCodecs.find((codec) => codec !== 'AAC');
  return readings.audioCodecs === 'aac' && foreignAudio ? `Audio codec: ${foreignAudio}` : undefined;
}

function hasLegalRate({ frameRate, variableRate }: Timing, { variableFrameRate }: Readings): boolean {
  if (variableRate && variableFrameRate === 'refused') return false;
  const rates = variableRate && variableFrameRate === 'extremes' ? variableRate : [frameRate];
  return rates.every((rate) => rate >= MIN_RATE - RATE_TOLERANCE && rate <= MAX_RATE + RATE_TOLERANCE);
}
