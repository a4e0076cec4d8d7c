/** Each parser returns the normal form of a setting, or throws a sentence that completes "NAME …". */

export function isLoopback(url: URL): boolean {
  return url.hostname === '127.0.0.1' || url.hostname === 'localhost';
}

function isIpAddress(url: URL): boolean {
  return /^[\d.]+$|^\[/.test(url.hostname);
}

/** An http(s) URL with no credentials, query or fragment. */
function plainUrl(text: string): URL | undefined {
  if (!/^https?:\/\/[^?#]+$/i.test(text) || !URL.canParse(text)) return undefined;
  const url = new URL(text);
  return url.username || url.password ? undefined : url;
}

function withoutTrailingSlash(url: URL): string {
  return url.href.replace(/\/+$/, '');
}

export function parsePublicUrl(text: string): string {
  const url = plainUrl(text);
  if (!url) throw new Error('must be a full URL with no query, such as https://relay.example.com.');
  if (isLoopback(url)) {
    if (!url.port) throw new Error('needs a port on loopback, such as http://127.0.0.1:8787.');
  } else if (url.protocol !== 'https:' || isIpAddress(url)) {
    throw new Error('must be https with a domain name, unless its host is 127.0.0.1 or localhost.');
  }
  if (!/^[\w.~/-]*$/.test(url.pathname)) throw new Error('may have only letters, digits and . _ ~ - in its path.');
  return withoutTrailingSlash(url);
}

export function parseVerifiedPrefix(text: string): string {
  const url = plainUrl(text);
  if (url?.protocol !== 'https:' || isIpAddress(url)) {
    throw new Error(`has "${text}", which is not an https URL with a domain name and no query.`);
  }
  return `${withoutTrailingSlash(url)}/`;
}

export function parseAllowedExtension(text: string): string {
  const chromeId = /^(?:chrome-extension:\/\/)?([a-p]{32})\/*$/.exec(text.toLowerCase())?.[1];
  if (chromeId) return `https://${chromeId}.chromiumapp.org`;
  const url = plainUrl(text);
  if (!url || (url.protocol !== 'https:' && !isLoopback(url))) {
    throw new Error(`has "${text}", which is neither a Chrome extension id (32 letters, a to p) nor a redirect URL.`);
  }
  return withoutTrailingSlash(url);
}

export function isAllowedRedirect(allowed: readonly string[], redirectUri: string): boolean {
  const url = plainUrl(redirectUri);
  if (!url) return false;
  // A browser hands every path on an identity host to the one extension that the host names.
  const isIdentityHost = /\.(chromiumapp|extensions\.allizom)\.org$/.test(url.hostname);
  return allowed.includes(withoutTrailingSlash(url)) || (isIdentityHost && allowed.includes(url.origin));
}
