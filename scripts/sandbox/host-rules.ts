import type { Gateway } from './gateway.ts';

const mappedDomains = ['example', 'tiktok.com', 'tiktokapis.com', 'tiktokapis.us'];
const loopbackNames = ['localhost', '*.localhost', '127.0.0.?', '::1'];

export function isMappedHost(host: string): boolean {
  return /^[a-z0-9.-]+$/i.test(host) && mappedDomains.some((domain) => host.toLowerCase().endsWith(`.${domain}`));
}

/** Chromium switches that send the sandbox's hosts to the gateway and leave nothing else reachable but loopback. */
export function sandboxArgs({ port, keyHash }: Gateway, otherHosts: readonly string[]): string[] {
  const mapped = [...mappedDomains.map((domain) => `*.${domain}`), ...otherHosts.filter((host) => !isMappedHost(host))];
  const rules = [
    ...mapped.map((host) => `MAP ${host} 127.0.0.1:${port}`),
    'MAP * ~NOTFOUND',
    ...loopbackNames.map((host) => `EXCLUDE ${host}`),
  ];
  return [
    `--host-resolver-rules=${rules.join(',')}`,
    `--ignore-certificate-errors-spki-list=${keyHash}`,
    // A proxy resolves names itself, which would get around the rules.
    '--no-proxy-server',
  ];
}
