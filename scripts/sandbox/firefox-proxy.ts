import { once } from 'node:events';
import { createServer } from 'node:http';
import { type AddressInfo, connect } from 'node:net';
import { type Duplex, pipeline } from 'node:stream';
import type { Gateway } from './gateway.ts';

export interface GatewayProxy {
  port: number;
  close(): Promise<void>;
}

/** Firefox has no host rules, so it gets a proxy that leads to the gateway and refuses all else. No name is looked up. */
export async function startGatewayProxy(gateway: Pick<Gateway, 'port' | 'serves'>): Promise<GatewayProxy> {
  const tunnels = new Set<Duplex>();
  const server = createServer((_request, response) => response.writeHead(403).end());
  server.on('connect', ({ url = '' }, client) => {
    tunnels.add(client);
    client.once('close', () => tunnels.delete(client)).on('error', () => client.destroy());
    if (!gateway.serves(url.replace(/:443$/, ''))) {
      client.end('HTTP/1.1 403 Forbidden\r\n\r\n');
      return;
    }
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    pipeline(client, connect({ host: '127.0.0.1', port: gateway.port, noDelay: true }), client, () => client.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    port: (server.address() as AddressInfo).port,
    async close(): Promise<void> {
      for (const tunnel of tunnels) tunnel.destroy();
      await new Promise((resolve) => server.close(resolve).closeAllConnections());
    },
  };
}
