import { formatClock, formatDecimal, formatSize } from '../../text/format.ts';
import { type VideoType, videoLimits } from '../../tiktok/limits.ts';

export interface VideoFacts {
  container: string;
  /** Absent when TikTok does not take the container. */
  type: VideoType | undefined;
  codec: string;
  width: number;
  height: number;
  fps: number;
  seconds: number;
}

const acceptedCodecs = ['avc', 'hevc', 'vp8', 'vp9'];

/** Everything TikTok would reject the video for, which it would say only after the upload. */
export function videoFaults(facts: VideoFacts): string[] {
  const { minSide, maxSide, minFps, maxFps, maxSeconds } = videoLimits;
  const sides = [facts.width, facts.height];
  const fps = Number(formatDecimal(facts.fps));
  const checks: [boolean, string][] = [
    [!facts.type, `It is in the ${facts.container} format; TikTok takes MP4, MOV and WebM.`],
    [
      !acceptedCodecs.includes(facts.codec),
      `Its codec is ${facts.codec.toUpperCase()}; TikTok takes H.264, H.265, VP8 and VP9.`,
    ],
    [
      sides.some((side) => side < minSide || side > maxSide),
      `It is ${formatSize(facts)}; TikTok needs ${minSide} to ${maxSide} pixels on each side.`,
    ],
    [fps < minFps || fps > maxFps, `It runs at ${fps} frames a second; TikTok needs ${minFps} to ${maxFps}.`],
    [
      facts.seconds > maxSeconds,
      `It lasts ${formatClock(Math.ceil(facts.seconds))}; TikTok takes up to ${formatClock(maxSeconds)}.`,
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, fault]) => fault);
}
