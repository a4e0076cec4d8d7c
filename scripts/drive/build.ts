import { spawnSync } from 'node:child_process';

/** In its own process and silent unless it fails, because `try` keeps standard output for its results. */
export function buildExtension(): void {
  // A command run by a test must not replace the build under the other tests.
  if (process.env.CLIPFERRY_BUILT) return;
  const wxt = 'node_modules/wxt/bin/wxt.mjs';
  const { status, stdout, stderr } = spawnSync(process.execPath, [wxt, 'build'], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`The extension did not build.\n${stdout}${stderr}`);
  process.env.CLIPFERRY_BUILT = '1';
}
