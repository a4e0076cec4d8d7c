export interface Channel<T> {
  publish(message: T): void;
  subscribe(listener: (message: T) => void): () => void;
}

/** Reaches every extension context, the sender's own included, and never a content script. */
export function defineChannel<T>(name: string): Channel<T> {
  return {
    publish: (message) => {
      const channel = new BroadcastChannel(name);
      channel.postMessage(message);
      channel.close();
    },
    subscribe: (listener) => {
      const channel = new BroadcastChannel(name);
      channel.onmessage = (event: MessageEvent<T>) => listener(event.data);
      return () => channel.close();
    },
  };
}
