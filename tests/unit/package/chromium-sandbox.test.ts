import { expect, test, vi } from 'vitest';
import { withSandboxIfPossible } from '../../../scripts/start/chromium-sandbox.ts';

test.each([
  ['an ordinary user keeps the sandbox', false, undefined, [true], undefined],
  ['root goes without, and is warned', true, undefined, [false], 'as root'],
  ['a system that refuses it goes without, and is warned', false, 'No usable sandbox!', [true, false], 'this system'],
])('%s', async (_, isRoot, failure, tries, warning) => {
  const launch = vi.fn(async (sandbox) => (sandbox && failure ? Promise.reject(new Error(failure)) : 'browser'));
  const warn = vi.fn();
  expect(await withSandboxIfPossible(launch, isRoot, warn)).toBe('browser');
  expect(launch.mock.calls.flat()).toEqual(tries);
  expect(warn.mock.calls.flat()).toEqual(warning ? [expect.stringContaining(warning)] : []);
});

test('any other failure is reported, and does not turn the sandbox off', async () => {
  const launch = vi.fn(() => Promise.reject(new Error('The profile is in use.')));
  await expect(withSandboxIfPossible(launch, false)).rejects.toThrow('in use');
  expect(launch.mock.calls).toEqual([[true]]);
});
