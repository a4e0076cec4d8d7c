import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import browser from 'webextension-polyfill';
import { injectFinder } from '../../../utils/browser/finder-frames.ts';
import { loopbackTab } from '../../../utils/browser/login-window.ts';

vi.mock('webextension-polyfill', () => {
  const event = () => ({ addListener: vi.fn(), removeListener: vi.fn() });
  const tabs = { create: vi.fn(), remove: vi.fn(async () => undefined), onUpdated: event(), onRemoved: event() };
  return { default: { scripting: { executeScript: vi.fn() }, tabs } };
});

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('the finder is injected when the page hears of the grant late, and not where there is none', async () => {
  const refused = new Error('Cannot access contents of the page.');
  browser.scripting.executeScript.mockRejectedValueOnce(refused).mockResolvedValueOnce([]).mockRejectedValue(refused);
  for (const isInjected of [true, false]) {
    const injecting = injectFinder(1, 0);
    await vi.runAllTimersAsync();
    expect(await injecting).toBe(isInjected);
  }
});

test('a sign-in that redirects before its tab’s id is known is heard, and another tab’s is not', async () => {
  const { redirectUri, open } = loopbackTab();
  const created = Promise.withResolvers();
  browser.tabs.create.mockReturnValue(created.promise);
  const signingIn = open('https://www.tiktok.com/authorize');

  const [onUpdated] = browser.tabs.onUpdated.addListener.mock.lastCall;
  onUpdated(6, {}, { url: `${redirectUri}?code=theirs` });
  onUpdated(7, {}, { url: `${redirectUri}?code=ours` });
  created.resolve({ id: 7 });

  expect(await signingIn).toBe(`${redirectUri}?code=ours`);
  expect(browser.tabs.create).toHaveBeenCalledWith({ url: 'https://www.tiktok.com/authorize' });
  expect(browser.tabs.remove).toHaveBeenCalledWith(7);
});
