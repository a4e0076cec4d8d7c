import { expect, test } from 'vitest';
import { describeJob } from '../../../utils/jobs/describe.ts';
import { EPOCH, HOUR, MINUTE } from './support/clock.ts';
import { startSimulated } from './support/simulated.ts';

const scheduledAt = EPOCH + 30 * HOUR;

test('a scheduled post tells TikTok nothing until its time, then checks the account first', async () => {
  const { simulator, browser, post, job } = await startSimulated();
  const before = simulator.calls().length;
  await post({ scheduledAt });
  await browser.run();

  const calls = simulator.calls().slice(before);
  expect(calls.slice(0, 2).map(({ endpoint }) => endpoint)).toEqual(['token', 'creator-info']);
  expect(calls[0]?.at).toBeGreaterThanOrEqual(scheduledAt);
  expect(job().state.stage).toBe('published');
  expect(job().finishedAt).toBeLessThan(scheduledAt + MINUTE);
});

test('a scheduled post whose audience is no longer offered asks, and never picks another', async () => {
  const { creator, browser, post, job, statuses } = await startSimulated();
  await post({ scheduledAt });
  creator.isPrivate = true;
  await browser.run();
  browser.command('post', 'post-now');
  await browser.run();
  expect(describeJob(job())).toMatchObject({ title: 'Needs your decision', detail: expect.stringMatching(/Everyone/) });
  expect(job().fields.privacy).toBe('PUBLIC_TO_EVERYONE');
  expect(statuses()).toEqual([]);

  browser.command('post', 'send-as-draft');
  await browser.run();
  expect(statuses()).toEqual(['SEND_TO_USER_INBOX']);
});

test.each([
  { minutes: 59, title: 'Posted to TikTok', posts: 1 },
  { minutes: 61, title: 'Missed its time', posts: 0 },
])('a browser opened $minutes minutes late shows “$title”', async ({ minutes, title, posts }) => {
  const { clock, browser, post, job, statuses } = await startSimulated();
  await post({ scheduledAt });
  await clock.pass(HOUR);
  browser.restart(scheduledAt + minutes * MINUTE - clock.now());
  await browser.run();
  expect(browser.announced.map((each) => describeJob(each).title)).toEqual([title]);
  expect(statuses()).toHaveLength(posts);

  browser.command('post', 'post-now');
  await browser.run();
  expect(job().state.stage).toBe('published');
  expect(statuses()).toHaveLength(1);
});
