import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import sharp from 'sharp';
import { chooseAudience, outcomeOf, pasteAddress, pressPost } from '../../scripts/drive/app.ts';
import { padMp4 } from '../../scripts/fixtures/pad-mp4.ts';
import { operatorPrefix, sandboxKeys } from '../../scripts/sandbox/sandbox.ts';
import { callsTo, stagedFiles } from './support/background.ts';
import { compose, composePhotos, composeVideo, readyToPost, sendToInbox } from './support/compose.ts';
import { expect, test } from './support/fixtures.ts';
import { fixture, plainPhoto, sha256, strongestChannel } from './support/media.ts';

test('a video is posted directly, with every field as the user set it', async ({ app, simulator, creator }) => {
  await composeVideo(app);
  await app.getByLabel('Caption').fill('Dawn <b>ferry</b> #film 🎬');
  await chooseAudience(app);
  await app.getByLabel('Allow Comment').check();
  await app.getByLabel('Stitch').check();
  await app.getByLabel('AI-generated').check();
  await app.getByLabel('Disclose commercial content').check();
  await app.getByLabel('Your brand').check();
  await app.getByLabel('Cover frame').fill('1500');
  const row = await pressPost(app);

  expect(await outcomeOf(row)).toContain('Posted to TikTok');
  await expect(row).toContainText('Dawn <b>ferry</b> #film 🎬');
  const [post] = simulator.posts();
  expect(post.init.post_info).toEqual({
    title: 'Dawn <b>ferry</b> #film 🎬',
    privacy_level: 'PUBLIC_TO_EVERYONE',
    disable_comment: false,
    disable_duet: true,
    disable_stitch: false,
    video_cover_timestamp_ms: 1500,
    brand_content_toggle: false,
    brand_organic_toggle: true,
    is_aigc: true,
  });
  expect(await sha256(post.files[0])).toBe(await sha256(fixture('portrait.mp4')));
  await expect(row.getByRole('link', { name: 'View post' })).toHaveAttribute(
    'href',
    `https://www.tiktok.com/@${creator.username}/video/7678907398077074696`,
  );
  await expect.poll(() => stagedFiles(app)).toEqual([expect.stringMatching(/\.thumbnail$/)]);
});

test('a video draft offers no control that TikTok would drop, and offers to copy the caption', async ({
  app,
  simulator,
}) => {
  await composeVideo(app, fixture('portrait.webm'));
  await app.getByLabel('Caption').fill('For later');
  await sendToInbox(app);

  for (const label of ['Caption', 'Who can view this post', 'Allow Comment', 'AI-generated', 'Cover frame']) {
    await expect(app.getByLabel(label)).toHaveCount(0);
  }
  await app.getByRole('button', { name: 'Copy caption' }).click();
  await expect(app.getByRole('button', { name: 'Copied' })).toBeVisible();

  expect(await outcomeOf(await pressPost(app))).toContain('Open your inbox in the TikTok app');
  expect(simulator.posts()).toMatchObject([{ mode: 'inbox', status: 'SEND_TO_USER_INBOX' }]);
  expect(Object.keys(simulator.posts()[0].init)).toEqual(['source_info']);
});

test('a carousel is posted directly from the relay, which then lets the photos go', async ({
  app,
  simulator,
  sandbox,
}) => {
  await composePhotos(app);
  await app.getByLabel('Title').fill('Three');
  await app.getByLabel('Description').fill('Primary colours');
  await chooseAudience(app, 'Friends');
  await app.getByLabel('Add music').check();
  await app.getByLabel('AI-generated').check();

  expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  const [{ init, files }] = simulator.posts();
  expect(init).toMatchObject({ media_type: 'PHOTO', post_mode: 'DIRECT_POST', is_aigc: true });
  expect(init.post_info).toEqual({
    title: 'Three',
    description: 'Primary colours',
    privacy_level: 'MUTUAL_FOLLOW_FRIENDS',
    disable_comment: true,
    auto_add_music: true,
    brand_content_toggle: false,
    brand_organic_toggle: false,
  });
  expect(await Promise.all(files.map(strongestChannel))).toEqual(['red', 'lime', 'blue']);
  for (const url of init.source_info.photo_images) {
    await expect.poll(async () => (await sandbox.fetch(url, { method: 'HEAD' })).status).toBe(404);
  }
});

test('a carousel goes to the inbox with its title and description', async ({ app, simulator }) => {
  await composePhotos(app);
  await sendToInbox(app);
  await app.getByLabel('Title').fill('Three');
  await app.getByLabel('Description').fill('To finish later');

  expect(await outcomeOf(await pressPost(app))).toContain('In your TikTok inbox');
  const [{ init, status }] = simulator.posts();
  expect(status).toBe('SEND_TO_USER_INBOX');
  expect(init.post_mode).toBe('MEDIA_UPLOAD');
  expect(init.post_info).toEqual({ title: 'Three', description: 'To finish later' });
});

