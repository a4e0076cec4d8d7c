import { refusal } from '../refusal.ts';

export const exportAgain = 'Export it as an H.264 MP4 at 30 fps.';

export function truncatedVideo(): Error {
  return refusal(
    'truncated',
    'This video is cut off: the file ends before the video does.',
    'Download or export it again.',
  );
}

export function damagedVideo(format: string): Error {
  return refusal(
    'undecodable_video',
    `This ${format} file is cut off or damaged, or is a kind that cannot be read here.`,
    'Download it again, or export it as an H.264 MP4.',
  );
}
