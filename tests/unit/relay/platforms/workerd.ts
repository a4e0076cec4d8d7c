import { readFileSync } from 'node:fs';
import { convertV4MiniflareOptions, Miniflare } from 'miniflare';
import { build } from 'rolldown';
import { env } from '../test-relay.ts';
import { type Platform, tightLimit } from './platform.ts';

export const wrangler = JSON.parse(readFileSync('wrangler.json', 'utf8'));

// On a busy machine, workerd could close an idle connection just as it is used again.
const noReuse = { connection: 'close' };

/** Real workerd on loopback, with the bindings of wrangler.json and a spare bucket for each test. */
export async function startWorkerd() {
  const input = 'tests/unit/relay/platforms/workerd-entry.ts';
  const { output } = await build({
    input,
    platform: 'browser',
    tsconfig: false,
    write: false,
    output: { codeSplitting: false },
  });
  const spareBuckets = Array.from({ length: 300 }, (_, index) => `SPARE_${index}`);
  const printed: string[] = [];
  const outside = { answer: async (_: Request) => new Response(null, { status: 503 }) };

  const miniflare = new Miniflare(
    convertV4MiniflareOptions({
      host: '127.0.0.1',
      // Otherwise Miniflare fetches sample request data from Cloudflare.
      cf: false,
      telemetry: { enabled: false },
      unsafeTriggerHandlers: true,
      handleStructuredLogs: ({ message }) => printed.push(message),
      modules: true,
      script: output[0].code,
      compatibilityDate: wrangler.compatibility_date,
      bindings: { ...wrangler.vars, ...env },
      r2Buckets: [...wrangler.r2_buckets.map(({ binding }) => binding), ...spareBuckets],
      ratelimits: {
        ...Object.fromEntries(wrangler.ratelimits.map(({ name, ...limit }) => [name, limit])),
        TIGHT_RATE: { namespace_id: '1', simple: { limit: tightLimit, period: 60 } },
      },
      // Every fetch that the Worker makes ends here.
      async outboundService(request) {
        const { url, method, headers } = request;
        return outside.answer(new Request(url, { method, headers: [...headers], body: await request.text() }));
      },
    }),
  );
  const { origin } = await miniflare.ready;

  const platform: Platform = (tiktok) => {
    const bucket = spareBuckets.pop();
    if (!bucket) throw new Error('The suite needs more spare buckets.');
    const headerFor = (conditions: object) => encodeURIComponent(JSON.stringify({ ...conditions, bucket }));
    async function act(conditions: object, body?: unknown) {
      const headers = { ...noReuse, 'x-test-conditions': headerFor(conditions) };
      return (await fetch(origin, { method: 'POST', headers, body: JSON.stringify(body) })).json();
    }
    return {
      async send(request, conditions) {
        outside.answer = tiktok;
        const { method, body } = request;
        const headers = {
          ...Object.fromEntries(request.headers),
          ...noReuse,
          'x-test-conditions': headerFor(conditions),
        };
        const { pathname, search } = new URL(request.url);
        const init = { method, headers, body, duplex: 'half', redirect: 'manual' };
        const response = await fetch(origin + pathname + search, init);
        const report = response.headers.get('x-test-report');
        if (!report) throw new Error(`The Worker crashed: ${await response.text()}`);
        return { response, ...JSON.parse(report) };
      },
      sweep: (conditions) => act({ ...conditions, action: 'sweep' }),
      stored: async () => Object.fromEntries(await act({ action: 'list' })),
      store: (key, text) => act({ action: 'store' }, [key, text]),
    };
  };
  return { miniflare, origin, outside, printed, platform };
}
