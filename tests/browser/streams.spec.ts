import { readFile } from 'node:fs/promises';
import { chooseFiles } from '../../scripts/drive/app.ts';
import { measureVideo } from '../../simulator/media/video-facts.ts';
import { stagedFiles } from './support/background.ts';
import { readyToPost } from './support/compose.ts';
import { expect, test } from './support/fixtures.ts';
import { runTry } from './support/try.ts';
import { add, expectRefusal, html, serve, visit } from './support/web.ts';

const streams = 'tests/fixtures/streams';

test('a player’s stream with separate sound becomes one video that plays in step', async ({
  app,
  extension,
  sandbox,
}) => {
  const folder = 'https://films.example/cmaf';
  serve(sandbox, 'shop.example', { '/': html('Player') });
  sandbox.serve('films.example', async ({ url, headers }, response) => {
    if (headers.referer !== 'https://shop.example/') response.writeHead(403).end();
    else response.end(await readFile(streams + url.replace('watch', 'index.mpd')));
  });
  const { page, from } = await visit(extension, 'https://shop.example/');
  const player = await page.evaluate(() => URL.createObjectURL(new MediaSource()));

  await chooseFiles(app, [`${streams}/ts/index.m3u8`]);
  await expectRefusal(app, 'This is the HLS playlist of a stream.');

  await add(app, { ...from, kind: 'video', urls: [player, `${folder}/watch`] });
  await readyToPost(app);
  const played = await app
    .getByRole('region', { name: 'Preview' })
    .locator('video[src]')
    .evaluate(async ({ src }) => {
      const sound = await new OfflineAudioContext(1, 1, 48_000).decodeAudioData(await (await fetch(src)).arrayBuffer());
      const video = Object.assign(document.createElement('video'), { src });
      async function isWhiteAt(time) {
        video.currentTime = time;
        await new Promise((resolve) => video.addEventListener('seeked', resolve, { once: true }));
        const context = new OffscreenCanvas(1, 1).getContext('2d');
        context.drawImage(video, 0, 0, 1, 1);
        return context.getImageData(0, 0, 1, 1).data[0] > 200;
      }
      const toneAt = sound.getChannelData(0).findIndex((sample) => sample > 0.2) / 48_000;
      return { white: [await isWhiteAt(toneAt - 0.03), await isWhiteAt(toneAt + 0.03)], seconds: video.duration };
    });
  expect(played).toEqual({ white: [false, true], seconds: expect.closeTo(4, 1) });
  expect((await stagedFiles(app)).filter((name) => name.endsWith('.segments'))).toEqual([]);
});

test('try posts a stream from its local manifest', async ({}, info) => {
  const manifests = [`${streams}/rollover/index.m3u8`, `${streams}/single-file/index.mpd`];
  const results = await runTry('post', '--out', info.outputPath(), ...manifests);
  expect(results.map(({ outcome }) => outcome)).toEqual(['posted', 'posted']);
  for (const { files } of results) {
    expect(await measureVideo(files[0])).toMatchObject({
      audioCodecs: ['AAC'],
      picture: { width: 360, frameRate: 30, seconds: expect.closeTo(4, 1) },
    });
  }
});
