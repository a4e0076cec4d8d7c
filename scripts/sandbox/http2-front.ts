import { request, type Server } from 'node:http';
import { constants, performServerHandshake } from 'node:http2';
import { duplexPair } from 'node:stream';
import type { TLSSocket } from 'node:tls';

const hopHeaders = ['connection', 'keep-alive', 'transfer-encoding'];

/** Speaks HTTP/2 on the socket, and passes each request to an HTTP/1.1 server, as a CDN would. */
export function serveHttp2(socket: TLSSocket, origin: Server): void {
  const session = performServerHandshake(socket);
  session.on('error', () => socket.destroy());
  session.on('stream', (stream, headers) => {
    const [near, far] = duplexPair();
    let hasReplied = false;
    near.once('data', () => {
      hasReplied = true;
    });
    near.once('close', () => far.destroy());
    // A server that hangs up without a word takes the whole connection with it, as it does over HTTP/1.1.
    far.once('close', () => (hasReplied || near.destroyed ? near.push(null) : socket.destroy()));
    origin.emit('connection', far);

    const plain = Object.entries(headers).filter(([name]) => !name.startsWith(':'));
    const forwarded = request({
      method: headers[':method'],
      path: headers[':path'],
      headers: { ...Object.fromEntries(plain), host: headers[':authority'], connection: 'keep-alive' },
      createConnection: () => near,
    });
    const reset = (): void => void stream.destroy(new Error('The server broke off its reply.'));
    forwarded.on('error', reset).on('response', (reply) => {
      if (stream.destroyed) return;
      const kept = Object.entries(reply.headers).filter(([name]) => !hopHeaders.includes(name));
      stream.respond({ ...Object.fromEntries(kept), [constants.HTTP2_HEADER_STATUS]: reply.statusCode });
      reply.on('error', reset).pipe(stream);
    });
    stream.on('error', () => near.destroy()).on('close', () => near.destroy());
    stream.pipe(forwarded);
  });
}
