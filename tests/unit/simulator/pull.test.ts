import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { fileResponse } from '../../../simulator/network/file-response.ts';
import type { Readings } from '../../../simulator/simulator.ts';
import { fixture, fixturePath, HOUR, PREFIX, photoBody, picture, startRig } from './rig.ts';

const VIDEO = { source: 'PULL_FROM_URL', video_url: `${PREFIX}video` };

test.each([
  ['https://cdn.shop.example/a.jpg', true],
  ['https://example/a.jpg', false],
  ['https://myshop.example/a.jpg', false],
  ['http://shop.example/a.jpg', false],
  ['https://relay.example/other/a.jpg', false],
  [`${PREFIX}../a.jpg`, false],
])('%s counts as verified: %s', async (url, verified) => {
  const { call } = (await startRig({}, { verifiedDomains: ['shop.example'] })).account();
  expect((await call('content/init', photoBody([url]))).outcome).toBe(
    verified ? '200 ok' : '403 url_ownership_unverified',
  );
});

test('photos are kept in order, each named for what it is', async () => {
  const rig = await startRig();
  const photos = [await picture(941, 1672), await picture(1080, 1080, 'webp')];
  const post = await rig.account().postPhotos(photos.map(rig.host));
  expect(post.status).toBe('PUBLISH_COMPLETE');
  expect(post.files).toEqual([expect.stringMatching(/\.jpg$/), expect.stringMatching(/\.webp$/)]);
  expect(await Promise.all(post.files.map((file) => readFile(file)))).toEqual(photos);
});

test('a redirect is not followed and fails the post', async () => {
  const rig = await startRig();
  const target = rig.host(await picture(500, 500));
  rig.hosted.set(`${PREFIX}moved`, () => Response.redirect(target));
  expect((await rig.account().postPhotos([`${PREFIX}moved`])).failReason).toBe('photo_pull_failed');
  expect(rig.outgoing.map((request) => request.redirect)).toEqual(['manual']);
});

test.each<[Readings['pullStyle'], string[]]>([
  ['get', ['GET']],
  ['head-first', ['HEAD', 'GET']],
  ['twice', ['GET', 'GET']],
  ['ranges', ['bytes=0-63', 'bytes=64-']],
])('the pull style %s gets the same bytes', async (pullStyle, requests) => {
  const rig = await startRig({ pullStyle });
  rig.hosted.set(VIDEO.video_url, (request) => fileResponse(fixturePath('portrait.mp4'), request));
  const { initDraft, finish } = rig.account();
  const post = await finish((await initDraft(VIDEO)).data.publish_id);
  expect(post.status).toBe('SEND_TO_USER_INBOX');
  expect(await readFile(post.files[0] ?? '')).toEqual(await fixture('portrait.mp4'));
  expect(rig.outgoing.map((request) => request.headers.get('range') ?? request.method)).toEqual(requests);
});

test('a download under way can be cancelled once', async () => {
  const rig = await startRig();
  rig.hosted.set(VIDEO.video_url, () => new Response(new ReadableStream()));
  const { initVideo, call, finish } = rig.account();
  const { publish_id } = (await initVideo(VIDEO)).data;
  expect((await call('cancel', { publish_id })).outcome).toBe('200 ok');
  expect((await finish(publish_id)).failReason).toBe('publish_cancelled');
  expect((await call('cancel', { publish_id })).outcome).toBe('400 publish_not_cancellable');
});

test('a download that stalls fails after an hour', async () => {
  const rig = await startRig();
  rig.hosted.set(VIDEO.video_url, () => new Response(new ReadableStream()));
  const { initVideo, status } = rig.account();
  const { publish_id } = (await initVideo(VIDEO)).data;
  rig.jump(HOUR - 1);
  expect((await status(publish_id)).data.status).toBe('PROCESSING_DOWNLOAD');
  rig.jump(1);
  expect((await status(publish_id)).data.fail_reason).toBe('video_pull_failed');
});
