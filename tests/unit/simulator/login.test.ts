import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { API, CALLBACK, DAY, MINUTE, type Rig, startRig } from './rig.ts';

const VERIFIER = 'dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk';
const HEX_CHALLENGE = '13d31e961a1ad8ec2f16b10c4c982e0876a878ad6df144566ee1894acb70f9c3';
const DESKTOP = { redirect_uri: 'http://127.0.0.1:4567/done/', code_challenge_method: 'S256' };
const FORM = 'application/x-www-form-urlencoded';
const SCOPES = ['user.info.basic', 'video.publish', 'video.upload'];

function openLogin(rig: Rig, overrides: Record<string, string> = {}) {
  const query = {
    client_key: 'key',
    response_type: 'code',
    scope: SCOPES.join(),
    redirect_uri: CALLBACK,
    state: 'a b&c',
    ...overrides,
  };
  return rig.send(`https://www.tiktok.com/v2/auth/authorize/?${new URLSearchParams(query)}`);
}

async function consent(rig: Rig, query: Record<string, string> = {}, scopes = SCOPES, decision = 'authorize') {
  const [, ticket = ''] = /name="ticket" value="(\w+)"/.exec(await (await openLogin(rig, query)).text()) ?? [];
  const body = new URLSearchParams([
    ['ticket', ticket],
    ['decision', decision],
    ...scopes.map((scope) => ['scope', scope]),
  ]);
  const response = await rig.send('https://www.tiktok.com/v2/auth/consent/', { method: 'POST', body });
  return new URL(response.headers.get('location') ?? '');
}

async function oauth(rig: Rig, fields: Record<string, string>, { path = 'token', type = FORM } = {}) {
  const body = new URLSearchParams({ client_key: 'key', client_secret: 'secret', ...fields });
  const response = await rig.send(`${API}/oauth/${path}/`, { method: 'POST', headers: { 'content-type': type }, body });
  return { status: response.status, ...(await response.json()) };
}

function exchange(rig: Rig, callback: URL, fields: Record<string, string> = {}) {
  const code = callback.searchParams.get('code') ?? '';
  return oauth(rig, {
    grant_type: 'authorization_code',
    code,
    redirect_uri: callback.origin + callback.pathname,
    ...fields,
  });
}

const refresh = (rig: Rig, refresh_token: string) => oauth(rig, { grant_type: 'refresh_token', refresh_token });

test('a web login echoes the state and gives an escaped code that works once', async () => {
  const rig = await startRig();
  const callback = await consent(rig);
  expect(callback.search).toMatch(/%2A.*%21/);
  expect(callback.searchParams.get('state')).toBe('a b&c');
  expect(await exchange(rig, callback)).toMatchObject({
    expires_in: 86400,
    refresh_expires_in: 31536000,
    scope: SCOPES.join(),
  });
  expect(await exchange(rig, callback)).toMatchObject({ status: 200, error: 'invalid_grant' });
});

test('a code expires within minutes and is tied to its redirect URI', async () => {
  const rig = await startRig();
  const [first, second] = [await consent(rig), await consent(rig)];
  expect((await exchange(rig, first, { redirect_uri: `${CALLBACK}/` })).error).toBe('invalid_request');
  await rig.pass(5 * MINUTE);
  expect((await exchange(rig, second)).error).toBe('invalid_grant');
});

test('the user may grant some scopes, or cancel', async () => {
  const rig = await startRig();
  expect((await exchange(rig, await consent(rig, {}, ['video.upload']))).scope).toBe('video.upload');
  expect((await consent(rig, {}, SCOPES, 'cancel')).searchParams.get('error')).toBe('access_denied');
});

test.each<[string, Record<string, string>]>([
  ['an unknown key', { client_key: 'other' }],
  ['scopes separated by spaces', { scope: SCOPES.join(' ') }],
  ['a scope the app lacks', { scope: 'video.upload,video.list' }],
  ['an unregistered redirect', { redirect_uri: 'https://elsewhere.example/' }],
  ['a loopback redirect without a challenge', DESKTOP],
])('%s stops on an error page with no redirect', async (_, query) => {
  const response = await openLogin(await startRig(), query);
  expect([response.status, response.headers.get('location')]).toEqual([400, null]);
});

