import { createHmac } from 'node:crypto';
import { HOUR, SECOND } from '../world/durations.ts';
import { inBackground, type World } from '../world/world.ts';
import type { Webhook } from './webhook.ts';

const RETRY_PERIOD = 72 * HOUR;
const REPLY_TIMEOUT = 10 * SECOND;

export function deliverDueWebhooks(world: World): void {
  const due = world.webhooks.filter(({ state, dueAt }) => state === 'waiting' && dueAt <= world.now());
  if (due.length === 0) return;
  for (const webhook of due) webhook.state = 'sending';
  inBackground(world, deliverInTurn(world, world.readings.webhookOrder === 'reversed' ? due.toReversed() : due));
}

async function deliverInTurn(world: World, webhooks: Webhook[]): Promise<void> {
  for (const webhook of webhooks) {
    if (world.closing.aborted || world.now() - webhook.createdAt > RETRY_PERIOD) {
      webhook.state = 'dropped';
      continue;
    }
    const status = await send(world, webhook).catch(() => 0);
    webhook.dueAt = world.now() + SECOND * 2 ** webhook.attempts.length;
    webhook.attempts.push(status);
    webhook.state = status === 200 ? 'delivered' : 'waiting';
  }
}

async function send(world: World, { url, body, createdAt }: Webhook): Promise<number> {
  const signedAt = world.readings.webhookRetrySignature === 'fresh' ? world.now() : createdAt;
  const time = Math.floor(signedAt / SECOND);
  const signature = createHmac('sha256', world.app.clientSecret).update(`${time}.${body}`).digest('hex');
  const response = await world.fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json', 'TikTok-Signature': `t=${time},s=${signature}` },
    body,
    redirect: 'manual',
    signal: AbortSignal.any([world.closing, AbortSignal.timeout(REPLY_TIMEOUT)]),
  });
  await response.body?.cancel();
  return response.status;
}
