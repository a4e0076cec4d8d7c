// The relay in a process of its own, which answers each message with its memory use.
import { setImmediate } from 'node:timers/promises';
import { startRelay } from '../../relay/node/server.ts';

const relay = await startRelay(process.env, { log: () => undefined });

async function report(): Promise<void> {
  // Buffers are released only after the collection that finds them, so one pass would count garbage.
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc?.();
    await setImmediate();
  }
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send?.({ rss, live: heapUsed + external, peakRss });
}

// Sampled, because the system's own high-water mark is inherited from the parent process.
let peakRss = 0;
setInterval(() => {
  peakRss = Math.max(peakRss, process.memoryUsage.rss());
}, 20).unref();

process.on('message', () => void report());
process.once('disconnect', () => process.exit());
process.send?.({ port: relay.port });
