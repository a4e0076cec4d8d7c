// The relay in a process of its own, which answers each message with its memory use.
import { startRelay } from '../../relay/node/server.ts';

const relay = await startRelay(process.env, { log: () => undefined });
process.on('message', () => {
  globalThis.gc?.();
  const { rss, heapUsed, external } = process.memoryUsage();
  process.send?.({ rss, live: heapUsed + external, peakRss: process.resourceUsage().maxRSS * 1024 });
});
process.once('disconnect', () => process.exit());
process.send?.({ port: relay.port });
