import shipped from '../../../../relay/workers/main.ts';
import { createWorker } from '../../../../relay/workers/worker.ts';
import { failing, watchBody } from './faults.ts';

/** Runs in workerd: the shipped Worker, or the same code under the conditions that a request's header gives. */
export default {
  scheduled: shipped.scheduled,

  async fetch(request: Request, env) {
    const header = request.headers.get('x-test-conditions');
    if (!header) return shipped.fetch(request, env);
    const { bucket, settings, now, tight, storageFails, cutOff, action } = JSON.parse(decodeURIComponent(header));
    const BUCKET = env[bucket];
    if (action === 'list') return Response.json((await BUCKET.list()).objects.map(({ key, size }) => [key, size]));
    if (action === 'store') return Response.json(await BUCKET.put(...(await request.json())));

    const logs = [];
    const worker = createWorker({ now: () => now, log: (entry) => logs.push(entry) });
    const bindings = {
      ...settings,
      BUCKET: storageFails ? failing(BUCKET, ['put', 'head']) : BUCKET,
      ACCOUNT_RATE: tight ? env.TIGHT_RATE : env.ACCOUNT_RATE,
      CHECK_RATE: tight ? env.TIGHT_RATE : env.CHECK_RATE,
    };
    if (action === 'sweep') return worker.scheduled({}, bindings).then(() => Response.json(logs));

    const watched = watchBody(request, cutOff);
    const response = await worker.fetch(watched.request, bindings);
    response.headers.set('x-test-report', JSON.stringify({ logs, bytesRead: await watched.finish() }));
    return response;
  },
};
