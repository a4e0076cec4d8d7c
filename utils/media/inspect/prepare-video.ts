import { ALL_FORMATS, BlobSource, CanvasSink, Input, type InputVideoTrack, MP4, QTFF, WEBM } from 'mediabunny';
import { ProblemError } from '../../problems/problem.ts';
import { type VideoType, videoLimits } from '../../tiktok/limits.ts';
import type { Video } from '../asset.ts';
import { refusal } from '../refusal.ts';
import { stagedName } from '../staging.ts';
import { fingerprint } from './fingerprint.ts';
import { stageThumbnail } from './jpeg.ts';
import { type VideoFacts, videoFaults } from './video-faults.ts';

const typeOfFormat = new Map<unknown, VideoType>([
  [MP4, 'video/mp4'],
  [QTFF, 'video/quicktime'],
  [WEBM, 'video/webm'],
]);
const exportAgain = 'Export it as an H.264 MP4 at 30 frames a second.';

export async function prepareVideo(assetId: string, original: Blob, format: string): Promise<Video> {
  const input = new Input({ source: new BlobSource(original), formats: ALL_FORMATS });
  const { track, facts } = await probe(input, format).catch((error: unknown) => {
    if (error instanceof ProblemError) throw error;
    throw refusal(
      'undecodable_video',
      `This ${format} file is damaged, or is a kind that cannot be read.`,
      exportAgain,
    );
  });

  const faults = videoFaults(facts);
  if (faults.length > 0 || !facts.type) {
    throw refusal(
      'outside_limits',
      `TikTok would reject this video. ${faults.join(' ')}`,
      'Export it within those limits.',
    );
  }

  const { advisedMinSeconds } = videoLimits;
  return {
    kind: 'video',
    file: stagedName(assetId, 'original'),
    thumbnail: await firstFrame(assetId, track),
    bytes: original.size,
    width: facts.width,
    height: facts.height,
    type: facts.type,
    seconds: facts.seconds,
    fingerprint: await fingerprint(original),
    changes: [],
    warnings:
      facts.seconds < advisedMinSeconds ? [`TikTok may refuse a video under ${advisedMinSeconds} seconds.`] : [],
  };
}

async function probe(input: Input, container: string): Promise<{ track: InputVideoTrack; facts: VideoFacts }> {
  const track = await input.getPrimaryVideoTrack();
  if (!track) {
    if (container === 'OGV' || !(await input.getPrimaryAudioTrack())) throw new Error('No readable track');
    throw refusal('audio_only', 'This file has sound but no picture.', 'Choose a video.');
  }
  const turned = (await track.getRotation()) % 180 !== 0;
  const [width, height] = [await track.getCodedWidth(), await track.getCodedHeight()];
  const facts: VideoFacts = {
    container,
    type: typeOfFormat.get(await input.getFormat()),
    codec: (await track.getCodec()) ?? 'unknown',
    width: turned ? height : width,
    height: turned ? width : height,
    fps: (await track.computePacketStats()).averagePacketRate,
    seconds: (await input.computeDuration()) - Math.max(0, await input.getFirstTimestamp()),
  };
  return { track, facts };
}

/** TikTok takes HEVC that this browser may not decode, so a missing thumbnail stops nothing. */
async function firstFrame(assetId: string, track: InputVideoTrack): Promise<string | undefined> {
  const frame = await new CanvasSink(track).getCanvas(Math.max(0, await track.getFirstTimestamp())).catch(() => null);
  return frame ? stageThumbnail(assetId, frame.canvas as OffscreenCanvas) : undefined;
}
