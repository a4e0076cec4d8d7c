import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { padMp4 } from '../../../scripts/fixtures/pad-mp4.ts';
import type { Readings } from '../../../simulator/simulator.ts';
import { chunkPlanComplaint } from '../../../simulator/transfer/chunk-rules.ts';
import { chunkHeaders, fileSource, fixturePath, HOUR, startRig } from './rig.ts';

const CHUNK = 5_300_000;
const SIZE = 2 * CHUNK + 123;

async function startUpload(readings?: Partial<Readings>) {
  const rig = await startRig(readings);
  const account = rig.account();
  const path = join(rig.dataDir, 'padded.mp4');
  await padMp4(fixturePath('portrait.mp4'), path, SIZE);
  const file = await readFile(path);
  const { upload_url: url, publish_id: id } = (await account.initVideo(fileSource(SIZE, CHUNK))).data;
  const putFirst = (headers?: object) => rig.put(url, file, 0, CHUNK - 1, headers);
  return { ...rig, ...account, file, url, id, putFirst, putLast: () => rig.put(url, file, CHUNK) };
}

test.each<[string, object, string]>([
  ['a count rounded up', fileSource(25_000_000, 10_000_000, 3), 'The total chunk count is invalid'],
  ['over 1000 chunks', fileSource(5_005_000_000, 5_000_000), 'The total chunk count is invalid'],
  ['one chunk smaller than the file', fileSource(15_000_000, 10_000_000), 'The chunk size is invalid'],
  ['a chunk larger than the file', fileSource(1000, 10_000_000, 1), 'The chunk size is invalid'],
  ['chunks under 5 MB', fileSource(8_000_000, 4_000_000), 'The chunk size is invalid'],
  ['one chunk over 64 MB', fileSource(64_000_001), 'The chunk size is invalid'],
  ['an empty file', fileSource(0, 0, 1), 'The video size is invalid'],
])('a plan with %s is refused', async (_, source, message) => {
  expect(await (await startRig()).account().initVideo(source)).toMatchObject({
    outcome: '400 invalid_params',
    message,
  });
});

test('the meaning of a megabyte moves both chunk limits', async () => {
  const { initVideo } = (await startRig({ megabyte: 1_048_576 })).account();
  expect((await initVideo(fileSource(66_259_900))).outcome).toBe('200 ok');
  expect((await initVideo(fileSource(10_000_000, 5_000_000))).outcome).toBe('400 invalid_params');
});

test('ten-million-byte chunks are legal up to 4 GiB under both meanings', async () => {
  const sizes = fc.oneof(fc.integer({ min: 1, max: 130_000_000 }), fc.integer({ min: 1, max: 2 ** 32 }));
  await fc.assert(
    fc.property(sizes, fc.constantFrom(1_000_000, 1_048_576), (size, megabyte) => {
      const chunkSize = size < 20_000_000 ? size : 10_000_000;
      return !chunkPlanComplaint({ size, chunkSize, chunkCount: Math.floor(size / chunkSize) }, megabyte);
    }),
  );
});

test('chunks sent in order arrive byte for byte and start the post', async () => {
  const { putFirst, putLast, status, finish, id, file } = await startUpload({
    uploadHost: 'open-upload.tiktokapis.us',
  });
  const first = await putFirst();
  expect([first.status, first.headers.get('content-range')]).toEqual([206, `bytes 0-${CHUNK}/${SIZE}`]);
  expect((await putLast()).status).toBe(201);
  expect((await status(id)).data).toEqual({ status: 'PROCESSING_UPLOAD', uploaded_bytes: SIZE });
  const post = await finish(id);
  expect(post.status).toBe('PUBLISH_COMPLETE');
  expect(file.equals(await readFile(post.files[0] ?? ''))).toBe(true);
});

test('a chunk out of order or sent again gets 416, and every attempt is recorded', async () => {
  const { simulator, putFirst, putLast } = await startUpload();
  await putLast();
  await putFirst();
  await putFirst();
  expect(simulator.posts()[0]?.chunks).toEqual([
    { first: CHUNK, last: SIZE - 1, status: 416 },
    { first: 0, last: CHUNK - 1, status: 206 },
    { first: 0, last: CHUNK - 1, status: 416 },
  ]);
});

test('under the other readings a resent chunk gets 206 and the range ends on an index', async () => {
  const { putFirst } = await startUpload({ resentChunk: 206, contentRange: 'last-index' });
  await putFirst();
  const again = await putFirst();
  expect([again.status, again.headers.get('content-range')]).toEqual([206, `bytes 0-${CHUNK - 1}/${SIZE}`]);
});

test('of two copies of a chunk sent at once, one is stored', async () => {
  const { putFirst, status, id } = await startUpload();
  const replies = await Promise.all([putFirst(), putFirst()]);
  expect(replies.map((reply) => reply.status).sort()).toEqual([206, 416]);
  expect((await status(id)).data.uploaded_bytes).toBe(CHUNK);
});

test('bad headers, an unplanned range and a short body get 400 and store nothing', async () => {
  const { putFirst, put, url, file, status, id } = await startUpload();
  const replies = [
    await putFirst({ 'content-type': 'application/octet-stream' }),
    await putFirst({ authorization: 'Bearer token' }),
    await putFirst({ 'content-length': '5' }),
    await putFirst(chunkHeaders(0, CHUNK - 1, SIZE + 1)),
    await put(url, file, 0, 999),
    await put(url, file, 0, 999, chunkHeaders(0, CHUNK - 1, SIZE)),
  ];
  for (const reply of replies) expect(reply.status).toBe(400);
  expect((await status(id)).data.uploaded_bytes).toBe(0);
});

test('the upload URL needs its query and lasts an hour', async () => {
  const { put, putFirst, putLast, pass, url, file } = await startUpload();
  expect((await put(url.split('?')[0], file, 0, CHUNK - 1)).status).toBe(404);
  await putFirst();
  await pass(HOUR);
  expect((await putLast()).status).toBe(403);
});

test('an upload can be cancelled only under the reading that allows it', async () => {
  const { simulator, call, putFirst, id } = await startUpload();
  expect((await call('cancel', { publish_id: id })).outcome).toBe('400 publish_not_cancellable');
  simulator.readings.cancelUploads = true;
  expect((await call('cancel', { publish_id: id })).outcome).toBe('200 ok');
  expect((await putFirst()).status).toBe(404);
});
