import * as v from 'valibot';
import { defineTable } from '../storage/table.ts';
import { type PostMode, scopeFor } from '../tiktok/post-fields.ts';
import { ownKeysSchema } from './own-keys.ts';

const tokensSchema = v.object({
  access: v.string(),
  accessExpiresAt: v.number(),
  refresh: v.string(),
  /** Shows the relay who is hosting a photo. Empty with no relay. */
  relaySession: v.string(),
});
export type Tokens = v.InferOutput<typeof tokensSchema>;

const connectionSchema = v.variant('kind', [
  v.object({ kind: v.literal('relay'), url: v.string(), hostsPhotos: v.boolean() }),
  ownKeysSchema,
]);
export type Connection = v.InferOutput<typeof connectionSchema>;

const accountSchema = v.object({
  /** TikTok's `open_id`. */
  id: v.string(),
  name: v.string(),
  username: v.optional(v.string()),
  avatarUrl: v.string(),
  scopes: v.array(v.string()),
  connection: connectionSchema,
  /** Absent once TikTok has withdrawn access, until the user signs in again. */
  tokens: v.optional(tokensSchema),
  signedInAt: v.number(),
});
export type Account = v.InferOutput<typeof accountSchema>;

export const accountsTable = defineTable('accounts', accountSchema);

export function canPost(account: Account, mode: PostMode): boolean {
  return account.scopes.includes(scopeFor[mode]);
}

export function canPostPhotos({ connection }: Account): boolean {
  return connection.kind === 'relay' && connection.hostsPhotos;
}

export function currentAccount(accounts: Account[], chosenId: string | undefined): Account | undefined {
  return accounts.find(({ id }) => id === chosenId) ?? accounts[0];
}
