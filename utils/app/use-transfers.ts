import { useEffect, useRef, useState } from 'preact/hooks';

interface Takers {
  takeFiles(files: File[]): unknown;
  takeAddress(url: string): unknown;
}

/** Takes what is pasted or dropped anywhere in the window. Returns whether something is being dragged over it. */
export function useTransfers(takers: Takers): boolean {
  const [isOver, setOver] = useState(false);
  const latest = useRef(takers);
  latest.current = takers;

  useEffect(() => {
    function take(event: Event, data: DataTransfer | null): void {
      const files = [...(data?.files ?? [])];
      const link = data
        ?.getData('text/uri-list')
        .split(/\r?\n/)
        .find((line) => !line.startsWith('#'));
      const text = (link || data?.getData('text/plain'))?.trim() ?? '';
      const isTyping =
        event.type === 'paste' && event.target instanceof HTMLInputElement && event.target.type === 'text';
      if (files.length > 0) latest.current.takeFiles(files);
      else if (!isTyping && /^(https?:\/\/|data:)[^\n]+$/i.test(text)) latest.current.takeAddress(text);
      else return;
      event.preventDefault();
    }
    function onDragOver(event: DragEvent): void {
      event.preventDefault();
      setOver(true);
    }
    function onDrop(event: DragEvent): void {
      // Or the browser would leave the app for whatever was dropped.
      event.preventDefault();
      setOver(false);
      take(event, event.dataTransfer);
    }

    const listening = new AbortController();
    const options = { signal: listening.signal };
    addEventListener('paste', (event) => take(event, event.clipboardData), options);
    addEventListener('dragover', onDragOver, options);
    addEventListener('dragleave', ({ relatedTarget }) => setOver(relatedTarget !== null), options);
    addEventListener('drop', onDrop, options);
    return () => listening.abort();
  }, []);

  return isOver;
}
