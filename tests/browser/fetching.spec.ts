import { readFile } from 'node:fs/promises';
import { openPick, outcomeOf, pressPost, showView } from '../../scripts/drive/app.ts';
import { padMp4 } from '../../scripts/fixtures/pad-mp4.ts';
import { operatorPrefix } from '../../scripts/sandbox/sandbox.ts';
import { readyToPost } from './support/compose.ts';
import { test as desktopTest } from './support/desktop.ts';
import { expect, test } from './support/fixtures.ts';
import { fixture, plainPhoto, sha256 } from './support/media.ts';
import {
  add,
  discard,
  expectPhoto,
  expectRefusal,
  html,
  redirect,
  serve,
  serveOnLoopback,
  shownColour,
  visit,
} from './support/web.ts';

const shop = 'https://shop.example';
const [real, placeholder] = [(await plainPhoto('lime')).buffer, (await plainPhoto('red')).buffer];
const onlyIf =
  (isAllowed, bytes = real) =>
  (request, response) =>
    response.writeHead(isAllowed(request.headers) ? 200 : 403).end(isAllowed(request.headers) ? bytes : 'No');
const swapUnless =
  (isAllowed, bytes = real, other = placeholder) =>
  ({ headers }, response) =>
    response.end(isAllowed(headers) ? bytes : other);

test('a picture comes as it would to its page, or from the next address', async ({ app, extension, sandbox }) => {
  serve(sandbox, 'shop.example', {
    '/item?id=1': html('Item', { 'Set-Cookie': 'member=1; SameSite=Strict; Secure; HttpOnly' }),
    '/members': onlyIf(({ cookie, referer }) => cookie === 'member=1' && referer === `${shop}/item?id=1`),
    '/page-only': onlyIf((headers) => headers['sec-fetch-site'] === 'same-origin'),
    '/moved': redirect('https://cdn.example/hotlink'),
    '/soft-404': html('<!doctype html><title>Not here</title>'),
    '/text': 'Just words',
    '/locked': redirect('/account'),
    '/account': html('<!doctype html><input type="password">'),
    '/loop': redirect('/loop'),
  });
  const cdn = serve(sandbox, 'cdn.example', { '/hotlink': swapUnless(({ referer }) => referer === `${shop}/`) });
  const { from } = await visit(extension, `${shop}/item?id=1`);

  for (const [urls, source] of [
    [[`${shop}/members`], { pageUrl: from.pageUrl }],
    [[`${shop}/moved`], { pageUrl: from.pageUrl }],
    [[`${shop}/page-only`], from],
    [[`${shop}/gone`, `${shop}/soft-404`, `${shop}/text`, 'https://cdn.example/hotlink'], from],
  ]) {
    await add(app, { ...source, urls });
    await expectPhoto(app, 'lime', urls[0]);
  }
  await add(app, { ...from, urls: [`${shop}/locked`] });
  await expectRefusal(app, 'shop.example sent a login page in place of the media.');
  await add(app, { ...from, urls: [`${shop}/loop`] });
  await expectRefusal(app, 'redirected more than 10 times');

  await add(app, { urls: ['https://cdn.example/hotlink'] });
  await expectPhoto(app, 'red', 'a pasted address has no page');
  expect(cdn.at(-1).referer).toBeUndefined();
  expect(await app.evaluate(() => chrome.declarativeNetRequest.getSessionRules())).toEqual([]);
});

test('blobs are read through their page, and what is not a file is refused by name', async ({
  app,
  extension,
  sandbox,
  simulator,
}, info) => {
  const file = info.outputPath('large.mp4');
  await padMp4(fixture('portrait.mp4'), file, 9_000_000);
  serve(sandbox, 'shop.example', { '/': html('<img>'), '/video': await readFile(file), '/photo': real });
  serve(sandbox, 'other.example', { '/': html('Elsewhere') });
  const { page, from } = await visit(extension, `${shop}/`);
  const urls = await page.evaluate(async () => {
    const blobOf = async (path) => URL.createObjectURL(await (await fetch(path)).blob());
    const [image] = document.images;
    image.src = await blobOf('/photo');
    await image.decode();
    URL.revokeObjectURL(image.src);
    return { video: await blobOf('/video'), revoked: image.src, player: URL.createObjectURL(new MediaSource()) };
  });

  await add(app, { ...from, kind: 'video', urls: [urls.player] });
  await expectRefusal(app, 'the player builds it as it plays (MediaSource)');
  await add(app, { ...from, kind: 'image', urls: [urls.revoked] });
  await expectPhoto(app, 'lime');
  await add(app, { ...from, kind: 'video', urls: [urls.video] });
  await readyToPost(app);
  expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  expect(await sha256(simulator.posts()[0].files[0])).toBe(await sha256(file));

  await page.goto('https://other.example/');
  await add(app, { ...from, kind: 'image', urls: [urls.revoked] });
  await expectRefusal(app, 'The page no longer holds this media.');
});

