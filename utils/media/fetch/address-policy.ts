import ipaddr from 'ipaddr.js';
import { refusal, useTheFile } from '../refusal.ts';

const privateName = /^[^.]+$|\.(localhost|local|internal|lan|home\.arpa)$/;

export function isPrivateHost(hostname: string): boolean {
  const host = hostname.replace(/^\[|\]$|\.$/g, '');
  return ipaddr.isValid(host) ? ipaddr.process(host).range() !== 'unicast' : privateName.test(host);
}

/** A page on the user's own machine or network may point at it, and so may the user, by pasting an address. */
export function mayReachPrivateHosts(pageUrl: string | undefined): boolean {
  if (pageUrl === undefined) return true;
  const page = URL.parse(pageUrl);
  return page !== null && (page.protocol === 'file:' || (isWeb(page) && isPrivateHost(page.hostname)));
}

/** Keeps a page from borrowing the extension's reach. */
export function addressRefusal(address: string, pageUrl: string | undefined): Error | undefined {
  const url = URL.parse(address);
  if (!url) return refusal('bad_address', 'That is not a web address.', 'Check it and try again.');
  if (url.protocol === 'data:') return undefined;
  if (!isWeb(url)) return refusal('bad_address', `Clipferry does not fetch ${url.protocol} addresses.`, useTheFile);
  if (mayReachPrivateHosts(pageUrl) || !isPrivateHost(url.hostname)) return undefined;
  return refusal(
    'private_address',
    `A public page pointed at ${url.hostname}, which is on your own computer or network.`,
    'If you do want this file, paste its address yourself.',
  );
}

function isWeb(url: URL): boolean {
  return url.protocol === 'https:' || url.protocol === 'http:';
}
