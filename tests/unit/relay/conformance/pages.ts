import { expect, test } from 'vitest';
import { testRelay } from '../test-relay.ts';

test.each([
  ['/', '<h2>How it works'],
  ['/terms', '<h1>Terms of Service'],
  ['/privacy/', '<h1>Privacy Policy'],
])('%s names the operator as text, links both policies and claims no affiliation', async (path, heading) => {
  const relay = testRelay({
    RELAY_PUBLIC_URL: 'https://site.example/clip',
    RELAY_OPERATOR_NAME: 'Zoë & <b>Co</b>',
    RELAY_OPERATOR_CONTACT: 'help@site.example',
  });
  for (const base of ['', '/clip']) {
    const response = await relay.request(base + path);
    expect(response.status).toBe(200);
    expect(response.headers.get('content-security-policy')).toMatch("default-src 'none'");
    expect(response.headers.has('set-cookie')).toBe(false);
    const page = await response.text();
    expect(page).not.toContain('<b>');
    for (const part of [
      heading,
      'Zoë &amp; &lt;b&gt;Co&lt;/b&gt;',
      '<a href="mailto:help@site.example">',
      '<a href="https://site.example/clip/terms">',
      '<a href="https://site.example/clip/privacy">',
      'not affiliated',
    ]) {
      expect(page).toContain(part);
    }
  }
});

test('the pages invent no operator or download, and state the real lifetimes', async () => {
  const read = async (path: string, settings = {}) => (await testRelay(settings).request(path)).text();
  expect(await read('/privacy')).toMatch(/operator of relay\.example[\s\S]*2 hours[\s\S]*30 days[\s\S]*No contact/);
  expect(await read('/')).not.toContain('Get the extension');
  expect(await read('/', { RELAY_INSTALL_URL: 'https://store.example/c' })).toContain('href="https://store.example/c"');
});
