import { avatarUrl } from '../pages/avatar.ts';
import type { Creator } from '../world/creator.ts';
import { WEB_HOST } from '../world/hosts.ts';
import type { World } from '../world/world.ts';
import { invalidParams } from './envelope.ts';
import { type ApiCall, requireScope } from './guard.ts';

export function userInfo(world: World, { token, url }: ApiCall): object {
  const byScope = Object.entries(fieldsByScope(world, token.creator));
  const user: Record<string, unknown> = {};
  for (const field of (url.searchParams.get('fields') ?? '').split(',')) {
    const owner = byScope.find(([, fields]) => Object.hasOwn(fields, field));
    if (!owner) throw invalidParams(world, 'fields is missing or names an unknown field.');
    const [scope, fields] = owner;
    requireScope(token, scope);
    user[field] = fields[field];
  }
  return { user };
}

function fieldsByScope(world: World, creator: Creator): Record<string, Record<string, unknown>> {
  const avatar = avatarUrl(world, creator);
  const shares = [...world.tasks.values()].flatMap((task) => (task.creator === creator ? task.shares : []));
  return {
    'user.info.basic': {
      open_id: creator.openId,
      union_id: creator.unionId,
      display_name: creator.nickname,
      avatar_url: avatar,
      avatar_url_100: avatar,
      avatar_large_url: avatar,
    },
    'user.info.profile': {
      username: creator.username,
      bio_description: 'A simulated account.',
      profile_deep_link: `https://${WEB_HOST}/@${creator.username}`,
      is_verified: false,
    },
    'user.info.stats': { follower_count: 0, following_count: 0, likes_count: 0, video_count: shares.length },
  };
}
