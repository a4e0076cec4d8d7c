import { composePhotos, postAndReceive } from './support/compose.ts';
import { expect, test } from './support/fixtures.ts';

test('once a post is done, no alarm, timer or offscreen document is left', async ({ app, extension, simulator }) => {
  const worker = await extension.worker();
  await worker.evaluate(() => {
    const pending = new Set();
    for (const [set, clear] of [
      ['setTimeout', 'clearTimeout'],
      ['setInterval', 'clearInterval'],
    ]) {
      const [start, stop] = [globalThis[set], globalThis[clear]];
      globalThis[set] = (callback, ms) => {
        const id = start(() => [set === 'setTimeout' && pending.delete(id), callback()], ms);
        pending.add(id);
        return id;
      };
      globalThis[clear] = (id) => [pending.delete(id), stop(id)];
    }
    globalThis.whatRuns = async () => ({
      timers: pending.size,
      alarms: (await chrome.alarms.getAll()).length,
      contexts: (await chrome.runtime.getContexts({})).map(({ contextType }) => contextType),
    });
  });
  const whatRuns = () => worker.evaluate(() => globalThis.whatRuns());

  await composePhotos(app);
  expect((await whatRuns()).contexts).toContain('OFFSCREEN_DOCUMENT');
  await postAndReceive(app, simulator);
  await app.close();
  await expect.poll(whatRuns).toEqual({ timers: 0, alarms: 0, contexts: ['BACKGROUND'] });
});
