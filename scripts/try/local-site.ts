import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { fromCaller, isAddress } from './inputs.ts';

/** Gives a local file an address, by serving its folder on loopback so that its relative links work. */
export async function addressOf(input: string, servers: AsyncDisposableStack): Promise<string> {
  if (isAddress(input)) return input;
  const file = fromCaller(input);
  const site = new Hono()
    .use(async (context, next) => {
      await next();
      // A saved page names its own encoding, which a charset in the header would overrule.
      if (context.res.headers.get('Content-Type')?.startsWith('text/html')) context.header('Content-Type', 'text/html');
    })
    .use(serveStatic({ root: dirname(file) }));
  const server = createServer(getRequestListener(site.fetch));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  servers.defer(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/${encodeURIComponent(basename(file))}`;
}