test('an extension redirect works only under the reading that accepts it', async () => {
  const redirect_uri = 'https://abc.chromiumapp.org/';
  const rig = await startRig({}, { redirectUris: [redirect_uri] });
  expect((await openLogin(rig, { redirect_uri })).status).toBe(400);
  rig.simulator.readings.extensionRedirects = 'accepted';
  expect((await openLogin(rig, { redirect_uri })).status).toBe(200);
});

test('the desktop flow takes a hex challenge, and fails a base64url one at the exchange', async () => {
  const rig = await startRig();
  const base64 = await consent(rig, {
    ...DESKTOP,
    code_challenge: createHash('sha256').update(VERIFIER).digest('base64url'),
  });
  const hex = await consent(rig, { ...DESKTOP, code_challenge: HEX_CHALLENGE });
  expect((await exchange(rig, base64, { code_verifier: VERIFIER })).error_description).toMatch(/challenge is invalid/);
  expect((await exchange(rig, hex, { code_verifier: VERIFIER })).access_token).toMatch(/^act\./);
});

test('a connected account skips consent unless auto auth is disabled', async () => {
  const rig = await startRig();
  rig.account();
  expect((await openLogin(rig)).status).toBe(302);
  expect((await openLogin(rig, { disable_auto_auth: '1' })).status).toBe(200);
});

test('a sandbox turns away accounts that are not its targets', async () => {
  const rig = await startRig({}, { sandboxTargets: ['tester'] });
  expect((await openLogin(rig)).headers.get('location')).toContain('error_type=non_sandbox_target');
  rig.account({ username: 'tester' });
  expect((await openLogin(rig)).headers.get('location')).toContain('code=');
});

test('token calls need the exact form type and the secret', async () => {
  const rig = await startRig();
  const fields = { grant_type: 'refresh_token', refresh_token: rig.account().tokens.refresh_token };
  expect((await oauth(rig, fields, { type: `${FORM};charset=UTF-8` })).error).toBe('invalid_request');
  expect((await oauth(rig, { ...fields, client_secret: 'wrong' })).error).toBe('invalid_client');
});

test('a refresh replaces both tokens and does not extend the year', async () => {
  const rig = await startRig();
  const { tokens, call } = rig.account();
  await rig.pass(DAY / 2);
  expect((await refresh(rig, tokens.refresh_token)).refresh_expires_in).toBe(31536000 - 43200);
  expect((await refresh(rig, tokens.refresh_token)).error).toBe('invalid_grant');
  expect((await call('creator_info/query')).outcome).toBe('401 access_token_invalid');
});

test('under the lenient readings a refresh keeps the old tokens alive', async () => {
  const rig = await startRig({ refreshRotation: 'keep', replacedTokens: 'valid' });
  const { tokens, call } = rig.account();
  expect((await refresh(rig, tokens.refresh_token)).refresh_token).toBe(tokens.refresh_token);
  expect((await call('creator_info/query')).outcome).toBe('200 ok');
});

test('revoking takes the access token and ends the refresh token too', async () => {
  const rig = await startRig();
  const { tokens } = rig.account();
  expect((await oauth(rig, { token: tokens.refresh_token }, { path: 'revoke' })).error).toBe('invalid_grant');
  expect(await oauth(rig, { token: tokens.access_token }, { path: 'revoke' })).toEqual({ status: 200 });
  expect((await refresh(rig, tokens.refresh_token)).error).toBe('invalid_grant');
});

test('one field outside the granted scopes fails the whole user info call', async () => {
  const rig = await startRig();
  const { headers } = rig.account();
  const ask = (fields: string) => rig.send(`${API}/user/info/?fields=${fields}`, { headers });
  expect((await (await ask('display_name')).json()).data.user).toEqual({ display_name: 'Juniper Studio (simulated)' });
  expect((await ask('display_name,username')).status).toBe(401);
  expect((await ask('')).status).toBe(400);
});

test('a fault on authorize shows an error page once', async () => {
  const rig = await startRig();
  rig.simulator.inject({ endpoint: 'authorize', kind: 'error', status: 200 });
  expect(await (await openLogin(rig)).text()).toContain('Something went wrong');
  expect(await (await openLogin(rig)).text()).toContain('Authorize');
});
