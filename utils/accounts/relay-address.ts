import { ProblemError } from '../problems/problem.ts';

const loopbackHosts = ['localhost', '127.0.0.1', '[::1]'];

/** Accepts an address as people type or paste it, and returns it with no trailing slash. */
export function parseRelayAddress(typed: string): string {
  const text = typed.replace(/^[\s"'“”<]+|[\s"'“”>]+$/g, '');
  const hasScheme = /^[a-z][a-z\d+.-]*:\/\//i.test(text);
  const url = URL.parse(hasScheme ? text : `https://${text}`);
  if (!url || /\s/.test(text) || !['http:', 'https:'].includes(url.protocol)) {
    throw refusal(text ? `“${text}” is not a web address.` : 'The relay address is empty.');
  }

  const isLoopback = loopbackHosts.includes(url.hostname);
  if (isLoopback && !hasScheme) url.protocol = 'http:';
  if (url.protocol === 'http:' && !isLoopback)
    throw refusal('A relay must use https, because it carries your sign-in.');
  return url.origin + url.pathname.replace(/\/+$/, '');
}

function refusal(message: string): ProblemError {
  return new ProblemError({
    code: 'relay_address',
    message,
    advice: 'Enter an address such as https://relay.example.com.',
    remedy: 'none',
  });
}
