import { SITE_MEDIA_DIR } from '../simulator/site/site.ts';
import { runCommand } from './drive/run.ts';
import { requireFfmpeg } from './fixtures/ffmpeg.ts';
import { makeIcons } from './fixtures/icons.ts';
import { makeSiteMedia } from './fixtures/site-media.ts';
import { makeStreams } from './fixtures/streams.ts';
import { makeTestVideos } from './fixtures/test-videos.ts';

await runCommand(async () => {
  await requireFfmpeg();
  await makeIcons('public/icon');
  await makeSiteMedia(SITE_MEDIA_DIR);
  await makeTestVideos('tests/fixtures/media');
  await makeStreams('tests/fixtures/streams');
  console.log('Wrote public/icon, simulator/site/media, tests/fixtures/media and tests/fixtures/streams.');
});
