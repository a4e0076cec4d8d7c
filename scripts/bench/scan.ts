import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import type { Simulation } from '../drive/simulation.ts';
import { median } from './row.ts';

export interface ScanFigures {
  elements: number;
  images: number;
  /** How many the report lists, which is capped. */
  items: number;
  /** From injecting the finder to holding its report: the first scan of a page, median of several loads. */
  scanMs: number;
  /** The processor time that the page's main thread spent meanwhile, which a busy machine distorts less. */
  threadMs: number;
  /** The longest that the page's main thread was held during a scan, median of the same number of loads. */
  longestTaskMs: number;
  longestTaskThreadMs: number;
}

const host = 'bench.example';
const runs = 5;

/** Needs a simulation with `grantAllSites`. */
export async function benchScan(
  simulation: Simulation,
): Promise<{ page: ScanFigures; tenfold: ScanFigures; ratio: number }> {
  const photo = readFileSync(new URL('../../simulator/site/media/dunes.webp', import.meta.url));
  simulation.sandbox.serve(host, ({ url = '' }, response) => {
    const cards = Number(/^\/cards\/(\d+)$/.exec(url)?.[1]);
    response
      .writeHead(200, { 'Content-Type': cards ? 'text/html' : 'image/webp' })
      .end(cards ? shopPage(cards) : photo);
  });
  const page = await measure(simulation, 1000);
  const tenfold = await measure(simulation, 10_000);
  return { page, tenfold, ratio: Number((tenfold.scanMs / page.scanMs).toFixed(1)) };
}

/** Ten elements to a card, one of them a picture, in the three forms that shops use most. */
function shopPage(cards: number): string {
  const image = (n: number): string =>
    [
      `src="/p/${n}.webp"`,
      `src="/p/${n}-400.webp" srcset="/p/${n}-400.webp 400w, /p/${n}-800.webp 800w, /p/${n}-1600.webp 1600w"`,
      `src="data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw==" data-src="/p/${n}.webp"`,
    ][n % 3] ?? '';
  const card = (n: number): string => `<li class="card" data-id="${n}">
    <a href="/products/${n}"><img ${image(n)} alt="Print ${n}" width="300" height="300" loading="lazy"></a>
    <div class="details"><h3>Print ${n}</h3><p>Paper, <em>signed</em></p>
    <span class="price">20 <small>EUR</small></span><button>Add</button></div></li>`;
  const style = 'ul { display: grid; grid-template-columns: repeat(4, 1fr) } .price::before { content: "€" }';
  return `<!doctype html><meta charset="utf-8"><style>${style}</style><main><ul>${Array.from({ length: cards }, (_, n) => card(n)).join('')}</ul></main>`;
}

async function measure(simulation: Simulation, cards: number): Promise<ScanFigures> {
  const times: number[] = [];
  const threadTimes: number[] = [];
  const tasks: [number, number][] = [];
  let counts = { elements: 0, images: 0, items: 0 };
  for (let run = 0; run < 2 * runs; run++) {
    await using page = await simulation.browser.context.newPage();
    await page.goto(`https://${host}/cards/${cards}`, { waitUntil: 'networkidle' });
    await settle(page);
    // Tracing slows the scan, so time and tasks are measured in turn.
    const stopWatching = run % 2 === 1 ? await watchMainThread(page) : undefined;
    const threadTime = await startThreadClock(page);
    const { ms, items } = await scanActiveTab(simulation);
    if (stopWatching) tasks.push(await stopWatching());
    else {
      times.push(ms);
      threadTimes.push(await threadTime());
    }
    counts = { elements: await page.locator('*').count(), images: await page.locator('img').count(), items };
  }
  return {
    ...counts,
    scanMs: median(times),
    threadMs: median(threadTimes),
    longestTaskMs: median(tasks.map(([wall]) => wall)),
    longestTaskThreadMs: median(tasks.map(([, thread]) => thread)),
  };
}

/** Lazy pictures arrive after the first paint, and the page's layout for them is not the finder's work. */
async function settle(page: Page): Promise<void> {
  await page.evaluate(async () => {
    const idle = (): Promise<IdleDeadline> => new Promise((resolve) => requestIdleCallback(resolve));
    for (let calm = 0, loaded = -1; calm < 20; ) {
      await idle();
      const now = [...document.images].filter(({ complete }) => complete).length;
      [calm, loaded] = [now === loaded ? calm + 1 : 0, now];
    }
  });
}

async function scanActiveTab({ browser }: Simulation): Promise<{ ms: number; items: number }> {
  return (await browser.worker()).evaluate(`(async () => {
    const [{ id }] = await chrome.tabs.query({ active: true, lastFocusedWindow: true });
    const started = performance.now();
    await chrome.scripting.executeScript({ target: { tabId: id }, files: ['/finder.js'] });
    const port = chrome.tabs.connect(id, { name: 'finder' });
    port.postMessage({ type: 'watch' });
    const report = await new Promise((resolve) => port.onMessage.addListener(resolve));
    const ms = performance.now() - started;
    port.disconnect();
    return { ms, items: report.items.length };
  })()`);
}

interface TraceEvent {
  name?: string;
  pid?: number;
  tid?: number;
  /** Microseconds by the clock, and on the processor. */
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

async function watchMainThread(page: Page): Promise<() => Promise<[wall: number, thread: number]>> {
  const session = await page.context().newCDPSession(page);
  const events: TraceEvent[] = [];
  session.on('Tracing.dataCollected', ({ value }) => events.push(...value));
  await session.send('Tracing.start', { traceConfig: { includedCategories: ['toplevel'] } });
  return async () => {
    await Promise.all([
      new Promise((resolve) => session.once('Tracing.tracingComplete', resolve)),
      session.send('Tracing.end'),
    ]);
    const mainThreads = events.filter(({ args }) => args?.name === 'CrRendererMain');
    const tasks = events.filter((event) => mainThreads.some(({ pid, tid }) => event.pid === pid && event.tid === tid));
    const longest = (key: 'dur' | 'tdur'): number =>
      tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
    return [longest('dur'), longest('tdur')];
  };
}

async function startThreadClock(page: Page): Promise<() => Promise<number>> {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () => {
    const { metrics } = await session.send('Performance.getMetrics');
    return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? Number.NaN);
  };
}
