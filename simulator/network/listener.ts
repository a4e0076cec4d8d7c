import type { IncomingMessage, RequestListener, ServerResponse } from 'node:http';
import { finished, pipeline } from 'node:stream/promises';
import type { Dispatch } from './dispatch.ts';
import { DroppedConnection } from './faults.ts';

// Chromium resends a request by itself when a reused socket is reset, or closes before any byte of the reply.
const BROKEN_REPLY = 'HTTP/1.1 200 OK\r\nContent-Type: applica';

/** Written against the socket rather than with an adapter, because faults need to break the connection by hand. */
export function createListener(dispatch: Dispatch): RequestListener {
  return (incoming, outgoing) => {
    serve(dispatch, incoming, outgoing).catch((error: unknown) => {
      const { socket } = incoming;
      if (socket.destroyed || outgoing.headersSent) outgoing.destroy();
      else if (!(error instanceof DroppedConnection)) outgoing.writeHead(500).end(`Simulator error: ${error}`);
      else if (error.silent) socket.destroy();
      else socket.end(BROKEN_REPLY);
    });
  };
}

async function serve(dispatch: Dispatch, incoming: IncomingMessage, outgoing: ServerResponse): Promise<void> {
  const gone = new AbortController();
  outgoing.once('close', () => gone.abort());
  const pieces = incoming.iterator({ destroyOnReturn: false });
  const request = toRequest(incoming, pieces, gone.signal);
  let response: Response;
  try {
    response = await dispatch(request);
  } finally {
    // Unread bytes are discarded, or a client that is still sending would see a reset in place of the reply.
    await pieces.return?.();
    incoming.resume();
  }
  await finished(incoming);

  outgoing.statusCode = response.status;
  outgoing.setHeaders(response.headers);
  if (response.body && request.method !== 'HEAD') {
    await pipeline(response.body, outgoing);
  } else {
    await response.body?.cancel();
    outgoing.end();
  }
}

function toRequest(incoming: IncomingMessage, pieces: AsyncIterator<Uint8Array>, signal: AbortSignal): Request {
  const { method = 'GET', headersDistinct, url } = incoming;
  const headers = Object.entries(headersDistinct).map(([name, values = []]): [string, string] => [
    name,
    values.join(', '),
  ]);
  const body = method === 'GET' || method === 'HEAD' ? null : onDemand(pieces);
  const init = { method, headers, body, signal, duplex: 'half' };
  return new Request(`https://${incoming.headers.host}${url}`, init);
}

function onDemand(pieces: AsyncIterator<Uint8Array>): ReadableStream<Uint8Array> {
  return new ReadableStream(
    {
      async pull(controller): Promise<void> {
        const next = await pieces.next();
        if (next.done) controller.close();
        else controller.enqueue(next.value);
      },
    },
    { highWaterMark: 0 },
  );
}
