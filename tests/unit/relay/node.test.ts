import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { diskStorage } from '../../../relay/node/disk-storage.ts';
import { startSandbox } from '../../../scripts/sandbox/sandbox.ts';
import { tightLimit } from './platforms/platform.ts';
import { jpeg, minute, tempDir, testOn, testRelay } from './test-relay.ts';
import './conformance/suite.ts';
import { onNode } from './platforms/node.ts';

testOn(() => onNode);

test('one account can host and delete twenty full carousels within a minute', async () => {
  const relay = testRelay();
  const session = await relay.session();
  const statuses = new Set();
  for (let carousel = 0; carousel < 20; carousel++) {
    const hosted = await Promise.all(Array.from({ length: 35 }, () => relay.upload(session, jpeg)));
    const deleted = await Promise.all(hosted.map(async (reply) => relay.remove(session, (await reply.json()).id)));
    for (const { status } of [...hosted, ...deleted]) statuses.add(status);
  }
  expect([...statuses]).toEqual([201, 204]);
});

test('a rate limit lifts in the next minute', async () => {
  const relay = testRelay();
  relay.conditions.tight = true;
  for (let count = 0; count < tightLimit; count++) expect((await relay.request('/v1/check')).status).toBe(200);
  expect((await relay.request('/v1/check')).status).toBe(429);
  relay.conditions.now += minute;
  expect((await relay.request('/v1/check')).status).toBe(200);
});

test('the disk refuses a key that leaves its folder, and keeps no empty folders', async () => {
  const dataDir = tempDir();
  const disk = diskStorage(dataDir);
  await expect(disk.read('v1/../../outside')).rejects.toThrow('Not a storage key');
  await disk.put('v1/photos/ada/one', '');
  await disk.delete('v1/photos/ada/one');
  expect(readdirSync(join(dataDir, 'v1/photos'))).toEqual([]);
});

test('the simulator pulls a hosted photo, and its webhooks come back as events', async () => {
  const { fetch, relayUrl, simulator, close } = await startSandbox();
  onTestFinished(close);
  async function call(url: string, token: string, body?: BodyInit) {
    const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json; charset=UTF-8' };
    return (await fetch(url, { method: body ? 'POST' : 'GET', headers, body })).json();
  }
  const tokens = await call(
    `${relayUrl}/v1/refresh`,
    '',
    JSON.stringify(simulator.issueTokens(simulator.addCreator())),
  );
  const photo = await call(`${relayUrl}/v1/photos`, tokens.session, jpeg);
  const draft = JSON.stringify({
    media_type: 'PHOTO',
    post_mode: 'MEDIA_UPLOAD',
    post_info: { title: 'Teal' },
    source_info: { source: 'PULL_FROM_URL', photo_images: [photo.url], photo_cover_index: 0 },
  });
  const { data } = await call('https://open.tiktokapis.com/v2/post/publish/content/init/', tokens.access_token, draft);
  await expect
    .poll(() => call(`${relayUrl}/v1/events`, tokens.session), { timeout: 60_000 })
    .toMatchObject({ events: [{ event: 'inbox_delivered', publishId: data.publish_id }] });
});
