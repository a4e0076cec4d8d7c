import { signInByRelay } from '../../../utils/accounts/login.ts';

/**
 * Signs in through the real relay and simulator, but from Node, and stores the account as the background would.
 * The login window would cost each test a fifth of its time; connect.spec.ts goes through it.
 */
export async function signInWithoutWindow(extension, { fetch, relayUrl }) {
  const redirectUri = `https://${extension.extensionId}.chromiumapp.org/`;
  const redirectOf = async (url, options) =>
    (await fetch(url, { ...options, redirect: 'manual' })).headers.get('location');

  async function open(url) {
    const consentUrl = await redirectOf(url);
    const form = await (await fetch(consentUrl)).text();
    const fields = [...form.matchAll(/name="(ticket|scope)" value="([^"]+)"/g)].map(([, name, value]) => [name, value]);
    const body = new URLSearchParams([...fields, ['decision', 'authorize']]);
    return redirectOf(
      await redirectOf(new URL(/action="([^"]+)"/.exec(form)[1], consentUrl), { method: 'POST', body }),
    );
  }
  const ports = { fetch, now: Date.now, accounts: { change: async (_id, make) => make(undefined) } };
  const account = await signInByRelay(ports, relayUrl, { redirectUri, open });

  await (await extension.worker()).evaluate(store, { account, relayUrl });
}

/** Runs in the background. */
async function store({ account, relayUrl }) {
  const settled = (target, event) =>
    new Promise((resolve) => target.addEventListener(event, () => resolve(target.result)));
  const database = await settled(indexedDB.open('clipferry'), 'success');
  const transaction = database.transaction(['accounts', 'settings'], 'readwrite');
  const settings = await settled(transaction.objectStore('settings').get('settings'), 'success');
  transaction.objectStore('settings').put({ ...settings, accountId: account.id, relayUrl });
  transaction.objectStore('accounts').put({ ...account, version: 1 });
  await settled(transaction, 'complete');
  database.close();
  new BroadcastChannel('table:accounts').postMessage(account.id);
}
