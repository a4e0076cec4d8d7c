import { isUtf8 } from 'node:buffer';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname } from 'node:path';
import { getRequestListener } from '@hono/node-server';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { getMimeType } from 'hono/utils/mime';
import { fromCaller, isAddress } from './inputs.ts';

/** Gives a local file an address, by serving its folder on loopback so that its relative links work. */
export async function addressOf(input: string, servers: AsyncDisposableStack): Promise<string> {
  if (isAddress(input)) return input;
  const file = fromCaller(input);
  const path = `/${encodeURIComponent(basename(file))}`;
  const page = await pageAt(file);
  const site = new Hono()
    .use(async (context, next) => {
      // Whatever its name and whatever characters that has, the input itself is served.
      if (page && new URL(context.req.url).pathname === path)
        return context.body(page, 200, { 'Content-Type': htmlType(page) });
      await next();
      // A saved page names its own encoding, which a charset in the header would overrule.
      if (context.res.headers.get('Content-Type')?.startsWith('text/html')) context.header('Content-Type', 'text/html');
      return context.res;
    })
    .use(serveStatic({ root: dirname(file) }));
  const server = createServer(getRequestListener(site.fetch));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  servers.defer(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`;
}

async function pageAt(file: string): Promise<Buffer<ArrayBuffer> | undefined> {
  const type = getMimeType(file.toLowerCase()) ?? 'text/html';
  return /^text\/(html|plain)/.test(type) ? readFile(file) : undefined;
}

/** A browser recognises undeclared UTF-8 in a file from disk, but not in one from a server. */
function htmlType(page: Buffer): string {
  const isDeclared = /<meta[^>]+charset/i.test(page.toString('latin1', 0, 100_000));
  return !isDeclared && isUtf8(page) ? 'text/html; charset=utf-8' : 'text/html';
}
