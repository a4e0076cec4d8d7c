import { expect, test } from 'vitest';
import { judge } from '../../../scripts/chaos/judge.ts';
import { planRun } from '../../../scripts/chaos/plan.ts';

const post = { name: 'A', source: 'photos', mode: 'direct', bytes: 9, openId: 'me', digest: 'good', at: 10 };
const copy = { openId: 'me', mode: 'direct', digest: 'good', init: { post_info: { title: 'A' }, source_info: {} } };
const published = { name: 'A', stage: 'published' };
const unconfirmed = { name: 'A', stage: 'unconfirmed', code: 'start_lost', finishedAt: 30 };
const doubt = { from: 20, until: 40 };
const clean = { duplicates: 0, lost: 0, corrupt: 0, unconfirmed: 0 };

test.each([
  ['a second copy', [copy, copy], [published], { duplicates: 1 }],
  ['a post that never arrived', [], [published], { lost: 1 }],
  ['a live post shown as failed', [copy], [{ name: 'A', stage: 'failed' }], { lost: 1 }],
  ['a post gone from the list', [copy], [], { lost: 1 }],
  ['other content', [{ ...copy, digest: 'bad' }], [published], { corrupt: 1 }],
  ['another account', [{ ...copy, openId: 'you' }], [published], { corrupt: 1 }],
  ['a post that nobody made', [copy, { ...copy, init: { source_info: {} } }], [published], { corrupt: 1 }],
])('%s is a breach', (_what, delivered, told, counts) => {
  expect(judge([post], delivered, told, [])).toEqual({ ...clean, ...counts, breaches: [expect.any(String)] });
});

test('only a pull may end unconfirmed, and only when its reply could have been lost', () => {
  const breaches = (sent, doubts) => judge([sent], [], [unconfirmed], doubts).breaches.length;
  expect(breaches(post, [doubt])).toBe(0);
  expect(breaches({ ...post, source: 'upload' }, [doubt])).toBe(1);
  for (const other of [{ openId: 'you' }, { from: 5 }, { from: 35 }, { until: 25 }]) {
    expect(breaches(post, [{ ...doubt, ...other }])).toBe(1);
  }
});

test('a seed always gives the same plan, in which no two videos are the same size', () => {
  const plan = planRun(200, 7);
  expect(planRun(200, 7)).toEqual(plan);
  expect(planRun(200, 8)).not.toEqual(plan);
  expect(new Set(plan.map(({ post }) => post.bytes)).size).toBe(200);
});
