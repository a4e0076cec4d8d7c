import { spawnSync } from 'node:child_process';
import { makeArchives } from './build/archives.ts';
import { runCommand } from './drive/run.ts';
import { findBrowser } from './sandbox/find-browser.ts';

const suites = [
  ['node_modules/vitest/vitest.mjs', 'run'],
  ['node_modules/@playwright/test/cli.js', 'test'],
];

await runCommand(async () => {
  // Found once here, so that parallel tests do not each try to install one.
  process.env.CLIPFERRY_BROWSER = findBrowser(process.env);
  makeArchives();
  const failed = suites.filter((suite) => spawnSync(process.execPath, suite, { stdio: 'inherit' }).status !== 0);
  if (failed.length > 0) throw new Error('Tests failed.');
});
