import { ProblemError } from '../problems/problem.ts';
import { remove } from '../storage/table.ts';
import type { Access } from './access.ts';
import { accountsTable } from './account.ts';
import { SignedOutError } from './tokens.ts';

/** Forgets the account even when TikTok cannot be told, and then says so. */
export async function disconnect(access: Access, accountId: string): Promise<void> {
  try {
    await access.revoke(accountId);
  } catch (error) {
    if (error instanceof SignedOutError) return;
    throw new ProblemError({
      code: 'revoke_failed',
      message: 'The account was removed from this browser, but TikTok could not be told.',
      advice: 'To withdraw access there too, remove the app under Security in TikTok’s settings.',
      remedy: 'none',
    });
  } finally {
    await remove(accountsTable, accountId);
  }
}
