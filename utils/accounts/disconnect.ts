import { refusal } from '../problems/problem.ts';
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
    throw refusal('revoke_failed');
  } finally {
    await remove(accountsTable, accountId);
  }
}
