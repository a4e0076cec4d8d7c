import { spawnSync } from 'node:child_process';

/** In its own process and silent unless it fails, because `try` keeps standard output for its results. */
export function buildExtension(...args: string[]): void {
  const wxt = 'node_modules/wxt/bin/wxt.mjs';
  const { status, stdout, stderr } = spawnSync(process.execPath, [wxt, 'build', ...args], { encoding: 'utf8' });
  if (status !== 0) throw new Error(`The extension did not build.\n${stdout}${stderr}`);
}
