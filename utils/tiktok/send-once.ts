const lengthRequired = 411;

/**
 * Chromium repeats a request by itself, POST or not, when a connection that it has used before closes with no reply.
 * This sends one in a way that it does not repeat.
 *
 * Over HTTP/2 the body is a stream, which cannot be read twice. Over HTTP/1.1 Chromium turns a stream down unread, and
 * the request goes on a new connection instead: those with credentials have a pool of their own, which
 * public/send-once-rules.json keeps empty with `Connection: close`. The same rule keeps cookies out.
 */
export async function sendOnce(request: Request, fetch: typeof globalThis.fetch): Promise<Response> {
  const { url, method, headers, signal, cache } = request;
  const bytes = new Uint8Array(await request.arrayBuffer());
  const common = { method, headers, signal, cache };

  const response = await sendAsStream(bytes, (body) => {
    const init = { ...common, body, duplex: 'half', credentials: 'omit' } as const;
    if (!canStreamRequests()) throw new TypeError('A stream cannot be a body here');
    return fetch(new Request(url, init));
  });
  return response ?? fetch(new Request(url, { ...common, body: bytes, credentials: 'include' }));
}

/** Firefox takes a stream for text, and would send the words "[object ReadableStream]". */
function canStreamRequests(): boolean {
  const init = { method: 'POST', body: new ReadableStream(), duplex: 'half' };
  return !new Request('https://probe.invalid/', init).headers.has('Content-Type');
}

/** Resolves with nothing only when the request is certain to have had no effect. */
async function sendAsStream(
  bytes: Uint8Array,
  send: (body: ReadableStream<Uint8Array>) => Promise<Response>,
): Promise<Response | undefined> {
  let unread: Uint8Array | undefined = bytes;
  const body = new ReadableStream<Uint8Array>(
    {
      pull(controller): void {
        if (unread) controller.enqueue(unread);
        unread = undefined;
        controller.close();
      },
    },
    { highWaterMark: 0 },
  );

  try {
    const response = await send(body);
    return response.status === lengthRequired ? undefined : response;
  } catch (error) {
    if (!unread) throw error;
    return undefined;
  } finally {
    // A late read must find nothing, as the bytes may be on their way in another request.
    unread = undefined;
  }
}
