import { ProblemError, UnreachableError } from '../problems/problem.ts';
import { createTikTok } from '../tiktok/client.ts';
import { explainError, isKnownError } from '../tiktok/error-catalogue.ts';
import type { Account } from './account.ts';
import { createRelay, type Relay, type RelayConfig } from './relay-client.ts';
import { readGrant, type TokenPorts } from './tokens.ts';

export interface LoginWindow {
  redirectUri: string;
  /** Resolves with the address that the login ended at, or `undefined` if it never came back. */
  open(url: string): Promise<string | undefined>;
}

export async function signIn(ports: TokenPorts, relayUrl: string, loginWindow: LoginWindow): Promise<Account> {
  const relay = createRelay(relayUrl, ports.fetch);
  const config = await checkRelay(relay, loginWindow.redirectUri);

  const state = randomText();
  const verifier = randomText();
  const challenge = base64Url(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier)));
  const query = new URLSearchParams({ redirect_uri: loginWindow.redirectUri, state, code_challenge: challenge });
  const ticket = readTicket(await loginWindow.open(`${relayUrl}/v1/login?${query}`), state);

  const grant = await relay.exchange(ticket, verifier);
  // The user may have withheld the profile scope, and a missing name must not undo a good sign-in.
  const user = await createTikTok(grant.access_token, ports.fetch)
    .user()
    .catch(() => undefined);

  return ports.accounts.change(grant.open_id, (known) => ({
    id: grant.open_id,
    name: user?.name || known?.name || 'TikTok account',
    username: known?.username,
    avatarUrl: user?.avatarUrl ?? '',
    connection: { kind: 'relay' as const, url: relayUrl, hostsPhotos: config.photos },
    signedInAt: ports.now(),
    ...readGrant(grant, ports.now()),
  }));
}

async function checkRelay(relay: Relay, redirectUri: string): Promise<RelayConfig> {
  const config = await relay.config(redirectUri).catch((error: unknown) => {
    if (!(error instanceof UnreachableError)) throw error;
    throw new ProblemError({ ...error.problem, advice: 'Check the address, and that the relay is running.' });
  });
  if (config.extensionAllowed !== false) return config;
  throw new ProblemError({
    code: 'extension_not_allowed',
    message: 'The relay does not know this copy of Clipferry.',
    advice: `Add ${redirectUri} to its RELAY_ALLOWED_EXTENSIONS setting, then connect again.`,
    remedy: 'sign-in',
  });
}

function readTicket(endedAt: string | undefined, state: string): string {
  if (!endedAt) {
    throw new ProblemError({
      code: 'login_not_finished',
      message: 'The sign-in ended before TikTok sent you back.',
      advice:
        'If TikTok showed an error, the likely causes are a wrong client key, a redirect address that is not registered, or a scope that the TikTok app lacks.',
      remedy: 'sign-in',
    });
  }

  const reply = new URL(endedAt).searchParams;
  const ticket = reply.get('ticket');
  const error = reply.get('error');
  if (reply.get('state') === state) {
    const type = reply.get('error_type') ?? '';
    if (error) throw new ProblemError(explainError(isKnownError(type) ? type : error));
    if (ticket) return ticket;
  }
  throw new ProblemError({
    code: 'login_mismatch',
    message: 'The reply did not belong to this sign-in, so it was ignored.',
    advice: 'Connect again.',
    remedy: 'sign-in',
  });
}

function randomText(): string {
  return base64Url(crypto.getRandomValues(new Uint8Array(32)).buffer);
}

function base64Url(bytes: ArrayBuffer): string {
  return btoa(String.fromCharCode(...new Uint8Array(bytes)))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
}
