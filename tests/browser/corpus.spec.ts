import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { frameOf, hasFfmpeg, streamsOf } from './support/ffmpeg.ts';
import { expect, test } from './support/fixtures.ts';
import { corpus, hasCorpus, pixelDifference, sha256 } from './support/media.ts';
import { runTry } from './support/try.ts';

test.skip(!hasCorpus || !hasFfmpeg, 'This needs ffmpeg, and the media corpus beside the project.');
test.describe.configure({ timeout: 600_000 });

async function postAll(folder, info) {
  const entries = JSON.parse(readFileSync(corpus('manifest.json'))).filter(
    // The orientation series is posted as a carousel by another test.
    ({ file }) => file.startsWith(folder) && !file.includes('exif-orientation'),
  );
  const results = await runTry('post', '--out', info.outputDir, ...entries.map(({ file }) => corpus(file)));
  expect(results).toHaveLength(entries.length);
  return results.map((result, index) => ({
    ...entries[index],
    ...result,
    name: basename(result.input),
    received: result.files[0],
  }));
}

test('every real video is posted, untouched if it complies, or is refused by name', async ({}, info) => {
  const refusals = { 'audio-only.mp4': 'no picture', 'theora.ogv': 'Theora', 'high-fps-90.mov': 'no decoder for HEVC' };
  const compliant = /^(h264-aac-.*\.mp4|hevc-no-audio|phone-hevc|long-6min|vp8-vorbis)/;

  for (const { name, input, received, outcome, message, width, height, durationSec, hasAudio } of await postAll(
    'videos/',
    info,
  )) {
    // A browser that can decode HEVC repairs the one that others refuse.
    if (refusals[name] && !(name === 'high-fps-90.mov' && outcome === 'posted')) {
      expect([outcome, message]).toEqual(['refused', expect.stringContaining(refusals[name])]);
      continue;
    }
    expect(outcome, `${name}: ${message}`).toBe('posted');
    expect((await sha256(received)) === (await sha256(input)), name).toBe(compliant.test(name));
    if (compliant.test(name)) continue;

    const { video, sound } = streamsOf(received);
    expect([video.codec_name, sound?.codec_name], name).toEqual(['h264', hasAudio ? 'aac' : undefined]);
    expect(video.width / video.height, name).toBeCloseTo(width / height, 1);
    expect(Math.abs(video.duration - durationSec), name).toBeLessThan(0.15);
    if (!name.includes('hdr')) expect(await pixelDifference(frameOf(received), frameOf(input)), name).toBeLessThan(6);
  }
});

test('every real image is posted, in its own shape and colours, without its metadata', async ({}, info) => {
  for (const { name, input, received, outcome, message, width, height, frames } of await postAll('images/', info)) {
    expect(outcome, `${name}: ${message}`).toBe('posted');
    if (frames > 1) {
      expect(Number(streamsOf(received).video.duration), name).toBeGreaterThanOrEqual(3);
      continue;
    }
    const sent = await sharp(received).metadata();
    expect([sent.format, sent.exif, sent.xmp], name).toEqual(['jpeg', undefined, undefined]);
    if (width) expect(sent.width / sent.height, name).toBeCloseTo(width / height, 2);
    // sharp reads neither HEIC nor BMP, and ffmpeg only the second.
    if (name.endsWith('.heic')) continue;
    let reference = name.endsWith('.bmp') ? frameOf(input) : input;
    // This one states a gamma of 1, which sharp does not apply by itself.
    if (name === 'palette-interlaced.png') reference = await sharp(input).gamma(1, 2.2).png().toBuffer();
    expect.soft(await pixelDifference(received, reference), name).toBeLessThan(name === 'cmyk.jpg' ? 30 : 4);
  }
});
