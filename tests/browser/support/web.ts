import { once } from 'node:events';
import { createServer } from 'node:http';
import { showView } from '../../../scripts/drive/app.ts';
import { expect } from './fixtures.ts';

/** Answers each path with its bytes or its function, and lists the requests that came. */
function routes(table) {
  const requests = [];
  const listener = (request, response) => {
    requests.push({ url: request.url, ...request.headers });
    const answer = table[request.url];
    if (typeof answer === 'function') answer(request, response);
    else response.writeHead(answer === undefined ? 404 : 200).end(answer);
  };
  return { requests, listener };
}

export function serve(sandbox, host, table) {
  const { requests, listener } = routes(table);
  sandbox.serve(host, listener);
  return requests;
}

export async function serveOnLoopback(table) {
  const { requests, listener } = routes(table);
  const server = createServer(listener);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, requests, [Symbol.dispose]: () => server.close().closeAllConnections() };
}

export const redirect = (to) => (_, response) => response.writeHead(302, { Location: to }).end();
export const html = (text, headers) => (_, response) =>
  response.writeHead(200, { 'Content-Type': 'text/html', ...headers }).end(text);

/** Opens a page, and resolves with it and with what the finder would say of its top frame. */
export async function visit(extension, pageUrl) {
  const page = await extension.context.newPage();
  await page.goto(pageUrl);
  const tabId = await (await extension.worker()).evaluate(
    async (url) => (await chrome.tabs.query({ url }))[0].id,
    pageUrl,
  );
  return { page, from: { pageUrl, frame: { tabId, frameId: 0 } } };
}

/** Hands a source to the background as Pick does. */
export async function add(app, source) {
  const message = { id: 1, timestamp: 0, type: 'addFromWeb', data: { placement: 'send', sources: [source] } };
  await app.bringToFront();
  await app.evaluate((it) => chrome.runtime.sendMessage(it), message);
  await showView(app, 'Post');
}

export async function expectRefusal(app, cause) {
  await expect(app.getByRole('alert')).toContainText(cause);
  await discard(app);
}

export async function discard(app) {
  await app.getByRole('button', { name: 'Discard this post' }).click();
  await app.getByRole('button', { name: 'Discard', exact: true }).click();
  await expect(app.getByRole('heading', { name: 'Nothing to post yet' })).toBeVisible();
}

/** The strongest channel of a picture as the app shows it. */
export async function shownColour(image) {
  return image.evaluate(async (element) => {
    await element.decode();
    const context = new OffscreenCanvas(1, 1).getContext('2d');
    context.drawImage(element, 0, 0, 1, 1);
    const channels = [...context.getImageData(0, 0, 1, 1).data.slice(0, 3)];
    return ['red', 'lime', 'blue'][channels.indexOf(Math.max(...channels))];
  });
}

export async function expectPhoto(app, colour, why) {
  await expect(app.getByRole('region', { name: 'Preview' })).toHaveAttribute('aria-busy', 'false');
  await expect(app.getByRole('alert'), why).toHaveCount(0);
  expect(await shownColour(app.getByRole('region', { name: 'Preview' }).locator('img').first()), why).toBe(colour);
  await discard(app);
}
