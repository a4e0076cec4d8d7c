import { once } from 'node:events';
import { connect } from 'node:net';
import { expect, test } from 'vitest';
import type { Fault } from '../../../simulator/simulator.ts';
import { chunkHeaders, fileSource, fixture, listen, startRig } from './rig.ts';

const video = await fixture('portrait.mp4');

async function startUpload(fault?: Fault) {
  const rig = await startRig();
  const { initVideo, status } = rig.account();
  const { upload_url: url, publish_id } = (await initVideo(fileSource(video.length))).data;
  if (fault) rig.simulator.inject(fault);

  async function putOverSocket(body: Uint8Array) {
    const { host, pathname, search } = new URL(url);
    const headers = {
      host,
      connection: 'close',
      'content-length': video.length,
      ...chunkHeaders(0, video.length - 1, video.length),
    };
    const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`);
    const socket = connect(await listen(rig.simulator.listener), '127.0.0.1');
    let reply = '';
    socket.on('data', (data) => {
      reply += data;
    });
    socket.write(Buffer.concat([Buffer.from(`PUT ${pathname}${search} HTTP/1.1\r\n${lines.join('')}\r\n`), body]));
    return { socket, reply: once(socket, 'close').then(() => reply) };
  }

  const stored = async () => (await status(publish_id)).data.uploaded_bytes;
  const lastPut = () => rig.simulator.calls().findLast((call) => call.endpoint === 'upload');
  return { ...rig, url, stored, lastPut, putOverSocket };
}

test('a fault skips, repeats and keeps to its account', async () => {
  const rig = await startRig();
  const [target, other] = [rig.account(), rig.account()];
  rig.simulator.inject({
    endpoint: 'creator-info',
    kind: 'error',
    status: 503,
    skip: 1,
    times: 2,
    openId: target.creator.openId,
  });
  for (const account of [other, target, target, other, target, target]) await account.call('creator_info/query');
  expect(rig.simulator.calls().map((call) => call.status)).toEqual([200, 200, 503, 200, 503, 200]);
});

test.each<[Fault, number]>([
  [{ endpoint: 'upload', kind: 'error', status: 502, body: '<h1>Bad gateway</h1>' }, 0],
  [{ endpoint: 'upload', kind: 'error', status: 502, afterEffect: true }, video.length],
])('an error takes effect only when told to (case %#)', async (fault, bytes) => {
  const { put, url, stored } = await startUpload(fault);
  expect([(await put(url, video)).status, await stored()]).toEqual([502, bytes]);
});

test.each<['lose-reply' | 'cut', number]>([
  ['lose-reply', video.length],
  ['cut', 0],
])('%s rejects like a broken connection and stores %i bytes', async (kind, bytes) => {
  const { put, url, stored } = await startUpload({ endpoint: 'upload', kind });
  await expect(put(url, video)).rejects.toThrow(TypeError);
  expect(await stored()).toBe(bytes);
});

test('a stalled chunk goes on when released', async () => {
  const gate = Promise.withResolvers<void>();
  const { putOverSocket, stored, lastPut } = await startUpload({
    endpoint: 'upload',
    kind: 'stall',
    until: gate.promise,
  });
  const { reply } = await putOverSocket(video);
  await expect.poll(lastPut, { timeout: 60_000 }).toMatchObject({ code: 'pending', fault: 'stall' });
  expect(await stored()).toBe(0);
  gate.resolve();
  expect(await reply).toMatch(/^HTTP\/1.1 201/);
});

test('a stall ends without effect when the client gives up', async () => {
  const { send, url, stored, lastPut } = await startUpload({ endpoint: 'upload', kind: 'stall' });
  const client = new AbortController();
  const headers = chunkHeaders(0, video.length - 1, video.length);
  const sending = send(url, { method: 'PUT', headers, body: new Uint8Array(video), signal: client.signal });
  await expect.poll(lastPut, { timeout: 60_000 }).toBeDefined();
  client.abort();
  await expect(sending).rejects.toMatchObject({ name: 'AbortError' });
  expect(await stored()).toBe(0);
});

test('on a socket, a lost reply breaks off inside the headers unless it is silent', async () => {
  const loud = await startUpload({ endpoint: 'upload', kind: 'lose-reply' });
  expect(await (await loud.putOverSocket(video)).reply).toMatch(/^HTTP\/1.1 200 OK\r\n[^\r]+$/);
  const silent = await startUpload({ endpoint: 'upload', kind: 'lose-reply', silent: true });
  expect(await (await silent.putOverSocket(video)).reply).toBe('');
  expect([await loud.stored(), await silent.stored()]).toEqual([video.length, video.length]);
});

test('a chunk the client cuts short is not stored, and can be sent again', async () => {
  const { putOverSocket, put, url, stored, lastPut } = await startUpload();
  const { socket } = await putOverSocket(video.subarray(0, 5000));
  await expect.poll(lastPut, { timeout: 60_000 }).toBeDefined();
  socket.destroy();
  await expect.poll(lastPut, { timeout: 60_000 }).toMatchObject({ status: 0, code: 'cut' });
  expect(await stored()).toBe(0);
  expect((await put(url, video)).status).toBe(201);
});

test('an early refusal reaches a client that is still sending', async () => {
  const { simulator, putOverSocket } = await startUpload();
  simulator.expireUploadUrls();
  expect(await (await putOverSocket(video)).reply).toMatch(/^HTTP\/1.1 403/);
});
