import browser from 'webextension-polyfill';
import { type PageOrder, pageReaderPort } from '../media/fetch/page-protocol.ts';
import { readInPage } from '../media/fetch/read-in-page.ts';

const isHosting = Symbol.for('clipferry page reader');

/** Runs in a page's frame, where only the extension can open a port. Two requests may both inject it. */
export function hostPageReader(): void {
  if (isHosting in globalThis) return;
  Object.assign(globalThis, { [isHosting]: true });

  browser.runtime.onConnect.addListener((port) => {
    if (port.name !== pageReaderPort) return;
    const request = new AbortController();
    let messages: ReturnType<typeof readInPage> | undefined;
    port.onDisconnect.addListener(() => request.abort());
    port.onMessage.addListener(async (message) => {
      messages ??= readInPage(message as PageOrder, request.signal);
      const { value } = await messages.next();
      if (!request.signal.aborted) port.postMessage(value);
    });
  });
}
