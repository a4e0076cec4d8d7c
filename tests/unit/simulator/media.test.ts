import { extname } from 'node:path';
import { expect, test } from 'vitest';
import type { Readings } from '../../../simulator/simulator.ts';
import { fixture, picture, startRig } from './rig.ts';

test.each([
  ['portrait.mp4', undefined],
  ['portrait.webm', undefined],
  ['portrait.mov', undefined],
  ['short.mp4', undefined],
  ['long-200s.mp4', undefined],
  ['slow-15fps.mp4', 'frame_rate_check_failed'],
  ['fast-61fps.mp4', 'frame_rate_check_failed'],
  ['tiny.mp4', 'picture_size_check_failed'],
  ['audio-only.mp4', 'file_format_check_failed'],
  ['clip.mkv', 'file_format_check_failed'],
])('%s uploads with 201, then has the fail reason %s', async (name, reason) => {
  const post = await (await startRig()).account().postVideo(await fixture(name));
  expect([post.chunks[0]?.status, post.failReason]).toEqual([201, reason]);
  expect(post.files.map((file) => extname(file))).toEqual([extname(name)]);
});

test('the creator’s maximum length binds direct posts but not drafts', async () => {
  const { postVideo } = (await startRig()).account({ maxVideoSeconds: 180 });
  const video = await fixture('long-200s.mp4');
  expect((await postVideo(video)).failReason).toBe('duration_check_failed');
  expect((await postVideo(video, 'draft')).status).toBe('SEND_TO_USER_INBOX');
});

test.each<[Partial<Readings>, string, string]>([
  [{ minVideoSeconds: 3 }, 'short.mp4', 'duration_check_failed'],
  [{ audioCodecs: 'aac' }, 'portrait.webm', 'file_format_check_failed'],
])('the reading %o fails %s', async (readings, name, reason) => {
  expect((await (await startRig(readings)).account().postVideo(await fixture(name))).failReason).toBe(reason);
});

test('truncated files and files that are not media fail the format check', async () => {
  const rig = await startRig();
  const { postVideo, postPhotos } = rig.account();
  const posts = [
    await postVideo((await fixture('portrait.mp4')).subarray(0, -5000)),
    await postVideo(Buffer.from('<html>Sign in</html>')),
    await postPhotos([rig.host((await picture(1000, 1000)).subarray(0, -2000))]),
    await postPhotos([rig.host(Buffer.alloc(0))]),
    await postPhotos([rig.host(await picture(500, 500, 'png'))]),
  ];
  for (const post of posts) expect(post.failReason).toBe('file_format_check_failed');
});

test.each([
  [1080, 4000, undefined],
  [1920, 1080, undefined],
  [1086, 1448, 'picture_size_check_failed'],
  [1254, 1254, 'picture_size_check_failed'],
])('a carousel with a %i×%i photo has the fail reason %s', async (width, height, reason) => {
  const rig = await startRig();
  const urls = [await picture(941, 1672), await picture(width, height)].map(rig.host);
  expect((await rig.account().postPhotos(urls)).failReason).toBe(reason);
});

test('a photo over 20 MB fails', async () => {
  const rig = await startRig();
  const url = rig.host(Buffer.concat([await picture(500, 500)], 20_000_001));
  expect((await rig.account().postPhotos([url])).failReason).toBe('picture_size_check_failed');
});
