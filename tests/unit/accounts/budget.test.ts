import 'fake-indexeddb/auto';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { budgetsTable, OverBudgetError, withinBudget } from '../../../utils/accounts/budget.ts';
import type { MeteredCall } from '../../../utils/tiktok/limits.ts';

function newAccount() {
  const id = crypto.randomUUID();
  const clock = { now: Date.UTC(2026, 11, 1) };
  const ports = { budgets: budgetsTable, now: () => clock.now };
  const spend = (kind: MeteredCall, call = async () => {}) =>
    withinBudget(ports, id, kind, call).then(
      () => undefined,
      (error) => (error instanceof OverBudgetError ? error.until : Promise.reject(error)),
    );
  return { clock, spend };
}

test('each account has 6 inits, 20 creator queries and 30 status calls a minute, even all at once', async () => {
  for (const { spend } of [newAccount(), newAccount()]) {
    const allowed = async (kind: MeteredCall) =>
      (await Promise.all(Array.from({ length: 40 }, () => spend(kind)))).filter((until) => !until).length;
    expect([await allowed('init'), await allowed('creator'), await allowed('status')]).toEqual([6, 20, 30]);
  }
});

test('however slowly calls travel, no minute at TikTok holds seven inits', async () => {
  const step = fc.record({ pause: fc.nat(9000), travel: fc.oneof(fc.nat(100), fc.nat(25_000)) });
  const property = fc.property(fc.array(step, { minLength: 20, maxLength: 30 }), async (steps) => {
    const { clock, spend } = newAccount();
    const arrivals: number[] = [];
    for (const { pause, travel } of steps) {
      clock.now += pause;
      const until = await spend('init', async () => {
        clock.now += travel;
        arrivals.push(clock.now);
      });
      if (until) expect(until).toBeGreaterThan(clock.now);
    }
    expect(arrivals.filter((at, index) => at - (arrivals[index - 6] ?? 0) < 60_000)).toEqual([]);
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a clock that is set back does not lock the account out', async () => {
  const { clock, spend } = newAccount();
  for (let call = 0; call < 6; call++) await spend('init');
  expect(await spend('init')).toBeDefined();

  clock.now -= 3_600_000;
  expect(await spend('init')).toBeUndefined();
});
