import type { ExtensionBrowser } from './browser.ts';

/**
 * Stops the service worker as the browser may at any moment. `restarted` resolves once a new one runs, and does
 * nothing to start it.
 */
export async function stopWorker(browser: ExtensionBrowser): Promise<{ restarted(): Promise<void> }> {
  const bornAt = async (): Promise<number> => (await browser.worker()).evaluate('performance.timeOrigin');
  const [page] = browser.context.pages();
  if (!page) throw new Error('The worker can only be stopped while a tab is open.');
  const session = await browser.context.newCDPSession(page);

  const reaches = (status: string): Promise<void> =>
    new Promise((resolve) => {
      session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => {
        const ours = versions.filter(({ scriptURL }) => scriptURL.startsWith(browser.url('')));
        if (ours.some(({ runningStatus }) => runningStatus === status)) resolve();
      });
    });

  await Promise.all([reaches('running'), session.send('ServiceWorker.enable')]);
  const before = await bornAt();
  const gone = reaches('stopped');
  const back = gone.then(() => reaches('running'));
  await Promise.all([gone, session.send('ServiceWorker.stopAllWorkers')]);
  return {
    async restarted(): Promise<void> {
      await back;
      await session.detach();
      if ((await bornAt()) === before) throw new Error('The worker that was stopped is still running.');
    },
  };
}