test('a video that needs its page’s Referer is uploaded, not left for TikTok to pull', async ({
  app,
  sandbox,
  simulator,
}) => {
  const [video, other] = [await readFile(fixture('portrait.mp4')), await readFile(fixture('short.mp4'))];
  serve(sandbox, new URL(operatorPrefix).host, {
    '/videos/open': other,
    '/videos/guarded': swapUnless(({ referer }) => referer, video, other),
  });
  for (const name of ['guarded', 'open']) {
    await add(app, { pageUrl: shop, urls: [operatorPrefix + name] });
    await readyToPost(app);
    expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
  }
  expect(simulator.posts().map(({ source }) => source)).toEqual(['FILE_UPLOAD', 'PULL_FROM_URL']);
});

test.describe('with no site allowed', () => {
  test.use({ grantAllSites: false });

  test('a host open to all needs no permission, and one met midway is named', async ({ app, sandbox }) => {
    const open = (bytes) => (_, response) => response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(bytes);
    const stream = (line) => open(`#EXTM3U\n${line}\n#EXTINF:1,\nhttps://segments.example/0\n#EXT-X-ENDLIST`);
    serve(sandbox, 'open.example', {
      '/photo': open(real),
      '/plain': stream(''),
      '/keyed': stream('#EXT-X-KEY:METHOD=AES-128,URI="https://keys.example/k"'),
    });
    for (const host of ['segments.example', 'keys.example']) serve(sandbox, host, {});

    await add(app, { pageUrl: shop, urls: ['https://open.example/photo'] });
    await expectPhoto(app, 'lime');
    for (const [path, host] of Object.entries({ plain: 'segments.example', keyed: 'keys.example' })) {
      await add(app, { pageUrl: shop, urls: [`https://open.example/${path}`] });
      await expect(app.getByRole('alert')).toContainText(`permission to download from ${host}`);
      await discard(app);
    }
  });
});

const thumbnail = (app, name) => app.getByRole('button', { name: `Image: ${name}` }).locator('img');

test('thumbnails get what the page gets, and reach no further', async ({ app: _, extension, sandbox }) => {
  await using local = await serveOnLoopback({ '/photo': real });
  serve(sandbox, 'shop.example', {
    '/': html(
      `<img alt="Members" src="/members.jpg"><img alt="Hotlink" src="https://cdn.example/hotlink.jpg">
       <img alt="Trap" width="400" height="400" data-src="/trap.jpg">
       <img alt="Bank" width="400" height="400" data-src="https://bank.example/card.jpg">`,
      { 'Set-Cookie': 'member=1; Secure' },
    ),
    '/members.jpg': onlyIf(({ cookie }) => cookie),
    '/trap.jpg': redirect(`${local.origin}/photo`),
  });
  serve(sandbox, 'cdn.example', { '/hotlink.jpg': swapUnless(({ referer }) => referer) });
  serve(sandbox, 'bank.example', {
    '/': html('Bank', { 'Set-Cookie': 'session=1; SameSite=Strict; Secure' }),
    '/card.jpg': swapUnless(({ cookie }) => !cookie),
  });
  await visit(extension, 'https://bank.example/');
  const pick = await openPick(extension, (await visit(extension, `${shop}/`)).page);

  for (const name of ['Members', 'Hotlink', 'Bank'])
    expect(await shownColour(thumbnail(pick, name)), name).toBe('lime');
  // A tile shows its name once it has given up on a picture.
  await expect(pick.getByRole('button', { name: 'Image: Trap' })).toContainText('Trap');
  expect(local.requests).toEqual([]);
});

desktopTest(
  'with only the active tab, a guarded picture and every thumbnail still come',
  async ({ desktop, sandbox }) => {
    serve(sandbox, 'shop.example', {
      '/': html(
        '<img alt="Own" width="200" src="/own.jpg"><img alt="Far" width="200" src="https://cdn.example/far.jpg">',
      ),
      '/own.jpg': swapUnless(({ referer }) => referer),
    });
    serve(sandbox, 'cdn.example', { '/far.jpg': real });
    const page = await desktop.open(`${shop}/`);
    const opening = desktop.nextPopup();
    await desktop.rightClick(page.getByRole('img', { name: 'Own' }), { submenuItem: 0 });
    const popup = await opening;
    await expectPhoto(popup, 'lime');

    await showView(popup, 'Pick');
    expect(await shownColour(thumbnail(popup, 'Own'))).toBe('lime');
    await expect(thumbnail(popup, 'Far')).toHaveJSProperty('naturalWidth', 600);
  },
);
