import { readFile, writeFile } from 'node:fs/promises';
import { postButton } from '../../scripts/drive/app.ts';
import { inits } from './support/background.ts';
import { composeVideo, postAndReceive, summary } from './support/compose.ts';
import { cardColours, colourError, flashAndBeep, hasFfmpeg, makeCard, quadrants, streamsOf } from './support/ffmpeg.ts';
import { expect, test } from './support/fixtures.ts';
import { fixture } from './support/media.ts';

const x264 = '-c:v libx264 -preset ultrafast';
const vp9 = '-c:v libvpx-vp9 -deadline realtime -cpu-used 8';
const pq = '-color_trc smpte2084 -color_primaries bt2020 -colorspace bt2020nc';
const toPq =
  'zscale=min=170m:tin=iec61966-2-1:pin=bt709:rin=tv:npl=203:t=smpte2084:p=bt2020:m=bt2020nc,format=yuv420p10le';

const repairs = {
  'frame rates': [
    { name: 'slow.mp4', make: { fps: 15, args: x264 }, says: '15 fps → 30 fps', fps: 30 },
    { name: 'fast.mp4', make: { fps: 61, args: x264 }, says: '61 fps → 60 fps', fps: 60 },
    {
      name: 'recording.webm',
      make: { filter: "select='not(between(t,0.3,0.9))'", args: `${vp9} -fps_mode vfr -c:a libopus -live 1` },
      says: 'variable rate → 30 fps · VP9 → H.264 · Opus → AAC',
      fps: 30,
    },
  ],
  'containers and sound': [
    { name: 'surround.mkv', make: { args: `${x264} -c:a ac3 -ac 6` }, says: 'MKV → MP4 · AC-3 → AAC' },
    { name: 'camera.mov', make: { args: `${x264} -c:a pcm_s24le -ar 96000` }, says: 'PCM → AAC' },
    { name: 'broadcast.ts', make: { args: '-c:v libx264 -c:a aac -output_ts_offset 5000' }, says: 'MPEG-TS → MP4' },
    { name: 'old.mkv', make: { args: `${x264} -c:a libvorbis` }, says: 'Vorbis → AAC' },
  ],
  'sizes and colour': [
    { name: 'tiny.mp4', make: { size: '160x120', args: x264 }, says: '160×120 → 480×360' },
    {
      name: 'squeezed.mp4',
      make: { size: '360x360', filter: 'setsar=16/9', args: x264 },
      says: 'square pixels',
      width: 640,
    },
    { name: 'wide.mp4', make: { size: '4200x420', fps: 25, args: x264 }, says: '→ 4096×410', width: 4096, height: 410 },
    // Tone mapping darkens everything alike, to leave room for highlights. Washed-out colours would be off by far more.
    {
      name: 'hdr.webm',
      make: { fps: 15, filter: toPq, args: `${vp9} ${pq} -c:a libopus` },
      says: 'HDR → SDR',
      tolerance: 25,
      white: 170,
    },
  ],
};

for (const [subject, cases] of Object.entries(repairs)) {
  test(`${subject} are repaired, with the picture’s colours and the sound’s timing kept`, async ({
    app,
    simulator,
  }, info) => {
    test.skip(!hasFfmpeg, 'ffmpeg is not installed.');
    for (const { name, make, says, fps, width = 480, height = 360, tolerance = 10, white } of cases) {
      await composeVideo(app, makeCard(info.outputPath(name), make));
      await expect(summary(app)).toContainText(says);
      await expect(app.getByLabel(name)).toHaveJSProperty('videoWidth', width);
      const [received] = await postAndReceive(app, simulator);

      const { video, sound } = streamsOf(received);
      expect([video.codec_name, video.width, video.height, sound.codec_name], name).toEqual([
        'h264',
        width,
        height,
        'aac',
      ]);
      if (fps) expect([video.fps, video.r_frame_rate], name).toEqual([fps, `${fps}/1`]);
      expect.soft(Math.abs(video.duration - 3), name).toBeLessThan(0.1);
      const seen = quadrants(received);
      const gain = white ? Math.min(1.45, cardColours[2][0] / seen[2][0]) : 1;
      expect
        .soft(
          colourError(
            seen.flat().map((value) => value * gain),
            cardColours,
          ),
          name,
        )
        .toBeLessThan(tolerance);
      const { flash, beep } = flashAndBeep(received, white);
      expect.soft(Math.abs(flash - 1.2), name).toBeLessThan(0.07);
      expect.soft(Math.abs(flash - beep), `${name}: flash ${flash}, beep ${beep}`).toBeLessThan(0.035);
    }
  });
}

test('sound alone, and a file cut off anywhere, are refused by name before any init', async ({
  app,
  simulator,
}, info) => {
  await composeVideo(app, fixture('audio-only.mp4'));
  await expect(app.getByRole('alert')).toContainText('This file has sound but no picture. Choose a video.');

  for (const name of ['portrait.mp4', 'portrait.mov', 'portrait.webm', 'clip.mkv']) {
    for (const share of [0.02, 0.7]) {
      const whole = await readFile(fixture(name));
      await writeFile(info.outputPath(`${share}-${name}`), whole.subarray(0, whole.length * share));
      await composeVideo(app, info.outputPath(`${share}-${name}`));
      await expect(app.getByRole('alert')).toContainText(new RegExp(`${share}-${name}: .*cut off`));
      await expect(postButton(app)).toBeDisabled();
    }
  }
  expect(inits(simulator)).toEqual([]);
});
