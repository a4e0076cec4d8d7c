import { type Conversion, canEncodeVideo, type Output, Quality, type VideoSample, VideoSampleSource } from 'mediabunny';
import type { Progress } from '../../storage/progress.ts';
import type { Size } from '../plan/fit.ts';
import { asPlanes } from './firefox-colour.ts';
import { inviteCollection } from './invite-collection.ts';

/** A picture, and the time until which it is shown. It is made only if a frame falls in that time. */
export interface Shot {
  until: number;
  sample(): VideoSample;
}

export interface Encoding {
  size: Size;
  fps: number;
  /** How many of those frames are not repeats. */
  distinctFps: number;
  seconds: number;
  /** Beyond this bitrate there is nothing more of the original to keep. */
  ampleBitrate?: number;
}

// At this rate ten minutes still fit in TikTok's 4 GB.
const maxBitrate = 40_000_000;
const minBitrate = 1_500_000;

/** About 9 Mbit/s for 1080p at 30 fps. Frames that are closer in time differ less, and repeated ones not at all. */
function qualityFor({ size, distinctFps, ampleBitrate = maxBitrate }: Encoding): Quality {
  const bitrate = Math.min(ampleBitrate, 0.77 * size.width * size.height * Math.sqrt(distinctFps));
  return new Quality({ bitrate: Math.round(Math.min(maxBitrate, Math.max(minBitrate, bitrate))) });
}

export function canEncode(encoding: Encoding): Promise<boolean> {
  return canEncodeVideo('avc', { ...encoding.size, quality: qualityFor(encoding) });
}

/** Writes constant-rate H.264, repeating or skipping shots to suit. The sound is kept in step with the picture. */
export async function encode(
  output: Output,
  encoding: Encoding,
  shots: AsyncIterable<Shot>,
  report: (progress: Progress) => void,
  addSound?: () => Promise<Conversion>,
): Promise<void> {
  const { fps, seconds } = encoding;
  const source = new VideoSampleSource({ codec: 'avc', quality: qualityFor(encoding), keyFrameInterval: 5 });
  output.addVideoTrack(source, { frameRate: fps });
  const sound = await addSound?.();
  await output.start();

  const total = Math.max(2, Math.floor(seconds * fps + 0.01));
  let done = 0;
  // A frame shows what is on screen at its middle, which rounded timestamps cannot tip either way.
  const isDue = ({ until }: Shot): boolean => done < total && (done + 0.49) / fps < until;
  for await (const shot of shots) {
    if (!isDue(shot)) continue;
    using made = shot.sample();
    using sample = import.meta.env.FIREFOX ? asPlanes(made) : made.clone();
    for (; isDue(shot); done++) {
      sample.setTimestamp(done / fps);
      sample.setDuration(1 / fps);
      await source.add(sample);
      if (done % 30 === 0 && sound?.state === 'idle') await sound.execute({ until: done / fps + 1 });
      if (done % 600 === 599) inviteCollection();
      report({ done, total });
    }
    if (done === total) break;
  }
  if (done === 0) throw new Error('No frame was decoded');

  source.close();
  if (sound?.state === 'idle') await sound.execute();
  await output.finalize();
}
