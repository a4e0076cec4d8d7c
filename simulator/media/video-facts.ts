import { type FileHandle, open } from 'node:fs/promises';
import mediaInfoFactory, { type GeneralTrack, type Track, type VideoTrack } from 'mediainfo.js';
import { webmFrameTimes } from './webm-frame-times.ts';

export interface Timing {
  seconds: number;
  frameRate: number;
  /** The lowest and highest rate between two frames, when the rate is not constant. */
  variableRate?: [number, number];
}

export interface VideoFacts {
  extension: string;
  bytes: number;
  damaged: boolean;
  audioCodecs: string[];
  picture?: Timing & { codec: string; width: number; height: number };
}

const EXTENSIONS: Record<string, string> = {
  'MPEG-4': 'mp4',
  QuickTime: 'mov',
  WebM: 'webm',
  Matroska: 'mkv',
  'MPEG-TS': 'ts',
  Ogg: 'ogv',
  AVI: 'avi',
};

export async function measureVideo(path: string): Promise<VideoFacts> {
  const file = await open(path);
  try {
    const { size: bytes } = await file.stat();
    const tracks = await readTracks(file, bytes);
    const general = tracks.find((track) => track['@type'] === 'General');
    const video = tracks.find((track) => track['@type'] === 'Video');
    const extension = extensionOf(general, (await read(file, 4, 4)).toString('latin1') === 'ftyp');
    const needsScan = extension === 'webm' && !(video?.FrameRate_Mode === 'CFR' && video.Duration);
    return {
      extension,
      bytes,
      damaged: general?.extra?.IsTruncated === 'Yes' || Boolean(video?.Encryption),
      audioCodecs: tracks.flatMap((track) => (track['@type'] === 'Audio' ? [track.Format ?? 'unknown'] : [])),
      picture: video && {
        codec: video.Format ?? 'unknown',
        width: video.Width ?? 0,
        height: video.Height ?? 0,
        ...(needsScan ? timingOfFrames(await webmFrameTimes(file, Number(video.ID))) : timingOfTrack(video, general)),
      },
    };
  } finally {
    await file.close();
  }
}

async function readTracks(file: FileHandle, bytes: number): Promise<readonly Track[]> {
  const mediaInfo = await mediaInfoFactory({ format: 'object' });
  try {
    const result = await mediaInfo.analyzeData(bytes, (length, offset) => read(file, offset, length));
    return result.media?.track ?? [];
  } finally {
    mediaInfo.close();
  }
}

async function read(file: FileHandle, offset: number, length: number): Promise<Buffer> {
  const { buffer, bytesRead } = await file.read(Buffer.alloc(length), 0, length, offset);
  return buffer.subarray(0, bytesRead);
}

function extensionOf(general: GeneralTrack | undefined, hasFileTypeBox: boolean): string {
  if (general?.Format_Profile === 'QuickTime') return 'mov';
  // MediaInfo reports an MP4 brand it does not know, such as iso6, as the format.
  return EXTENSIONS[general?.Format ?? ''] ?? (hasFileTypeBox ? 'mp4' : 'bin');
}

function timingOfTrack(video: VideoTrack, general: GeneralTrack | undefined): Timing {
  const seconds = video.Duration ?? general?.Duration ?? 0;
  const frameRate = video.FrameRate ?? (seconds > 0 ? (video.FrameCount ?? 0) / seconds : 0);
  if (video.FrameRate_Mode !== 'VFR') return { seconds, frameRate };
  return {
    seconds,
    frameRate,
    variableRate: [video.FrameRate_Minimum ?? frameRate, video.FrameRate_Maximum ?? frameRate],
  };
}

function timingOfFrames(milliseconds: number[]): Timing {
  const times = milliseconds.toSorted((a, b) => a - b);
  const gaps = times.slice(1).map((time, index) => time - (times[index] ?? 0));
  if (gaps.length === 0) return { seconds: 0, frameRate: 0 };

  const mean = gaps.reduce((total, gap) => total + gap) / gaps.length;
  const [shortest, longest] = [gaps.reduce((a, b) => Math.min(a, b)), gaps.reduce((a, b) => Math.max(a, b))];
  const timing = { seconds: (mean * times.length) / 1000, frameRate: 1000 / mean };
  // Timestamps are whole milliseconds, so even a constant rate wobbles by one.
  return longest - shortest <= 1 ? timing : { ...timing, variableRate: [1000 / longest, 1000 / shortest] };
}
