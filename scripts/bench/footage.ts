import { run } from './rig.ts';

export const artwork = 'simulator/site/media/juniper-valley.jpg';

export function ffmpeg(...args: string[]): Promise<{ stderr: string }> {
  return run('ffmpeg', ['-hide_banner', '-nostats', '-y', ...args]);
}

/** A pan across artwork, with a moving test card on it and a tone, so that no frame repeats another. Or the video `from`, looped. */
export async function makeFootage(
  file: string,
  height: number,
  fps: number,
  seconds: number,
  from?: string,
): Promise<string> {
  const width = (height * 16) / 9;
  const picture = [
    `[0]scale=${width * 1.5}:-2,format=yuv420p,loop=-1:1,setpts=N/${fps}/TB,`,
    `crop=${width}:${height}:(iw-ow)*(1+sin(t/3))/2:(ih-oh)*(1+cos(t/4))/2[pan];`,
    `testsrc2=s=${width / 4}x${height / 4}:r=${fps}[card];[pan][card]overlay=W/8:H/8`,
  ].join('');
  const source = from
    ? ['-stream_loop', '-1', '-i', from, '-vf', `fps=${fps},scale=${width}:${height},setsar=1,format=yuv420p`]
    : ['-framerate', String(fps), '-i', artwork, '-f', 'lavfi', '-i', 'sine=440:r=48000', '-filter_complex', picture];
  await ffmpeg(
    ...source,
    ...['-t', String(seconds), '-c:v', 'libx264', '-preset', 'veryfast', '-crf', '20', '-g', String(2 * fps)],
    ...['-colorspace', 'bt709', '-color_primaries', 'bt709', '-color_trc', 'bt709', '-c:a', 'aac', file],
  );
  return file;
}

export async function repeatFootage(source: string, times: number, ...output: string[]): Promise<void> {
  await ffmpeg('-stream_loop', String(times - 1), '-i', source, '-c', 'copy', ...output);
}
