import { expect, test } from 'vitest';
import { fixture, HOUR, startRig } from './rig.ts';

const video = await fixture('portrait.mp4');

test('post ids are bare numbers that JSON.parse spoils', async () => {
  const { postVideo, status } = (await startRig()).account();
  for (const post of [await postVideo(video), await postVideo(video)]) {
    const { text, data } = await status(post.publishId);
    expect(text).toContain(`"publicaly_available_post_id":[${post.postIds[0]}]`);
    expect(String(data.publicaly_available_post_id[0])).not.toBe(post.postIds[0]);
  }
});

test('a post that is not public has no id', async () => {
  const post = await (await startRig()).account().postVideo(video, { privacy_level: 'SELF_ONLY' });
  expect([post.status, post.postIds]).toEqual(['PUBLISH_COMPLETE', []]);
});

test('the post id can be late, empty or absent', async () => {
  const rig = await startRig({ postId: 'late' });
  const { postVideo, status } = rig.account();
  const { publishId } = await postVideo(video);
  const ids = async () => (await status(publishId)).data.publicaly_available_post_id;
  expect(await ids()).toEqual([]);
  await rig.pass(rig.simulator.readings.latePostIdMs);
  expect(await ids()).toHaveLength(1);
  rig.simulator.readings.postId = 'empty';
  expect(await ids()).toEqual([]);
  rig.simulator.readings.postId = 'absent';
  expect(await ids()).toBeUndefined();
});

test('only the owner can ask about a post', async () => {
  const rig = await startRig();
  const { publish_id } = (await rig.account().initVideo()).data;
  const { status } = rig.account();
  expect((await status(publish_id)).outcome).toBe('400 token_not_authorized_for_specified_publish_id');
  expect((await status('v_pub_file~v2-1.0')).outcome).toBe('400 invalid_publish_id');
});

test('a forced outcome applies to one post, and a failure is still HTTP 200', async () => {
  const { postVideo, status } = (await startRig()).account({ nextOutcome: 'spam_risk_text' });
  const reply = await status((await postVideo(video)).publishId);
  expect(reply).toMatchObject({ outcome: '200 ok', data: { status: 'FAILED', fail_reason: 'spam_risk_text' } });
  expect((await postVideo(video)).status).toBe('PUBLISH_COMPLETE');
});

test('a stuck post stays in processing until access is removed', async () => {
  const rig = await startRig();
  const { creator, postVideo } = rig.account({ nextOutcome: 'stuck' });
  const post = await postVideo(video);
  await rig.pass(10 * HOUR);
  expect(post.status).toBe('PROCESSING_UPLOAD');
  rig.simulator.removeAuthorization(creator);
  expect(post.failReason).toBe('auth_removed');
});

test('one draft can become several posts', async () => {
  const rig = await startRig();
  const post = await rig.account().postVideo(video, 'draft');
  rig.simulator.publishDraft(post.publishId);
  rig.simulator.publishDraft(post.publishId);
  expect([post.status, new Set(post.postIds).size]).toEqual(['PUBLISH_COMPLETE', 2]);
});
