import { buildExtension } from './drive/build.ts';
import { runCommand } from './drive/run.ts';
import { runHeadlessDemo } from './start/headless-demo.ts';
import { runLive } from './start/live.ts';
import { runWindowedDemo } from './start/windowed-demo.ts';

const { env, platform } = process;
const hasDisplay = platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
const hasRealKeys = Boolean(env.TIKTOK_CLIENT_KEY?.trim() || env.TIKTOK_CLIENT_SECRET?.trim());

await runCommand(async () => {
  console.log('Building the extension…');
  buildExtension();
  if (hasRealKeys) return runLive(hasDisplay);
  console.log('\nThis is a SIMULATION: TikTok is played by a server on this computer, and nothing leaves it.');
  return hasDisplay ? runWindowedDemo() : runHeadlessDemo();
});
