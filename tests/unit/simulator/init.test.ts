import { expect, test } from 'vitest';
import { API, DAY, fileSource, fixture, MINUTE, PREFIX, PUBLIC_POST, photoBody, startRig } from './rig.ts';

const PHOTO = `${PREFIX}a.jpg`;
const UNAUDITED = '403 unaudited_client_can_only_post_to_private_accounts';

test('neither posting scope implies the other', async () => {
  const rig = await startRig();
  const [drafts, direct] = [rig.account({}, ['video.upload']), rig.account({}, ['video.publish'])];
  const replies = [
    await drafts.call('creator_info/query'),
    await drafts.initVideo(),
    await drafts.call('content/init', photoBody([PHOTO])),
    await direct.initDraft(),
    await direct.call('content/init', photoBody([PHOTO], { post_mode: 'MEDIA_UPLOAD' })),
  ];
  for (const { outcome } of replies) expect(outcome).toBe('401 scope_not_authorized');
});

test('an access token lasts a day', async () => {
  const rig = await startRig();
  const { initVideo } = rig.account();
  await rig.pass(DAY);
  expect((await initVideo()).outcome).toBe('401 access_token_invalid');
});

test('the API sends no CORS headers and needs its trailing slashes', async () => {
  const rig = await startRig();
  const { headers, call } = rig.account();
  const preflight = await rig.send(`${API}/post/publish/video/init/`, { method: 'OPTIONS' });
  expect(preflight.headers.has('access-control-allow-origin')).toBe(false);
  expect((await call('creator_info/query')).headers.has('access-control-allow-origin')).toBe(false);
  expect((await rig.send(`${API}/post/publish/creator_info/query`, { method: 'POST', headers })).status).toBe(404);
});

test.each([
  ['creator_info/query', 20],
  ['video/init', 6],
  ['inbox/video/init', 6],
  ['content/init', 6],
  ['status/fetch', 30],
])('%s allows %i calls a minute for each token', async (path, limit) => {
  const rig = await startRig({ retryAfter: true });
  const { call } = rig.account();
  for (let count = 0; count < limit; count++) expect((await call(path)).outcome).not.toMatch(/^429/);
  const refused = await call(path);
  expect([refused.outcome, refused.headers.get('retry-after')]).toEqual(['429 rate_limit_exceeded', '60']);
  expect((await rig.account().call(path)).outcome).not.toMatch(/^429/);
  await rig.pass(MINUTE);
  expect((await call(path)).outcome).not.toMatch(/^429/);
});

test('repeating an init makes a second post', async () => {
  const rig = await startRig();
  const { initVideo } = rig.account();
  await initVideo();
  await initVideo();
  expect(new Set(rig.simulator.posts().map((post) => post.publishId)).size).toBe(2);
});

test.each<[object, string]>([
  [{ title: '😀'.repeat(1100) }, '200 ok'],
  [{ title: `${'😀'.repeat(1100)}!` }, '400 invalid_params'],
  [{ disable_duet: 'true' }, '400 invalid_params'],
  [{ video_cover_timestamp_ms: 1.5 }, '400 invalid_params'],
  [{ brand_content_toggle: undefined }, '400 invalid_params'],
  [{ brand_content_toggle: true, privacy_level: 'SELF_ONLY' }, '400 invalid_params'],
  [{ privacy_level: 'PUBLIC' }, '400 invalid_params'],
  [{ privacy_level: undefined }, '403 privacy_level_option_mismatch'],
  [{ privacy_level: 'FOLLOWER_OF_CREATOR' }, '403 privacy_level_option_mismatch'],
])('post info is judged field by field (case %#)', async (info, outcome) => {
  const { initVideo } = (await startRig()).account();
  expect((await initVideo(undefined, info)).outcome).toBe(outcome);
});

