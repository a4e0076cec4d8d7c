import * as v from 'valibot';
import { ProblemError } from '../problems/problem.ts';
import { defineTable, type Table, update } from '../storage/table.ts';
import { explainError } from '../tiktok/error-catalogue.ts';
import { replyTimeoutMs } from '../tiktok/http.ts';
import { callsPerMinute, type MeteredCall } from '../tiktok/limits.ts';

/** For each recent call, the latest moment at which TikTok can have counted it. */
const budgetSchema = v.object({ id: v.string(), calls: v.array(v.number()) });
export type Budget = v.InferOutput<typeof budgetSchema>;

export const budgetsTable = defineTable('budgets', budgetSchema);

export const budgetWindowMs = 61_000;

export class OverBudgetError extends ProblemError {
  readonly until: number;

  constructor(until: number) {
    super(explainError('rate_limit_exceeded'));
    this.until = until;
  }
}

/** Runs `call` if the account has one left this minute. The count is stored, so it holds across restarts. */
export async function withinBudget<T>(
  { budgets, now }: { budgets: Table<Budget>; now(): number },
  accountId: string,
  kind: MeteredCall,
  call: () => Promise<T>,
): Promise<T> {
  const id = `${accountId}:${kind}`;
  const startedAt = now();
  const latest = startedAt + replyTimeoutMs;

  await budgets.change(id, (budget) => {
    // The cap keeps a clock that was set back from locking the account out.
    const calls = (budget?.calls ?? []).filter(
      (at) => at > startedAt - budgetWindowMs && at <= latest + budgetWindowMs,
    );
    if (calls.length >= callsPerMinute[kind]) throw new OverBudgetError(Math.min(...calls, startedAt) + budgetWindowMs);
    return { id, calls: [...calls, latest] };
  });

  try {
    return await call();
  } finally {
    // Failing to write this only leaves the cautious figure in place; it must not cost the caller its reply.
    await update(budgets, id, ({ calls }) => {
      const index = calls.indexOf(latest);
      return { id, calls: index < 0 ? calls : calls.with(index, now()) };
    }).catch(() => undefined);
  }
}
