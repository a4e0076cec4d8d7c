import { expect, test } from 'vitest';
import { cleanKeys } from '../../../utils/accounts/own-keys.ts';
import { authorizeUrl } from '../../../utils/tiktok/oauth.ts';

const keys = (clientKey) => ({ kind: 'own-keys', clientKey, clientSecret: 'secret', hasDirectPost: true });

test.each([
  ' sbaw12Ab\n',
  '"sbaw12Ab"',
  '“sbaw12Ab”',
  '\ufeffsbaw12Ab\u00a0',
  "TIKTOK_CLIENT_KEY='sbaw12Ab'",
  '"client_key": "sbaw12Ab",',
  'Client key: sbaw12Ab',
])('a key pasted as %j is read', (pasted) => expect(cleanKeys(keys(pasted)).clientKey).toBe('sbaw12Ab'));

test('a key copied while still masked, or not at all, is refused by name', () => {
  expect(() => cleanKeys(keys('••••••••'))).toThrow('The client key has characters that no key has.');
  expect(() => cleanKeys(keys('""'))).toThrow('The client key is empty.');
});

test('the Desktop challenge is the verifier’s hash in hex', async () => {
  const hash = await crypto.subtle.digest('SHA-256', Buffer.from('dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk'));
  const url = new URL(authorizeUrl('key', ['a', 'b'], 'http://127.0.0.1:1/', 'state', new Uint8Array(hash)));
  expect(Object.fromEntries(url.searchParams)).toMatchObject({
    scope: 'a,b',
    code_challenge: '13d31e961a1ad8ec2f16b10c4c982e0876a878ad6df144566ee1894acb70f9c3',
  });
});
