// Loaded in workerd too, so nothing here may use Node.

/** Counts what the relay reads of a body, and can cut it off as a dropped connection does. */
export function watchBody(request: Request, cutOff: boolean) {
  const reader = request.body?.getReader();
  let bytesRead = 0;
  const body = new ReadableStream(
    {
      async pull(controller) {
        const next = await reader.read();
        if (cutOff && (next.done || bytesRead >= 500)) return controller.error(new Error('reset'));
        if (next.done) return controller.close();
        const chunk = cutOff ? next.value.subarray(0, 500) : next.value;
        bytesRead += chunk.length;
        controller.enqueue(chunk);
      },
    },
    { highWaterMark: 0 },
  );
  return {
    request: reader ? new Request(request, { body, duplex: 'half' }) : request,
    /** Takes the rest, so that the connection is not reset under a client that has yet to read its answer. */
    async finish() {
      const read = bytesRead;
      while (reader && !(await reader.read()).done);
      return read;
    },
  };
}

/** Like real storage errors, these name the key. */
export function failing<T extends object>(store: T, methods: string[]): T {
  const fail = async (key: string) => Promise.reject(Object.assign(new Error(`cannot use ${key}`), { code: 'EIO' }));
  return new Proxy(store, { get: (target, name) => (methods.includes(name) ? fail : target[name].bind(target)) });
}
