import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import type { Readings } from '../../../simulator/simulator.ts';
import { fixture, HOUR, startRig } from './rig.ts';

const webhookUrl = 'https://relay.example/webhook';
const video = await fixture('portrait.mp4');

async function startReceiver(readings: Partial<Readings> = {}, status = 200) {
  const rig = await startRig(readings, { webhookUrl });
  const received: { raw: string; signature: string | null; event: string; content: string }[] = [];
  rig.hosted.set(webhookUrl, async (request) => {
    const raw = await request.text();
    received.push({ raw, signature: request.headers.get('tiktok-signature'), ...JSON.parse(raw) });
    return new Response(null, { status });
  });
  return { ...rig, ...rig.account(), received };
}

test('a draft’s whole life is reported, each event signed over its raw body', async () => {
  const { simulator, creator, postVideo, received } = await startReceiver();
  const { publishId } = await postVideo(video, 'draft');
  simulator.publishDraft(publishId);
  await simulator.settled();
  simulator.makePrivate(publishId);
  await simulator.settled();
  simulator.removeAuthorization(creator);
  await simulator.settled();

  expect(received.map(({ event }) => event)).toEqual([
    'post.publish.inbox_delivered',
    'post.publish.complete',
    'post.publish.publicly_available',
    'post.publish.no_longer_publicaly_available',
    'authorization.removed',
  ]);
  expect(received[2]?.content).toBe(
    `{"publish_id":"${publishId}","post_id":7678907398077074696,"publish_type":"INBOX_SHARE"}`,
  );
  for (const { raw, signature } of received) {
    const time = JSON.parse(raw).create_time;
    expect(signature).toBe(`t=${time},s=${createHmac('sha256', 'secret').update(`${time}.${raw}`).digest('hex')}`);
  }
});

test('anything but 200 is retried with growing gaps, and dropped after 72 hours', async () => {
  const { simulator, postVideo, pass, received } = await startReceiver({}, 204);
  await postVideo(await fixture('tiny.mp4'));
  expect(JSON.parse(received[0]?.content ?? '').reason).toBe('picture_size_check_failed');
  const counts = [];
  for (const gap of [1000, 1000, 1000, 72 * HOUR]) {
    await pass(gap);
    counts.push(received.length);
  }
  expect(counts).toEqual([2, 2, 3, 3]);
  expect(simulator.webhooks()[0]?.state).toBe('dropped');
});

test('events can arrive twice and out of order', async () => {
  const { postVideo, received } = await startReceiver({ webhookDuplicates: true, webhookOrder: 'reversed' });
  await postVideo(video);
  expect(received.map(({ event }) => event.split('.')[2])).toEqual([
    'publicly_available',
    'publicly_available',
    'complete',
    'complete',
  ]);
});
