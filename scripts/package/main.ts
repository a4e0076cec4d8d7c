import { buildExtension } from '../drive/build.ts';
import { runCommand } from '../drive/run.ts';
import { buildCommand } from './build-command.ts';

await runCommand(async () => {
  buildExtension();
  await buildCommand('dist');
});
