import { refusal } from '../problems/problem.ts';

const loopbackHosts = ['localhost', '127.0.0.1', '[::1]'];

/** Accepts an address as people type or paste it, and returns it with no trailing slash. */
export function parseRelayAddress(typed: string): string {
  const text = typed.replace(/^[\s"'“”<]+|[\s"'“”>]+$/g, '');
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const url = URL.parse(hasScheme ? text : `https://${text}`);
  if (!url || /\s/.test(text) || !['http:', 'https:'].includes(url.protocol)) {
    throw text ? refusal('relay_address', { text }) : refusal('relay_address_empty');
  }

  const isLoopback = loopbackHosts.includes(url.hostname);
  if (isLoopback && !hasScheme) url.protocol = 'http:';
  if (url.protocol === 'http:' && !isLoopback) throw refusal('relay_not_https');
  return url.origin + url.pathname.replace(/\/+$/, '');
}