test.each<[string, object]>([
  ['36 photos', photoBody(Array(36).fill(PHOTO))],
  ['no photos', photoBody([])],
  ['no post info', photoBody([PHOTO], { post_info: undefined, post_mode: 'MEDIA_UPLOAD' })],
  ['a 91-character title', photoBody([PHOTO], { post_info: { ...PUBLIC_POST, title: 'x'.repeat(91) } })],
  ['a file upload', photoBody([PHOTO], { source_info: fileSource(1000) })],
  [
    'a cover past the end',
    photoBody([], { source_info: { source: 'PULL_FROM_URL', photo_images: [PHOTO], photo_cover_index: 1 } }),
  ],
])('a photo post with %s is refused', async (_, body) => {
  expect((await (await startRig()).account().call('content/init', body)).outcome).toBe('400 invalid_params');
});

test('a misplaced field has no effect, or is refused under the strict reading', async () => {
  const rig = await startRig();
  const { call } = rig.account();
  const body = photoBody([PHOTO], { post_info: { ...PUBLIC_POST, is_aigc: true } });
  await call('content/init', body);
  await call('inbox/video/init', { source_info: fileSource(1000), post_info: { title: 'Dropped' } });
  expect(rig.simulator.posts().map(({ settings }) => settings.aiGenerated ?? settings.title)).toEqual([
    undefined,
    undefined,
  ]);
  rig.simulator.readings.unknownFields = 'refused';
  expect((await call('content/init', body)).message).toContain('is_aigc');
});

test('the sixteenth direct post in a day is refused, and creator info says so with HTTP 200', async () => {
  const rig = await startRig();
  const { initVideo, initDraft, call } = rig.account();
  for (let count = 0; count < 15; count++) {
    expect((await initVideo()).outcome).toBe('200 ok');
    await rig.pass(MINUTE);
  }
  expect((await initVideo()).outcome).toBe('403 spam_risk_too_many_posts');
  expect((await call('creator_info/query')).outcome).toBe('200 spam_risk_too_many_posts');
  expect((await initDraft()).outcome).toBe('200 ok');
});

test('a sixth pending draft is refused until one is posted', async () => {
  const rig = await startRig();
  const { initDraft, postVideo } = rig.account();
  const delivered = await postVideo(await fixture('portrait.mp4'), 'draft');
  for (let count = 0; count < 4; count++) await initDraft();
  await rig.pass(MINUTE);
  expect((await initDraft()).outcome).toBe('403 spam_risk_too_many_pending_share');
  rig.simulator.publishDraft(delivered.publishId);
  expect((await initDraft()).outcome).toBe('200 ok');
});

test('the active user cap stops only new creators, and only for a day', async () => {
  const rig = await startRig({}, { activeUserCap: 1 });
  const first = rig.account();
  await first.initVideo();
  expect((await rig.account().initVideo()).outcome).toBe('403 reached_active_user_cap');
  expect((await first.initVideo()).outcome).toBe('200 ok');
  await rig.pass(DAY);
  expect((await rig.account().initVideo()).outcome).toBe('200 ok');
});

test('an unaudited app offers public, yet posts only privately to private accounts', async () => {
  const { creator, call, initVideo, initDraft } = (await startRig({}, { audited: false })).account();
  expect((await call('creator_info/query')).data.privacy_level_options).toContain('PUBLIC_TO_EVERYONE');
  expect((await initVideo(undefined, { privacy_level: 'SELF_ONLY' })).outcome).toBe(UNAUDITED);
  expect((await initDraft()).outcome).toBe('200 ok');
  creator.isPrivate = true;
  expect((await initVideo(undefined, { privacy_level: 'MUTUAL_FOLLOW_FRIENDS' })).outcome).toBe(UNAUDITED);
  expect((await initVideo(undefined, { privacy_level: 'SELF_ONLY' })).outcome).toBe('200 ok');
});

test('a ban also stops drafts, and an old phone app stops photo drafts', async () => {
  const rig = await startRig();
  const postingBlock = 'spam_risk_user_banned_from_posting';
  expect((await rig.account({ postingBlock }).initDraft()).outcome).toBe(`403 ${postingBlock}`);
  const reply = await rig
    .account({ hasOldApp: true })
    .call('content/init', photoBody([PHOTO], { post_mode: 'MEDIA_UPLOAD' }));
  expect(reply.outcome).toBe('400 app_version_check_failed');
});
