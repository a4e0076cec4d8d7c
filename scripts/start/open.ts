import { tidy } from '../../relay/settings/text.ts';
import { runHeadlessDemo } from './headless-demo.ts';
import { runLive } from './live.ts';
import { runWindowedDemo } from './windowed-demo.ts';

/** Runs the built extension: with real TikTok if there are keys, and otherwise with the simulator. */
export function openClipferry(): Promise<void> {
  const { env, platform } = process;
  const hasDisplay = platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
  if (tidy(env.TIKTOK_CLIENT_KEY) || tidy(env.TIKTOK_CLIENT_SECRET)) return runLive(hasDisplay);
  console.log('This is a SIMULATION: TikTok is played by a server on this computer, and nothing leaves it.');
  return hasDisplay ? runWindowedDemo() : runHeadlessDemo();
}
