import { join } from 'node:path';
import { SITE_MEDIA_DIR } from '../simulator/site/site.ts';
import { requireFfmpeg } from './fixtures/ffmpeg.ts';
import { makeSiteMedia } from './fixtures/site-media.ts';
import { makeTestVideos } from './fixtures/test-videos.ts';

try {
  await requireFfmpeg();
  await makeSiteMedia(SITE_MEDIA_DIR);
  await makeTestVideos(join(import.meta.dirname, '../tests/fixtures/media'));
  console.log('Wrote simulator/site/media and tests/fixtures/media.');
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
