import { request } from 'undici';
import { expect, test } from 'vitest';
import { createSampleSite } from '../../../simulator/site/site.ts';
import { fixture, HOUR, listen, picture, startRig } from './rig.ts';

const WEB = 'https://www.tiktok.com';

function sources(page: string) {
  return [...page.matchAll(/<(?:img|video) [^>]*src="([^"]+)"/g)].map(([, source]) => source ?? '');
}

test('a post page escapes its caption, plays by range, and needs the exact id', async () => {
  const rig = await startRig();
  const video = await fixture('portrait.mp4');
  const { postIds } = await rig.account().postVideo(video, { title: '<b>bold</b>' });
  const page = await (await rig.send(`${WEB}/@juniper.studio/video/${postIds[0]}`)).text();
  expect(page).toContain('&lt;b&gt;bold');
  expect(page).not.toContain('<b>');
  expect(page).toContain('nothing reaches TikTok');

  const part = await rig.send(WEB + sources(page)[0], { headers: { range: 'bytes=-100' } });
  expect([part.status, Buffer.from(await part.arrayBuffer())]).toEqual([206, video.subarray(-100)]);
  expect((await rig.send(`${WEB}/@juniper.studio/video/${Number(postIds[0])}`)).status).toBe(404);
});

test('a draft posted from the inbox moves to the profile', async () => {
  const rig = await startRig();
  const { publishId } = await rig
    .account()
    .postPhotos([rig.host(await picture(600, 800))], { post_mode: 'MEDIA_UPLOAD' });
  expect(await (await rig.send(`${WEB}/inbox`)).text()).toContain(`action="/inbox/${publishId}"`);
  const location = (await rig.send(`${WEB}/inbox/${publishId}`, { method: 'POST' })).headers.get('location');
  expect(location).toMatch(/^\/@juniper.studio\/photo\/\d{19}$/);
  expect(await (await rig.send(`${WEB}/@juniper.studio`)).text()).toContain(location);
  expect(await (await rig.send(`${WEB}/inbox`)).text()).toContain('No drafts');
});

test('the avatar URL expires after two hours', async () => {
  const rig = await startRig();
  const url = (await rig.account().call('creator_info/query')).data.creator_avatar_url;
  expect((await rig.send(url)).headers.get('content-type')).toBe('image/jpeg');
  await rig.pass(2 * HOUR);
  expect((await rig.send(url)).status).toBe(403);
});

test.each([
  ['/', 'studio.example', 7],
  ['/shop', 'cdn.studio-assets.example', 3],
])('the sample site’s page %s has its media on %s, with ranges and no CORS', async (path, mediaHost, count) => {
  const port = await listen(createSampleSite().listener);
  const get = ({ host, pathname }: URL, headers = {}) =>
    request(`http://127.0.0.1:${port}${pathname}`, { headers: { host, ...headers } });
  const page = new URL(path, 'https://studio.example');
  const media = sources(await (await get(page)).body.text()).map((source) => new URL(source, page));
  expect(media.map((url) => url.host)).toEqual(Array(count).fill(mediaHost));
  for (const url of media) {
    const { statusCode, headers, body } = await get(url, { range: 'bytes=0-9' });
    expect([statusCode, (await body.bytes()).length, headers['access-control-allow-origin']]).toEqual([
      206,
      10,
      undefined,
    ]);
  }
});
