import { ALL_FORMATS, BlobSource, CanvasSink, Input, type InputAudioTrack, type InputVideoTrack } from 'mediabunny';

export interface OpenVideo {
  input: Input;
  picture: InputVideoTrack | null;
  sound: InputAudioTrack | null;
  /** The timestamp at which playback begins, which for a broadcast stream is far from zero. */
  origin: number;
}

export async function openVideo(file: Blob): Promise<OpenVideo> {
  const input = new Input({ source: new BlobSource(file), formats: ALL_FORMATS });
  const [picture, sound] = [await input.getPrimaryVideoTrack(), await input.getPrimaryAudioTrack()];
  const origin = Math.max(0, await input.getFirstTimestamp([picture, sound].filter((track) => track !== null)));
  return { input, picture, sound, origin };
}

/** Gives upright frames by their time from the start, or nothing where this browser has no decoder. */
export function frameReader(
  { picture, origin }: OpenVideo,
  height?: number,
): (seconds: number) => Promise<(CanvasImageSource & { width: number; height: number }) | undefined> {
  const sink = picture && new CanvasSink(picture, { height });
  return async (seconds) => {
    const time = Math.max(origin + seconds, (await picture?.getFirstTimestamp()) ?? 0);
    return (await sink?.getCanvas(time).catch(() => null))?.canvas;
  };
}
