import browser from 'webextension-polyfill';

const heartbeatMs = 10_000;

/**
 * Keeps the background running until the returned function is called. A browser unloads it after 30 seconds with no
 * event and no call to an extension API, whatever it is waiting for: a worker, a request or a login window.
 */
export function stayAwake(): () => void {
  const heartbeat = setInterval(() => void browser.runtime.getPlatformInfo(), heartbeatMs);
  return () => clearInterval(heartbeat);
}
