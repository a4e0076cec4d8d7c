import type { Bytes, RawReply } from './reply.ts';

const reusedBytes = 2 ** 21;

export function bodyReader(body: ReadableStream<Bytes> | null): Pick<RawReply, 'read' | 'reuseMemory'> {
  const reader = body?.getReader();
  let reusing: ReadableStreamBYOBReader | undefined;
  let buffer: ArrayBuffer | undefined;
  return {
    read: async () => {
      if (!reusing) return (await reader?.read())?.value;
      const { value, done } = await reusing.read(new Uint8Array(buffer ?? new ArrayBuffer(reusedBytes)));
      buffer = value?.buffer;
      return done ? undefined : value;
    },
    reuseMemory: () => {
      reader?.releaseLock();
      reusing = body?.getReader({ mode: 'byob' });
    },
  };
}
