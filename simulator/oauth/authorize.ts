import { randomBytes } from 'node:crypto';
import type { Answer } from '../network/calls.ts';
import { consentPage, loginErrorPage } from '../pages/login-pages.ts';
import { MINUTE } from '../world/durations.ts';
import { signedInCreator, type World } from '../world/world.ts';
import type { Login } from './credentials.ts';
import { registeredFlow } from './redirect-uris.ts';
import { hasAuthorized } from './tokens.ts';

const CONSENT_LIFETIME = 30 * MINUTE;
const CODE_LIFETIME = 5 * MINUTE;
const MAX_SANDBOX_TARGETS = 10;

export async function authorize(world: World, request: Request): Promise<Answer> {
  const query = new URL(request.url).searchParams;
  const login = readLogin(world, query);
  if (typeof login === 'string') return { response: await loginErrorPage(login), code: login };

  const targets = world.app.sandboxTargets?.slice(0, MAX_SANDBOX_TARGETS);
  if (targets && !targets.includes(login.creator.username)) {
    const response = sendBack(login, {
      error: 'access_denied',
      error_description: 'This account is not a target user of the sandbox.',
      error_type: 'non_sandbox_target',
    });
    return { response, code: 'access_denied' };
  }
  if (query.get('disable_auto_auth') !== '1' && hasAuthorized(world, login.creator, login.scopes)) {
    return { response: grant(world, login, login.scopes), code: 'ok' };
  }
  const ticket = randomBytes(16).toString('hex');
  world.consents.set(ticket, login);
  return { response: await consentPage(world, login, ticket), code: 'ok' };
}

export async function decideConsent(world: World, request: Request): Promise<Response> {
  const form = new URLSearchParams(await request.text());
  const ticket = form.get('ticket') ?? '';
  const login = world.consents.get(ticket);
  world.consents.delete(ticket);
  if (!login || login.expiresAt <= world.now()) return loginErrorPage('session_expired');

  const scopes = login.scopes.filter((scope) => form.getAll('scope').includes(scope));
  if (form.get('decision') === 'authorize' && scopes.length > 0) return grant(world, login, scopes);
  return sendBack(login, { error: 'access_denied', error_description: 'The user declined the request.' });
}

/** The login asked for, or the name of the parameter that stops it. */
function readLogin(world: World, query: URLSearchParams): Login | string {
  if (query.get('client_key') !== world.app.clientKey) return 'client_key';
  if (query.get('response_type') !== 'code') return 'response_type';

  const scopes = [...new Set((query.get('scope') ?? '').split(','))];
  if (!scopes.every((scope) => world.app.scopes.includes(scope))) return 'scope';

  const redirectUri = query.get('redirect_uri') ?? '';
  const flow = registeredFlow(world, redirectUri);
  if (!flow) return 'redirect_uri';

  const challenge = query.get('code_challenge');
  if (flow === 'desktop' && !challenge) return 'code_challenge';
  if (flow === 'desktop' && query.get('code_challenge_method') !== 'S256') return 'code_challenge_method';

  const expiresAt = world.now() + CONSENT_LIFETIME;
  return {
    creator: signedInCreator(world),
    flow,
    redirectUri,
    scopes,
    state: query.get('state'),
    challenge,
    expiresAt,
  };
}

function grant(world: World, login: Login, scopes: string[]): Response {
  const code = `${randomBytes(36).toString('base64url')}*1!4821.e1`;
  world.codes.set(code, { ...login, scopes, expiresAt: world.now() + CODE_LIFETIME });
  return sendBack(login, { code, scopes: scopes.join(',') });
}

function sendBack(login: Login, result: Record<string, string>): Response {
  const query = new URLSearchParams(result);
  if (login.state !== null) query.set('state', login.state);
  // URLSearchParams leaves the asterisk bare; TikTok escapes it.
  const location = `${login.redirectUri}?${query.toString().replaceAll('*', '%2A')}`;
  return new Response(null, { status: 302, headers: { location } });
}