test('a video of 66,259,900 bytes is fetched, and arrives byte for byte in five chunks', async ({
  app,
  simulator,
  sandbox,
}, info) => {
  const file = info.outputPath('large.mp4');
  await padMp4(fixture('portrait.mp4'), file, 66_259_900);
  const bytes = await readFile(file);
  sandbox.serve('films.example', (_request, response) => response.end(bytes));
  simulator.readings.uploadHost = 'open-upload.tiktokapis.us';

  await pasteAddress(app, 'films.example/large');
  await readyToPost(app);
  expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  const [post] = simulator.posts();
  expect(post.chunks.map(({ status }) => status)).toEqual([206, 206, 206, 206, 201]);
  expect(await sha256(post.files[0])).toBe(await sha256(file));
});

test('a video under a verified prefix is pulled, unless its address redirects', async ({ app, simulator, sandbox }) => {
  const files = { '/videos/a.mp4': 'portrait.mp4', '/videos/b.webm': 'portrait.webm' };
  sandbox.serve(new URL(operatorPrefix).host, async ({ url }, response) => {
    if (files[url]) response.end(await readFile(fixture(files[url])));
    else response.writeHead(302, { Location: '/videos/b.webm' }).end();
  });

  for (const name of ['a.mp4', 'moved']) {
    await pasteAddress(app, operatorPrefix + name);
    await readyToPost(app);
    expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  }
  expect(simulator.posts().map(({ source }) => source)).toEqual(['PULL_FROM_URL', 'FILE_UPLOAD']);
  expect(simulator.posts()[0].init.source_info.video_url).toBe(`${operatorPrefix}a.mp4`);
  expect(callsTo(simulator, 'upload')).toHaveLength(1);
});

test('photos are scaled so that no short side is over 1080, and never enlarged', async ({ app, simulator }) => {
  const sizes = [
    [941, 1672],
    [1086, 1448],
    [1254, 1254],
    [300, 200],
  ];
  await compose(app, await Promise.all(sizes.map((size) => plainPhoto('red', ...size))));
  await expect(app.getByText(/^2 photos will be/)).toBeVisible();
  await readyToPost(app);
  await outcomeOf(await pressPost(app));

  const received = await Promise.all(simulator.posts()[0].files.map((file) => sharp(file).metadata()));
  expect(received.map(({ width, height }) => [width, height])).toEqual([
    [941, 1672],
    [1080, 1440],
    [1080, 1080],
    [300, 200],
  ]);
});

test('a photo from another site is turned upright, stripped and re-hosted', async ({ app, simulator, sandbox }) => {
  const photo = await sharp((await plainPhoto('red', 400, 300)).buffer)
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: 'N', GPSLatitude: '51/1 30/1 0/1' } })
    .toBuffer();
  sandbox.serve('cdn.third-party.example', (_request, response) => response.end(photo));
  await pasteAddress(app, 'https://cdn.third-party.example/p?id=1');
  await readyToPost(app);
  await outcomeOf(await pressPost(app));

  const [{ init, files }] = simulator.posts();
  expect(JSON.stringify(init)).not.toContain('third-party');
  const { width, height, exif, xmp } = await sharp(files[0]).metadata();
  expect({ width, height, exif, xmp }).toEqual({ width: 300, height: 400, exif: undefined, xmp: undefined });
});

test('the right to post is asked about once, before the first post', async ({ app, simulator }) => {
  await composeVideo(app);
  await readyToPost(app);
  const post = app.getByRole('main').getByRole('button', { name: 'Post', exact: true });
  await post.click();
  await expect(app.getByRole('dialog')).toContainText('made or have the right to post');
  await app.getByRole('button', { name: 'Go back' }).click();
  expect(simulator.posts()).toEqual([]);

  await outcomeOf(await pressPost(app));
  await composePhotos(app);
  await readyToPost(app);
  await post.click();
  await expect.poll(() => simulator.posts().length).toBe(2);
});

test('the build holds no client secret, and asks at install only for TikTok’s API hosts', async () => {
  const built = '.output/chrome-mv3';
  const scripts = (await readdir(built, { recursive: true })).filter((name) => name.endsWith('.js'));
  expect(scripts.length).toBeGreaterThan(3);
  for (const name of scripts) expect(await readFile(join(built, name), 'utf8')).not.toContain(sandboxKeys.clientSecret);

  const manifest = JSON.parse(await readFile(join(built, 'manifest.json'), 'utf8'));
  expect(manifest.host_permissions).toEqual(['https://*.tiktokapis.com/*', 'https://*.tiktokapis.us/*']);
  expect(manifest.content_scripts ?? []).toEqual([]);
});
