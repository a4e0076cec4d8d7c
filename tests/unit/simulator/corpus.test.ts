import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { judgePhoto, measurePhoto } from '../../../simulator/media/photo.ts';
import { measureVideo } from '../../../simulator/media/video-facts.ts';
import { judgeVideo } from '../../../simulator/media/video-rules.ts';
import { DEFAULT_READINGS } from '../../../simulator/world/readings.ts';

const CORPUS = join(import.meta.dirname, '../../..', '../shared/corpus');
const withCorpus = test.skipIf(!existsSync(CORPUS));

/** Facts measured by other tools, so they check the simulator's own measurements. */
interface Entry {
  file: string;
  format: string;
  codec: string | null;
  width: number;
  height: number;
  fps: number;
}

function entries(folder: string): Entry[] {
  const manifest: Entry[] = JSON.parse(readFileSync(join(CORPUS, 'manifest.json'), 'utf8'));
  return manifest.filter(({ file }) => file.startsWith(`${folder}/`));
}

function expectedForVideo({ file, codec, width, height, fps }: Entry) {
  if (!/\.(mp4|mov|webm)$/.test(file) || !/^(h264|hevc|vp8|vp9)$/.test(codec ?? '')) return 'file_format_check_failed';
  if (Math.min(width, height) < 360 || Math.max(width, height) > 4096) return 'picture_size_check_failed';
  return Math.round(fps) < 23 || Math.round(fps) > 60 ? 'frame_rate_check_failed' : undefined;
}

function expectedForPhoto({ format, width, height }: Entry) {
  if (format !== 'jpeg' && format !== 'webp') return 'file_format_check_failed';
  return Math.min(width, height) > 1080 ? 'picture_size_check_failed' : undefined;
}

withCorpus('each corpus video gets the verdict its manifest implies', async () => {
  for (const entry of entries('videos')) {
    const verdict = judgeVideo(await measureVideo(join(CORPUS, entry.file)), 600, DEFAULT_READINGS);
    expect.soft(verdict?.reason, `${entry.file}: ${verdict?.detail}`).toBe(expectedForVideo(entry));
  }
});

withCorpus('each corpus image gets the verdict its manifest implies', async () => {
  for (const entry of entries('images')) {
    const verdict = judgePhoto(await measurePhoto(join(CORPUS, entry.file)), DEFAULT_READINGS);
    expect.soft(verdict?.reason, `${entry.file}: ${verdict?.detail}`).toBe(expectedForPhoto(entry));
  }
});

withCorpus('a browser recording is measured from its frames, and fails if variable rates are refused', async () => {
  for (const { file, fps } of entries('videos').filter((entry) => entry.file.includes('mediarecorder'))) {
    const facts = await measureVideo(join(CORPUS, file));
    expect(facts.picture?.frameRate).toBeCloseTo(fps, 0);
    expect(judgeVideo(facts, 600, { ...DEFAULT_READINGS, variableFrameRate: 'refused' })?.reason).toBe(
      'frame_rate_check_failed',
    );
  }
});
