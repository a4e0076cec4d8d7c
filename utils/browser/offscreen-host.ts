import browser from 'webextension-polyfill';
import { perform } from '../workshop/perform.ts';
import { type TaskReport, type TaskRequest, wakePort, workshopPort } from '../workshop/tasks.ts';
import { isOwnPage } from './sender.ts';

const heartbeatMs = 10_000;

/** A task lasts as long as its port, so a stopped background never leaves work running unseen. */
export function hostWorkshop(): void {
  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== workshopPort || !isOwnPage(port.sender)) return;

    const work = new AbortController();
    let isDone = false;
    const send = (report: TaskReport): void => {
      isDone ||= report.outcome !== undefined;
      if (!work.signal.aborted) port.postMessage(report);
    };
    // Each message keeps the service worker alive for another 30 seconds.
    const heartbeat = setInterval(() => send({}), heartbeatMs);

    port.onMessage.addListener((request) => perform(request as TaskRequest, send, work.signal));
    port.onDisconnect.addListener(() => {
      clearInterval(heartbeat);
      work.abort();
      // If the background was stopped, this starts the next one, which takes the task up from the store.
      if (!isDone) browser.runtime.connect({ name: wakePort });
    });
  });
}
