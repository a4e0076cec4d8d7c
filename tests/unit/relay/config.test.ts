import { readFileSync } from 'node:fs';
import { parseEnv } from 'node:util';
import { expect, test } from 'vitest';
import { type ConfigError, type Environment, readConfig } from '../../../relay/config.ts';
import { env, extensionId } from './test-relay.ts';

function problemsOf(settings: Environment) {
  try {
    readConfig(settings);
    return [];
  } catch (error) {
    return (error as ConfigError).problems;
  }
}

test('only the keys, the secret and an extension are needed for a loopback relay', () => {
  expect(readConfig({ ...env, RELAY_PUBLIC_URL: '' })).toMatchObject({
    publicUrl: 'http://127.0.0.1:8787',
    loopback: true,
    host: '127.0.0.1',
    port: 8787,
    dataDir: '.clipferry/relay',
    scopes: ['user.info.basic', 'video.publish', 'video.upload'],
  });
});

test('an unedited .env.example reports all four missing settings at once', () => {
  const names = problemsOf(parseEnv(readFileSync('.env.example', 'utf8'))).map((problem) => problem.split(' ')[0]);
  expect(names).toEqual(['TIKTOK_CLIENT_KEY', 'TIKTOK_CLIENT_SECRET', 'RELAY_SECRET', 'RELAY_ALLOWED_EXTENSIONS']);
});

test('stray spaces, quotes and slashes are forgiven', () => {
  const config = readConfig({
    ...env,
    TIKTOK_CLIENT_KEY: ' "key" ',
    RELAY_PORT: "'9000'",
    RELAY_PUBLIC_URL: ' “https://Relay.example/clip//” ',
    RELAY_ALLOWED_EXTENSIONS: `"${extensionId}/", https://abc.extensions.allizom.org/ ,`,
    TIKTOK_SCOPES: 'user.info.basic, video.upload',
    TIKTOK_VERIFIED_PREFIXES: 'https://a.example/videos, "https://b.example//"',
  });
  expect(config).toMatchObject({
    clientKey: 'key',
    port: 9000,
    publicUrl: 'https://relay.example/clip',
    allowedRedirects: [`https://${extensionId}.chromiumapp.org`, 'https://abc.extensions.allizom.org'],
    scopes: ['user.info.basic', 'video.upload'],
    verifiedPrefixes: ['https://a.example/videos/', 'https://b.example/'],
  });
});

test.each([
  ['RELAY_SECRET', 'short'],
  ['RELAY_PORT', '70000'],
  ['RELAY_PORT', 'eighty'],
  ['RELAY_HOST', 'http://127.0.0.1'],
  ['RELAY_HOST', '127.0.0.1:80'],
  ['RELAY_PUBLIC_URL', 'relay.example'],
  ['RELAY_PUBLIC_URL', 'http://relay.example'],
  ['RELAY_PUBLIC_URL', 'https://relay.example/?a=b'],
  ['RELAY_PUBLIC_URL', 'https://relay.example/:path'],
  ['RELAY_PUBLIC_URL', 'https://192.0.2.1'],
  ['RELAY_PUBLIC_URL', 'http://localhost'],
  ['RELAY_ALLOWED_EXTENSIONS', '*'],
  ['RELAY_ALLOWED_EXTENSIONS', ','],
  ['RELAY_ALLOWED_EXTENSIONS', 'http://site.example/'],
  ['RELAY_OPERATOR_CONTACT', 'javascript:void(0)'],
  ['RELAY_INSTALL_URL', 'store.example'],
  ['RELAY_QUOTA_MB', '0'],
  ['TIKTOK_SCOPES', 'everything'],
  ['TIKTOK_VERIFIED_PREFIXES', 'http://media.example/'],
  ['TIKTOK_VERIFICATION_FILES', '../up.txt=content'],
])('%s=%s is reported by name', (name, value) => {
  expect(problemsOf({ ...env, [name]: value })).toEqual([expect.stringMatching(`^${name} `)]);
});

test('a rejected secret is not repeated in the report', () => {
  expect(problemsOf({ ...env, RELAY_SECRET: 'hunter2' }).join()).not.toContain('hunter2');
});

const token = 'AbCdEfGhIjKlMnOpQrStUvWxYz012345';
const name = `tiktok${token}.txt`;
const content = `tiktok-developers-site-verification=${token}`;

test.each([token, name, content, `${name}=${content}`, `"${name}" = "${content}"`])(
  'a verification file can be given as %s',
  (value) => {
    expect(readConfig({ ...env, TIKTOK_VERIFICATION_FILES: value }).verificationFiles).toEqual([{ name, content }]);
  },
);
