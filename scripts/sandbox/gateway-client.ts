import { connect } from 'node:tls';
import { Agent, Dispatcher1Wrapper } from 'undici';
import type { Gateway } from './gateway.ts';

export interface GatewayClient {
  fetch: typeof fetch;
  close(): Promise<void>;
}

/** Node's own fetch, with every connection going to the gateway. No name is ever looked up. */
export function gatewayClient(gateway: Gateway): GatewayClient {
  const agent = new Agent({
    headersTimeout: 0,
    bodyTimeout: 0,
    // No reuse: a pooled connection dropped while offline would fail a request made after coming back.
    pipelining: 0,
    // Checked here, because each hop of a redirect passes through too.
    connect({ protocol, hostname, port }, callback): void {
      if (protocol !== 'https:' || port || !gateway.serves(hostname)) {
        callback(new Error(`The sandbox does not serve ${protocol}//${hostname}${port ? `:${port}` : ''}.`), null);
        return;
      }
      const socket = connect({
        host: '127.0.0.1',
        port: gateway.port,
        servername: hostname,
        ca: gateway.certificate,
        // Hosts are added after the certificate is made, so it is trusted for any name.
        checkServerIdentity: () => undefined,
      });
      const fail = (error: Error): void => callback(error, null);
      socket.setNoDelay().once('error', fail);
      socket.once('secureConnect', () => callback(null, socket.off('error', fail)));
    },
  });
  // The fetch built into Node speaks the older dispatcher protocol.
  const dispatcher = new Dispatcher1Wrapper(agent);
  return {
    fetch: (input, init) => fetch(input, { ...init, dispatcher } as RequestInit),
    close: () => agent.destroy(),
  };
}
