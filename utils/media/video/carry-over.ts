import { Conversion, type ConversionAudioOptions, type Output, Quality } from 'mediabunny';
import { refusal } from '../../problems/problem.ts';
import type { Edits } from '../plan/edits.ts';
import type { EncodePlan, RemuxPlan } from '../plan/plan-video.ts';
import { loadSoundCodecs } from './codecs.ts';
import type { OpenVideo } from './open-video.ts';

/** Takes to `output` whatever the plan does not redraw: the sound, and in a remux the picture too. */
export async function carryOver(
  video: OpenVideo,
  plan: RemuxPlan | EncodePlan,
  edits: Edits,
  output: Output,
): Promise<Conversion> {
  const isRemux = plan.action === 'remux';
  const start = video.origin + plan.start;
  const conversion = await Conversion.init({
    input: video.input,
    output,
    composable: !isRemux,
    tracks: 'primary',
    video: isRemux ? { rotate: edits.rotation } : { discard: true },
    audio: await soundOptions(video, plan),
    trim: edits.trim ? { start, end: start + plan.seconds } : { start },
    // What the user trimmed away must not travel along, hidden by an edit list.
    copy: { boundaryPolicy: edits.trim ? 'shrink' : 'expand', shiftTolerance: isRemux ? Number.POSITIVE_INFINITY : 0 },
    // Tags can hold the place where a video was filmed.
    ...(isRemux && { tags: {} }),
    showWarnings: false,
  });

  const lost = conversion.discardedTracks.find(
    ({ track, reason }) => reason !== 'discarded_by_user' && (track === video.sound || track === video.picture),
  );
  if (!lost) return conversion;

  throw lost.track === video.sound
    ? refusal('sound_lost', { reason: lost.reason })
    : refusal('picture_lost', { reason: lost.reason });
}

async function soundOptions({ sound }: OpenVideo, plan: RemuxPlan | EncodePlan): Promise<ConversionAudioOptions> {
  if (!sound || plan.sound === 'none') return { discard: true };
  if (plan.sound === 'copy') return {};
  const encoding = {
    sampleRate: (await sound.getSampleRate()) === 44_100 ? 44_100 : 48_000,
    numberOfChannels: Math.min(2, await sound.getNumberOfChannels()),
  };
  await loadSoundCodecs(sound, encoding);
  return { ...encoding, codec: 'aac', quality: new Quality({ bitrate: 96_000 * encoding.numberOfChannels }) };
}
