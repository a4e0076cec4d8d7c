import { attempt } from '../problems/outcome.ts';
import { type Problem, ProblemError, UnreachableError } from '../problems/problem.ts';
import { createTikTok, RefusedError } from '../tiktok/client.ts';
import { explainError } from '../tiktok/error-catalogue.ts';
import { parseRelayAddress } from './relay-address.ts';
import { createRelay, type Relay, type RelayConfig } from './relay-client.ts';

export type Link = 'address' | 'relay' | 'extension' | 'relay-to-tiktok' | 'keys' | 'photos' | 'browser-to-tiktok';

/** In order. A link that is left out could not be tried, because one before it is broken. */
export type LinkCheck = { link: Link; problem?: Problem };

function broken(code: string, message: string, advice: string): ProblemError {
  return new ProblemError({ code, message, advice, remedy: 'none' });
}

function reach(relay: Relay, redirectUri: string): Promise<RelayConfig> {
  return relay.config(redirectUri).catch((error: unknown) => {
    if (!(error instanceof UnreachableError)) throw error;
    throw new ProblemError({ ...error.problem, advice: 'Check the address, and that the relay is running.' });
  });
}

function assertAllowed(config: RelayConfig, redirectUri: string): void {
  if (config.extensionAllowed !== false) return;
  const advice = `Add ${redirectUri} to its RELAY_ALLOWED_EXTENSIONS setting.`;
  throw broken('extension_not_allowed', 'The relay does not know this copy of Clipferry.', advice);
}

export async function readRelayConfig(relay: Relay, redirectUri: string): Promise<RelayConfig> {
  const config = await reach(relay, redirectUri);
  assertAllowed(config, redirectUri);
  return config;
}

export async function checkConnection(
  address: string,
  redirectUri: string,
  fetch: typeof globalThis.fetch,
): Promise<LinkCheck[]> {
  const checks: LinkCheck[] = [];
  async function check<T>(link: Link, test: () => T | Promise<T>): Promise<T | undefined> {
    const outcome = await attempt(test);
    checks.push(outcome.ok ? { link } : { link, problem: outcome.problem });
    return outcome.ok ? outcome.value : undefined;
  }

  const relay = await check('address', () => createRelay(parseRelayAddress(address), fetch));
  const config = relay && (await check('relay', () => reach(relay, redirectUri)));
  if (relay && config) {
    await check('extension', () => assertAllowed(config, redirectUri));
    const health = await check('relay-to-tiktok', async () => {
      const reply = await relay.check();
      if (reply.tiktok !== 'unreachable') return reply;
      throw broken('relay_cut_off', 'The relay cannot reach TikTok.', 'Check the network that the relay runs on.');
    });
    if (health) {
      await check('keys', () => {
        if (health.tiktok !== 'ok') throw new ProblemError(explainError('invalid_client'));
      });
      await check('photos', () => {
        if (health.storage !== 'ok')
          throw broken('relay_storage', 'The relay cannot store photos.', 'Check its disk or bucket.');
        if (config.photos) return;
        throw broken(
          'relay_not_public',
          'Photo posts need the relay at a public https address.',
          'Videos and slideshows work without one.',
        );
      });
    }
  }

  // Being turned down for a made-up token shows that TikTok answers.
  await check('browser-to-tiktok', () =>
    createTikTok('connection-check', fetch)
      .user()
      .catch((error: unknown) => {
        if (!(error instanceof RefusedError)) throw error;
      }),
  );
  return checks;
}
