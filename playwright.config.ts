import { defineConfig } from '@playwright/test';

process.env.CLIPFERRY_BUILT = '1';

export default defineConfig({
  testDir: 'tests/browser',
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  reporter: 'list',
  // Generous, because these guard against hangs and say nothing about speed.
  timeout: 240_000,
  expect: { timeout: 45_000 },
});
