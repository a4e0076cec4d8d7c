import { runCommand } from '../drive/run.ts';
import { openClipferry } from '../start/open.ts';

await runCommand(openClipferry);
