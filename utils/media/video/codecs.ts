import { canEncodeAudio, type InputAudioTrack, type InputTrack } from 'mediabunny';
import { t } from '../../text/translate.ts';

const names: Record<string, string> = {
  avc: 'H.264',
  opus: 'Opus',
  vorbis: 'Vorbis',
  ac3: 'AC-3',
  eac3: 'E-AC-3',
  prores: 'ProRes',
};

export async function codecName(track: InputTrack): Promise<string> {
  const codec = await track.getCodec();
  if (!codec)
    return t('media_unknown_codec', {
      id: String((await track.getInternalCodecId()) ?? t('media_unnamed_codec')).slice(0, 20),
    });
  return names[codec] ?? (codec.startsWith('pcm') ? 'PCM' : codec.toUpperCase());
}

export function isAc3(codec: string | null): boolean {
  return codec === 'ac3' || codec === 'eac3';
}

/** Each of these is a megabyte of WebAssembly, so it is loaded only where the browser has none of its own. */
export async function loadSoundCodecs(
  track: InputAudioTrack,
  encoding: { sampleRate: number; numberOfChannels: number },
): Promise<void> {
  if (isAc3(await track.getCodec()) && !(await track.canDecode()))
    (await import('@mediabunny/ac3')).registerAc3Decoder();
  if (!(await canEncodeAudio('aac', encoding))) (await import('@mediabunny/aac-encoder')).registerAacEncoder();
}
