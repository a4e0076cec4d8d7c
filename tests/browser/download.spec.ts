import { readFile } from 'node:fs/promises';
import { outcomeOf, pasteAddress, pressPost } from '../../scripts/drive/app.ts';
import { padMp4 } from '../../scripts/fixtures/pad-mp4.ts';
import { readyToPost } from './support/compose.ts';
import { expect, test } from './support/fixtures.ts';
import { fixture, sha256 } from './support/media.ts';

const size = 12_000_000;

test('a download that is cut resumes with Range, unless the file changed or the server cannot', async ({
  app,
  sandbox,
  simulator,
}, info) => {
  const cases = {
    '/same': { etags: ['"a"', '"a"'], ranges: true, asked: [false, true] },
    '/changed': { etags: ['"a"', '"b"'], ranges: true, asked: [false, true, false] },
    '/no-ranges': { etags: ['"a"', '"a"'], ranges: false, asked: [false, true] },
    '/no-validator': { etags: ['W/"a"', 'W/"a"'], ranges: true, asked: [false, false] },
  };

  for (const [seed, [path, { etags, ranges, asked }]] of Object.entries(cases).entries()) {
    const [earlier, file] = [info.outputPath('earlier.mp4'), info.outputPath('final.mp4')];
    await padMp4(fixture('portrait.mp4'), file, size, seed + 1);
    await padMp4(fixture('portrait.mp4'), earlier, size, path === '/changed' ? 99 : seed + 1);
    const [first, final] = [await readFile(earlier), await readFile(file)];

    const requests = [];
    sandbox.serve('flaky.example', ({ headers }, response) => {
      // The later look at the file's start, to see whether TikTok could pull it, is no part of the download.
      if (headers.range?.startsWith('bytes=0-')) return void response.writeHead(403).end();
      const isFirst = requests.push(Boolean(headers.range)) === 1;
      const start = Number((ranges && headers.range?.match(/\d+/)) || 0);
      response.setHeader('ETag', etags[isFirst ? 0 : 1]).setHeader('Content-Length', size - start);
      if (start) response.writeHead(206, { 'Content-Range': `bytes ${start}-${size - 1}/${size}` });
      if (isFirst) response.write(first.subarray(0, size - 1000), () => response.socket.end());
      else response.end(final.subarray(start));
    });

    await pasteAddress(app, `https://flaky.example${path}`);
    await readyToPost(app);
    expect(await outcomeOf(await pressPost(app))).toContain('Posted to TikTok');
    expect(requests, path).toEqual(asked);
    expect(await sha256(simulator.posts().at(-1).files[0]), path).toBe(await sha256(file));
  }
});
