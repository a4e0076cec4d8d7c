import { randomBytes } from 'node:crypto';
import { fail } from '../posts/lifecycle.ts';
import { isProcessing } from '../posts/post.ts';
import { queueWebhook } from '../webhooks/queue.ts';
import type { Creator } from '../world/creator.ts';
import { DAY, SECOND } from '../world/durations.ts';
import type { World } from '../world/world.ts';
import type { RefreshToken, TokenReply } from './credentials.ts';

const ACCESS_LIFETIME = DAY;
const REFRESH_LIFETIME = 365 * DAY;

export const REMOVAL_REASONS = { userDisconnected: 1, revokedByDeveloper: 5 };

export function issueTokens(world: World, creator: Creator, scopes: string[]): TokenReply {
  return mint(world, { creator, scopes: [...scopes], expiresAt: world.now() + REFRESH_LIFETIME }, secret('rft'));
}

export function renewTokens(world: World, refreshToken: string, held: RefreshToken): TokenReply {
  const { refreshRotation, replacedTokens, refreshExtendsLifetime } = world.readings;
  if (replacedTokens === 'revoked') {
    world.accessTokens.delete(held.accessToken);
    world.refreshTokens.delete(refreshToken);
  }
  const expiresAt = refreshExtendsLifetime ? world.now() + REFRESH_LIFETIME : held.expiresAt;
  return mint(world, { ...held, expiresAt }, refreshRotation === 'rotate' ? secret('rft') : refreshToken);
}

export function hasAuthorized(world: World, creator: Creator, scopes: string[]): boolean {
  return world.refreshTokens
    .values()
    .some((held) => held.creator === creator && scopes.every((scope) => held.scopes.includes(scope)));
}

export function expireAccessTokens(world: World, creator: Creator): void {
  for (const token of world.accessTokens.values()) {
    if (token.creator === creator) token.expiresAt = world.now();
  }
}

export function removeAuthorization(world: World, creator: Creator, reason: number): void {
  for (const credentials of [world.accessTokens, world.refreshTokens, world.codes]) {
    for (const [key, credential] of credentials) {
      if (credential.creator === creator) credentials.delete(key);
    }
  }
  for (const task of world.tasks.values()) {
    if (task.creator === creator && isProcessing(task)) fail(world, task, 'auth_removed');
  }
  queueWebhook(world, creator, 'authorization.removed', { reason });
}

function mint(world: World, grant: Omit<RefreshToken, 'accessToken'>, refreshToken: string): TokenReply {
  const { creator, scopes, expiresAt } = grant;
  const accessToken = secret('act');
  const now = world.now();
  world.accessTokens.set(accessToken, { creator, scopes, expiresAt: now + ACCESS_LIFETIME, recentCalls: new Map() });
  world.refreshTokens.set(refreshToken, { creator, scopes, expiresAt, accessToken });
  return {
    access_token: accessToken,
    expires_in: ACCESS_LIFETIME / SECOND,
    refresh_token: refreshToken,
    refresh_expires_in: Math.round((expiresAt - now) / SECOND),
    open_id: creator.openId,
    scope: scopes.join(','),
    token_type: 'Bearer',
  };
}

function secret(prefix: string): string {
  return `${prefix}.${randomBytes(30).toString('base64url')}!4821.e1`;
}
