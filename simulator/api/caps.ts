import type { Post, Task } from '../posts/post.ts';
import { mayPostPublicly } from '../world/app-settings.ts';
import type { Creator } from '../world/creator.ts';
import { DAY } from '../world/durations.ts';
import type { World } from '../world/world.ts';

export const UNAUDITED = 'unaudited_client_can_only_post_to_private_accounts';
const BANNED = 'spam_risk_user_banned_from_posting';
const TOO_MANY_DRAFTS = 'spam_risk_too_many_pending_share';
const MAX_PENDING_DRAFTS = 5;
const UNAUDITED_USER_CAP = 5;

/** The error code that stops this creator's next Direct Post, if any. */
export function directPostBlock(world: World, creator: Creator): string | undefined {
  if (creator.postingBlock && creator.postingBlock !== TOO_MANY_DRAFTS) return creator.postingBlock;

  const today = startedToday(world, 'direct');
  if (today.filter((task) => task.creator === creator).length >= creator.dailyPostCap) {
    return 'spam_risk_too_many_posts';
  }
  const active = new Set(today.map((task) => task.creator));
  const cap = Math.min(world.app.activeUserCap, mayPostPublicly(world.app) ? Infinity : UNAUDITED_USER_CAP);
  return !active.has(creator) && active.size >= cap ? 'reached_active_user_cap' : undefined;
}

/** The error code that stops this creator's next draft, if any. */
export function draftBlock(world: World, creator: Creator): string | undefined {
  if (creator.postingBlock === BANNED || creator.postingBlock === TOO_MANY_DRAFTS) return creator.postingBlock;
  const pending = startedToday(world, 'inbox').filter(
    (task) => task.creator === creator && task.post.status !== 'PUBLISH_COMPLETE',
  );
  return pending.length >= MAX_PENDING_DRAFTS ? TOO_MANY_DRAFTS : undefined;
}

// An init that never gets its bytes still holds a slot: the costlier assumption for a client.
function startedToday(world: World, mode: Post['mode']): Task[] {
  const since = world.now() - DAY;
  return [...world.tasks.values()].filter(
    ({ post, startedAt }) => post.mode === mode && post.status !== 'FAILED' && startedAt > since,
  );
}
