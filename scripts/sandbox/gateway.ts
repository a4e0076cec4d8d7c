import { createHash, X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Duplex } from 'node:stream';
import { createServer as createTlsServer } from 'node:tls';
import { generate } from 'selfsigned';
import { serveHttp2 } from './http2-front.ts';

export interface Gateway {
  port: number;
  /** In PEM form. */
  certificate: string;
  /** The base64 SHA-256 of the certificate's public key, which is how Chromium is told to trust it. */
  keyHash: string;
  serves(host: string): boolean;
  serve(host: string, listener: RequestListener): void;
  setOffline(offline: boolean): void;
  setHttp2(offered: boolean): void;
  close(): Promise<void>;
}

/** One HTTPS server on loopback that stands in for many hosts, chosen by the Host header. */
export async function startGateway(): Promise<Gateway> {
  const { cert, private: key } = await generate([{ name: 'commonName', value: 'Clipferry sandbox' }], {
    keyType: 'ec',
    algorithm: 'sha256',
  });
  const listeners = new Map<string, RequestListener>();
  const sockets = new Set<Duplex>();
  let offline = false;
  let http2 = false;

  // With no timeouts, a slow or stalled transfer ends only when a client or a test ends it.
  const options = { requestTimeout: 0, headersTimeout: 0, keepAliveTimeout: 0 };
  const origin = createServer(options, async (request, response) => {
    const host = (request.headers.host ?? '').replace(/:\d+$/, '').toLowerCase();
    const listener = listeners.get(host);
    if (!listener) {
      response.writeHead(502, { 'Content-Type': 'text/plain' }).end(`The sandbox does not serve ${host}.`);
      return;
    }
    try {
      await listener(request, response);
    } catch (error) {
      console.error(`The sandbox's ${host} failed:`, error);
      response.destroy();
    }
  });
  const ALPNCallback = ({ protocols }: { protocols: string[] }): string =>
    http2 && protocols.includes('h2') ? 'h2' : 'http/1.1';
  const server = createTlsServer({ cert, key, ALPNCallback, noDelay: true }, (socket) => {
    if (socket.alpnProtocol === 'h2') serveHttp2(socket, origin);
    else origin.emit('connection', socket);
  });
  server.on('connection', (socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
    if (offline) socket.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  function setOffline(value: boolean): void {
    offline = value;
    if (offline) for (const socket of sockets) socket.destroy();
  }

  const publicKey = new X509Certificate(cert).publicKey.export({ type: 'spki', format: 'der' });
  return {
    port: (server.address() as AddressInfo).port,
    certificate: cert,
    keyHash: createHash('sha256').update(publicKey).digest('base64'),
    serves: (host) => listeners.has(host),
    serve: (host, listener) => void listeners.set(host.toLowerCase(), listener),
    setOffline,
    setHttp2(offered): void {
      http2 = offered;
    },
    async close(): Promise<void> {
      setOffline(true);
      await new Promise((resolve) => server.close(resolve));
    },
  };
}
