import { advancePosts } from '../posts/lifecycle.ts';
import { deliverDueWebhooks } from '../webhooks/delivery.ts';
import type { World } from './world.ts';

/** Does whatever has fallen due by `world.now()`. */
export function catchUp(world: World): void {
  if (world.closing.aborted) return;
  advancePosts(world);
  deliverDueWebhooks(world);
}

export async function settle(world: World): Promise<void> {
  catchUp(world);
  while (world.work.size > 0) {
    await Promise.race(world.work);
    catchUp(world);
  }
}
