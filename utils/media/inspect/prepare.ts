import type { Photo, Video } from '../asset.ts';
import { readStaged, stagedName } from '../staging.ts';
import { sniff } from './sniff.ts';

export async function prepare({ assetId }: { assetId: string }): Promise<Photo | Video> {
  const original = await readStaged(stagedName(assetId, 'original'));
  const { kind, format } = await sniff(original);
  // Loaded on demand, so that a photo never waits for the video parser.
  return kind === 'image'
    ? (await import('./prepare-photo.ts')).preparePhoto(assetId, original, format)
    : (await import('./prepare-video.ts')).prepareVideo(assetId, original, format);
}
