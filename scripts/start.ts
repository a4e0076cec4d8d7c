import { buildExtension } from './drive/build.ts';
import { runCommand } from './drive/run.ts';
import { openClipferry } from './start/open.ts';

await runCommand(async () => {
  console.log('Building the extension…\n');
  buildExtension();
  return openClipferry();
});
