import { readFileSync, writeFileSync } from 'node:fs';
import sharp from 'sharp';
import { tryScan } from '../../scripts/try/scan.ts';
import { expect, test } from './support/fixtures.ts';
import { runTry } from './support/try.ts';

const fixture = (name) => `tests/fixtures/pages/${name}.html`;

/** A line for each item: its addresses, best first. */
const lines = ({ items }) =>
  items.map(({ kind, url, alternates }) =>
    [...(kind === 'video' ? ['video'] : []), url, ...alternates].join(' ').replace(/https:\/\/[^/]+\//g, ''),
  );

const images = [
  'c/w_1600,h_1200/a.jpg c/w_400,h_300/a.jpg',
  'a/dense-three.jpg a/dense-two.jpg a/dense.jpg',
  'a/pic-l.avif a/pic-m.jpg a/pic-s.avif a/pic.jpg',
  'a/wide.jpg a/middle.jpg a/narrow.jpg',
  'caf%C3%A9%20au%20lait.JPG',
  'render?w=1200&id=1 render?id=1&w=400',
  'render?id=2&w=400',
  'a/original.png a/small-copy.jpg',
  'a/map.jpg',
  'a/album.jpg',
  'a/one.jpg',
  'a/two.jpg',
  'a/download.tiff',
  'a/upload.jpg a/upload-300x200.jpg',
  'a/pixel-art-cat.png',
  'a/img/a.jpg',
  'a/masthead.jpg',
  'a/teaser.jpg',
];

test('try scan lists one item for each picture that the markup names, main content first', async () => {
  const results = await runTry('scan', ...['images', 'lazy', 'styles', 'metadata'].map(fixture));
  const [plain, lazy, styles, metadata] = results.map(lines);
  expect(plain).toEqual(images);
  expect(lazy).toEqual([
    'first.jpg',
    'second.jpg',
    'set-l.jpg set-s.jpg',
    'photos/4711',
    'front-zoom.jpg front.jpg',
    'back.jpg',
    'side.jpg',
    'shoe-l.jpg shoe-m.jpg',
    'json-l.jpg json-s.jpg',
    'g1.jpg g1-t.jpg',
    'g2.jpg g2-t.jpg',
    'before.jpg',
    'after.jpg',
    'banner.jpg',
    'bag_1512x.jpg',
    'twin-lazy.jpg twin-plain.jpg',
    'only-noscript.jpg?a=1&b=2',
    'escaped.jpg',
    'amp.jpg',
  ]);
  expect(styles).toEqual([
    'inline.jpg',
    'sheet%20(1).jpg',
    'before.jpg',
    'after.jpg',
    'set-2.jpg set-1.jpg',
    'slide.jpg',
    'media/dunes.webp',
  ]);
  expect(metadata).toEqual([
    'http://cdn.example/lead.jpg lead.jpg?w=600',
    'video film-1080p.mp4 film-360p.mp4',
    'poster.jpg',
    'video lazy.webm',
    'video CLIP.MOV?dl=1',
    'video live/master.m3u8',
    'share.jpg',
    'card.jpg',
    'video og.mp4',
    'ld-1.jpg',
    'ld/2',
    'video ld.mp4',
    'ld-still.jpg',
    'salvaged.jpg',
  ]);
});

test('a page gives the same list however it was saved', async ({ extension: browser }, info) => {
  const html = readFileSync(fixture('images'), 'utf8');
  const undeclared = html.replace('<meta charset="utf-8">', '');
  const saved = {
    'UPPER 100%.HTM': html.replace(/<\/?\w+|\s[a-z-]+(?==")/g, (name) => name.toUpperCase()).replaceAll('\n', '\r\n'),
    'utf-16.html': Buffer.from(`\ufeff${undeclared}`, 'utf16le'),
    'latin.html': Buffer.from(html.replace('utf-8', 'windows-1252'), 'latin1'),
    undeclared,
  };
  for (const [name, content] of Object.entries(saved)) {
    writeFileSync(info.outputPath(name), content);
    expect(lines(await tryScan({ browser }, info.outputPath(name))), name).toEqual(images);
  }
});

test('frames, shadow roots, canvases, drawings and Blobs are listed where the page has them', async ({
  extension: browser,
  sandbox,
}) => {
  const policy = { 'Content-Security-Policy': "connect-src 'none'" };
  sandbox.serve('pages.example', (_, response) =>
    response.writeHead(200, { 'Content-Type': 'text/html', ...policy }).end(readFileSync(fixture('scripted'))),
  );
  const result = await tryScan({ browser }, 'https://pages.example/');
  expect(lines(result)).toEqual([
    'open.jpg',
    'closed.jpg',
    'written.jpg',
    'media/print-glacier.jpg',
    'media/print-autumn.jpg',
    'media/print-harbour.jpg',
    expect.stringMatching(/^blob:/),
    expect.stringMatching(/^data:image\/svg/),
    expect.stringMatching(/^data:image\/png/),
    expect.stringMatching(/^video blob:/),
  ]);

  const drawing = Buffer.from(decodeURIComponent(result.items[7].url.split(',')[1]));
  const pixels = await sharp(drawing).removeAlpha().raw().toBuffer();
  expect([...pixels.subarray(0, 3), ...pixels.subarray(-3)]).toEqual([255, 0, 0, 0, 0, 255]);
});

test('a player leads to its master playlist, on a page that forbids writing markup', async ({
  extension: browser,
  sandbox,
}) => {
  const files = {
    '/': `<noscript><img src="/still.jpg" alt="Still"></noscript><video></video><script>
      document.querySelector('video').src = URL.createObjectURL(new MediaSource());
      for (const path of ['/media/sound.m3u8', '/film/master.m3u8', '/media/720.m3u8?token=1']) {
        const request = new XMLHttpRequest();
        request.open('GET', path, false);
        request.send();
      }</script>`,
    '/film/master.m3u8':
      '#EXTM3U\n#EXT-X-MEDIA:TYPE=AUDIO,URI="/media/sound.m3u8"\n#EXT-X-STREAM-INF:BANDWIDTH=1\n../media/720.m3u8\n',
  };
  const headers = { 'Content-Type': 'text/html', 'Content-Security-Policy': "require-trusted-types-for 'script'" };
  sandbox.serve('player.example', ({ url }, response) =>
    response.writeHead(200, headers).end(files[url] ?? '#EXTM3U\n#EXTINF:4,\na.ts'),
  );
  expect(lines(await tryScan({ browser }, 'https://player.example/'))).toEqual(['still.jpg', 'video film/master.m3u8']);
});
