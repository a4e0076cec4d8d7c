import { execFile } from 'node:child_process';
import { promisify } from 'node:util';

/** Every line of standard output must be JSON, or this throws. */
export async function runTry(...args) {
  const { stdout } = await promisify(execFile)(process.execPath, ['scripts/try.ts', ...args]);
  return stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
}
