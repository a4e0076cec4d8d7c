import { crc32 } from 'node:zlib';
import sharp from 'sharp';
import { postButton } from '../../scripts/drive/app.ts';
import { compose, postAndReceive, summary } from './support/compose.ts';
import { colourAt, colourError, hasFfmpeg, streamsOf } from './support/ffmpeg.ts';
import { expect, test } from './support/fixtures.ts';
import { pixelDifference, plainPhoto, siteMedia } from './support/media.ts';

const file = (name, buffer) => ({ name, mimeType: 'image/*', buffer: Buffer.from(buffer) });
const plain = (background, width = 64, height = 64) => sharp({ create: { width, height, channels: 4, background } });
const pixel = async (image, left, top) => [
  ...(await sharp(image).extract({ left, top, width: 1, height: 1 }).raw().toBuffer()),
];

test('profiles become sRGB, transparency goes on white, and a large photo of any orientation is upright', async ({
  app,
  simulator,
}) => {
  const teal = { r: 30, g: 160, b: 150 };
  const art = () => sharp(siteMedia('still-life.jpg'));
  const large = await art().resize(4000).jpeg().toBuffer();
  await compose(app, [
    file('p3.jpg', await plain(teal).withIccProfile('p3').jpeg().toBuffer()),
    file('p3.tif', await plain(teal).withIccProfile('p3').tiff({ compression: 'deflate' }).toBuffer()),
    file('large-p3.jpg', await plain(teal, 4000, 3000).withIccProfile('p3').jpeg().toBuffer()),
    file('clear.png', await plain({ r: 0, g: 0, b: 0, alpha: 0 }).png().toBuffer()),
    file(
      'turned.tif',
      await art().rotate(270).withMetadata({ orientation: 6 }).tiff({ compression: 'lzw' }).toBuffer(),
    ),
    file('turned.jpg', await sharp(large).rotate(270).withMetadata({ orientation: 6 }).jpeg().toBuffer()),
    file('mirrored.jpg', await sharp(large).flop().withMetadata({ orientation: 2 }).jpeg().toBuffer()),
    file('print.tif', await art().toColourspace('cmyk').tiff({ compression: 'lzw' }).toBuffer()),
  ]);
  const files = await postAndReceive(app, simulator);

  for (const received of files.slice(0, 3))
    expect.soft(colourError([await pixel(received, 9, 9)], [[30, 160, 150]]), received).toBeLessThan(6);
  expect(await pixel(files[3], 9, 9)).toEqual([255, 255, 255]);
  for (const received of files.slice(4, 7))
    expect.soft(await pixelDifference(received, large), received).toBeLessThan(3);
  expect(await pixelDifference(files[7], large)).toBeLessThan(20);
});

test('downscaling keeps detail that fits, and leaves no moiré from detail that does not', async ({
  app,
  simulator,
}) => {
  const [width, height] = [4000, 3000];
  // Stripes 12 pixels apart on the left survive the scaling; those 3.7 apart on the right are too fine to.
  const row = Buffer.from(
    Array.from({ length: width }, (_, x) => 128 + 100 * Math.cos((2 * Math.PI * x) / (x < width / 2 ? 12 : 3.7))),
  );
  const stripes = () => sharp(Buffer.concat(Array(height).fill(row)), { raw: { width, height, channels: 1 } });
  await compose(app, [
    file('a.png', await stripes().png().toBuffer()),
    file('b.jpg', await stripes().jpeg({ quality: 95 }).toBuffer()),
  ]);

  for (const received of await postAndReceive(app, simulator)) {
    const contrast = async (left) =>
      (await sharp(await sharp(received).extract({ left, top: 0, width: 500, height: 50 }).toBuffer()).stats())
        .channels[0].stdev * Math.SQRT2;
    expect.soft(await contrast(100), received).toBeGreaterThan(92);
    expect.soft(await contrast(800), received).toBeLessThan(12);
  }
});

