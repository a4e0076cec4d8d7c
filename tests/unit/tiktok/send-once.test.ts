import { expect, test, vi } from 'vitest';
import { sendOnce } from '../../../utils/tiktok/send-once.ts';

const init = () => new Request('https://api.example/', { method: 'POST', headers: { 'X-Id': '1' }, body: '{"a":1}' });
const echo = async (request) => new Response(`${request.headers.get('X-Id')} ${await request.text()}`);

test('a request whose body has been read is never sent again', async () => {
  const fetch = vi.fn(async (request) => {
    await request.text();
    throw new TypeError('closed');
  });
  await expect(sendOnce(init(), fetch)).rejects.toThrow('closed');
  expect(fetch).toHaveBeenCalledOnce();
});

test('a stream that is turned down unread is emptied, and the request goes whole', async () => {
  const fetch = vi.fn(echo).mockRejectedValueOnce(new TypeError('needs HTTP/2'));
  expect(await (await sendOnce(init(), fetch)).text()).toBe('1 {"a":1}');
  expect(await fetch.mock.calls[0][0].text()).toBe('');
});

test.each([
  [411, 200],
  [400, 400],
  [503, 503],
])('only a server that asks for a length gets a second request: %i ends as %i', async (first, last) => {
  const fetch = vi.fn(echo).mockResolvedValueOnce(new Response(null, { status: first }));
  expect((await sendOnce(init(), fetch)).status).toBe(last);
});
