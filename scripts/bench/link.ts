import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';

export interface LinkShape {
  roundTripMs: number;
  bitsPerSecond: number;
}

export interface Link extends AsyncDisposable {
  port: number;
}

// How far a sender may run ahead of the wire, as a network's own buffers let it.
const bufferMs = 40;

/** A slow way to a loopback port. All connections share its rate. It has no loss and no slow start. */
export async function startLink(targetPort: number, { roundTripMs, bitsPerSecond }: LinkShape): Promise<Link> {
  const sockets = new Set<Socket>();
  const wires = { up: { freeAt: 0 }, down: { freeAt: 0 } };

  function carry(from: Socket, to: Socket, wire: { freeAt: number }, notBefore: number): void {
    const inFlight: { at: number; data: Buffer | null }[] = [];
    function deliver(): void {
      for (let next = inFlight[0]; next && next.at <= performance.now() + 0.5; next = inFlight[0]) {
        inFlight.shift();
        if (next.data) to.write(next.data);
        else to.end();
      }
      if (inFlight[0]) setTimeout(deliver, Math.max(0, inFlight[0].at - performance.now()));
    }
    function send(data: Buffer | null): void {
      const now = performance.now();
      wire.freeAt = Math.max(wire.freeAt, now) + ((data?.length ?? 0) * 8000) / bitsPerSecond;
      if (inFlight.push({ at: Math.max(wire.freeAt, notBefore) + roundTripMs / 2, data }) === 1) deliver();
      if (wire.freeAt - now < bufferMs) return;
      from.pause();
      setTimeout(() => from.resume(), wire.freeAt - now - bufferMs / 2);
    }
    sockets.add(from);
    from.on('data', send).on('end', () => send(null));
    from.on('error', () => to.destroy()).on('close', () => sockets.delete(from));
  }

  const server = createServer({ noDelay: true, allowHalfOpen: true }, (client) => {
    const target = connect({ port: targetPort, host: '127.0.0.1', noDelay: true, allowHalfOpen: true });
    // TCP's own handshake costs a round trip before any data leaves.
    carry(client, target, wires.up, performance.now() + roundTripMs);
    carry(target, client, wires.down, 0);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    port: (server.address() as AddressInfo).port,
    [Symbol.asyncDispose]: async () => {
      for (const socket of sockets) socket.destroy();
      await once(server.close(), 'close');
    },
  };
}