test('a drawing is rendered at full size however it was saved, and runs no script', async ({
  app,
  simulator,
  sandbox,
}) => {
  const requests = [];
  sandbox.serve('tracker.example', ({ url }, response) => response.end(String(requests.push(url))));
  const drawing = '<rect width="2" height="3" fill="#00f"/><text y="99">Café</text>';
  const hostile = `<script>fetch('https://tracker.example/script')</script><image href="https://tracker.example/image"/>`;
  await compose(app, [
    file(
      'scripted.svg',
      `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="3" onload="fetch('https://tracker.example/load')">${hostile}${drawing}</svg>`,
    ),
    file('pasted.svg', `<svg viewBox="0 0 4 3" width="100%">${drawing}&nbsp;</svg>`),
    file(
      'utf-16.svg',
      Buffer.from(
        `\ufeff<?xml version="1.0" encoding="UTF-16"?><svg xmlns="http://www.w3.org/2000/svg" width="4cm" height="3cm" viewBox="0 0 4 3">${drawing}</svg>`,
        'utf16le',
      ),
    ),
  ]);

  for (const received of await postAndReceive(app, simulator)) {
    expect(await sharp(received).metadata()).toMatchObject({ width: 1440, height: 1080 });
    expect(
      colourError(
        [await pixel(received, 716, 500), await pixel(received, 724, 500)],
        [
          [0, 0, 255],
          [255, 255, 255],
        ],
      ),
    ).toBeLessThan(40);
  }
  expect(requests).toEqual([]);
});

test('an animation is a still in a carousel, and on its own a video of at least 3 seconds', async ({
  app,
  simulator,
}) => {
  test.skip(!hasFfmpeg, 'ffmpeg is not installed.');
  const frames = await Promise.all(['red', 'blue'].map((colour) => plain(colour, 101, 101).png().toBuffer()));
  const gif = await sharp(frames, { join: { animated: true } })
    .gif({ delay: [200, 600] })
    .toBuffer();
  await compose(app, [await plainPhoto('lime'), file('blink.gif', gif)]);
  await expect(summary(app)).toContainText('In a carousel an animation is a still');
  await app.getByRole('button', { name: 'Remove photo' }).click();
  await expect(summary(app)).toContainText('GIF → video · played 4 times');

  const [received] = await postAndReceive(app, simulator);
  expect(streamsOf(received).video).toMatchObject({ codec_name: 'h264', width: 360, duration: '3.200000' });
  const colours = [0.1, 0.5, 2.5, 3].map((seconds) => colourAt(received, 0.5, 0.5, seconds));
  expect(
    colourError(colours, [
      [255, 0, 0],
      [0, 0, 255],
      [255, 0, 0],
      [0, 0, 255],
    ]),
  ).toBeLessThan(10);
});

test('bad photos are named, a huge one from its header alone, and the rest are posted', async ({ app, simulator }) => {
  const huge = await plain('red').png().toBuffer();
  for (const offset of [16, 20]) huge.writeUInt32BE(20_000, offset);
  huge.writeUInt32BE(crc32(huge.subarray(12, 29)), 29);
  const half = async (name, image) => image.toBuffer().then((whole) => file(name, whole.subarray(0, whole.length / 2)));
  const art = () => sharp(siteMedia('still-life.jpg'));
  const cut = [
    half('a.jpg', art()),
    half('b.jpg', art().resize(4000)),
    half('c.png', art().png()),
    half('d.tif', art().tiff()),
  ];
  await compose(app, [await plainPhoto('lime'), file('huge.png', huge), ...(await Promise.all(cut))]);

  await expect(app.getByRole('alert')).toContainText([
    'huge.png: This image is 20000×20000, over Clipferry’s limit of 200 megapixels.',
    ...['a.jpg', 'b.jpg', 'c.png', 'd.tif'].map((name) => new RegExp(`${name}: .*cut off or damaged`)),
  ]);
  await expect(postButton(app)).toBeDisabled();
  for (let left = 5; left > 0; left--) await app.getByRole('button', { name: 'Remove it' }).first().click();
  expect(await postAndReceive(app, simulator)).toHaveLength(1);
});
