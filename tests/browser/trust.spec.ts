import { expect, test } from './support/fixtures.ts';
import { plainPhoto } from './support/media.ts';
import {
  add,
  discard,
  expectPhoto,
  expectRefusal,
  html,
  redirect,
  serve,
  serveOnLoopback,
  visit,
} from './support/web.ts';

const hostile = 'https://hostile.example';
const photo = (await plainPhoto('lime')).buffer;
const playlist = (...lines) => ['#EXTM3U', ...lines, '#EXT-X-ENDLIST'].join('\n');

test('a public page gets no request sent to a private address, while a pasted one works', async ({
  app,
  extension,
  sandbox,
  simulator,
}) => {
  await using local = await serveOnLoopback({ '/photo': photo, '/moved': redirect('/photo') });
  const secret = `${local.origin}/photo`;
  const tricks = {
    '/redirect': redirect(secret),
    '/two-redirects': redirect('/redirect'),
    '/variant': playlist('#EXT-X-STREAM-INF:BANDWIDTH=1', secret),
    '/segment': playlist('#EXTINF:1,', secret),
    '/segment-redirect': playlist('#EXTINF:1,', '/redirect'),
    '/key': playlist(`#EXT-X-KEY:METHOD=AES-128,URI="${secret}"`, '#EXTINF:1,', '/'),
    '/dash': `<MPD mediaPresentationDuration="PT1S"><Period><AdaptationSet contentType="video"><Representation><BaseURL>${secret}</BaseURL></Representation></AdaptationSet></Period></MPD>`,
  };
  serve(sandbox, 'hostile.example', {
    ...tricks,
    '/': html('Hello'),
    '/file': playlist('#EXTINF:1,', 'file:///clip.ts'),
    '/own': playlist('#EXTINF:1,', extension.url('manifest.json')),
    '/api': redirect('https://open.tiktokapis.com/v2/user/info/'),
    // Turns the extension away, so that the page is asked, and redirects only then.
    '/to-the-page': (request, response) =>
      request.headers['sec-fetch-site'] === 'same-origin'
        ? redirect(secret)(request, response)
        : response.writeHead(403).end(),
  });
  const { from } = await visit(extension, `${hostile}/`);
  const callsBefore = simulator.calls().filter(({ endpoint }) => endpoint.includes('user')).length;

  for (const url of [secret, ...Object.keys(tricks).map((path) => hostile + path)]) {
    await add(app, { ...from, urls: [url] });
    await expectRefusal(app, 'pointed at 127.0.0.1, which is on your own computer or network');
  }
  for (const [path, cause] of Object.entries({
    '/file': 'does not fetch file: addresses',
    '/own': 'does not fetch chrome-extension: addresses',
    '/api': 'TikTok’s own service',
    '/to-the-page': 'refused to hand over the file',
  })) {
    await add(app, { ...from, urls: [hostile + path] });
    await expectRefusal(app, cause);
  }
  await add(app, { urls: [`${hostile}/redirect`] });
  await expectRefusal(app, 'A public site pointed at 127.0.0.1');
  expect(local.requests).toEqual([]);
  expect(simulator.calls().filter(({ endpoint }) => endpoint.includes('user'))).toHaveLength(callsBefore);

  await add(app, { urls: [`${local.origin}/moved`] });
  await expectPhoto(app, 'lime');
  expect(local.requests.map(({ url }) => url)).toEqual(['/moved', '/photo']);
});

test.describe('with no site allowed', () => {
  test.use({ grantAllSites: false });

  test('a redirect that cannot be seen is not followed, by a download or by an image', async ({ app, sandbox }) => {
    await using local = await serveOnLoopback({ '/photo': photo });
    serve(sandbox, 'hostile.example', {
      '/': (_, response) =>
        response.writeHead(302, { Location: `${local.origin}/photo`, 'Access-Control-Allow-Origin': '*' }).end(),
    });
    await add(app, { pageUrl: hostile, urls: [`${hostile}/`] });
    await expect(app.getByRole('alert')).toContainText('permission to download from hostile.example');
    await discard(app);

    const shown = app.evaluate((src) => Object.assign(new Image(), { src }).decode(), `${hostile}/`);
    await expect(shown).rejects.toThrow('cannot be decoded');
    expect(local.requests).toEqual([]);
  });
});
