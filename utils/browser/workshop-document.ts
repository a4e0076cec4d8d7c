import { browser as chromium } from 'wxt/browser';
import { localeHint } from '../text/translations.ts';
import { stayAwake } from './stay-awake.ts';

export interface WorkshopDocument {
  isOpen(): Promise<boolean>;
  /** Resolves once the document is listening. */
  open(): Promise<void>;
  close(): Promise<void>;
}

export function workshopDocument(): WorkshopDocument {
  const url = `/offscreen.html?${localeHint()}`;
  return import.meta.env.FIREFOX ? backgroundFrame(url) : offscreenDocument(url);
}

function offscreenDocument(url: string): WorkshopDocument {
  const justification = 'Downloads, converts and uploads the media that the user picked.';
  return {
    isOpen: () => chromium.offscreen.hasDocument(),
    open: () => chromium.offscreen.createDocument({ url, reasons: ['WORKERS', 'BLOBS'], justification }),
    close: () => chromium.offscreen.closeDocument(),
  };
}

/** Firefox has no offscreen API, but its background is a page, which can hold the same document in a frame. */
function backgroundFrame(url: string): WorkshopDocument {
  const frame = Object.assign(document.createElement('iframe'), { src: url });
  let letSleep: (() => void) | undefined;
  return {
    isOpen: async () => frame.isConnected,
    open: () =>
      new Promise((resolve) => {
        letSleep = stayAwake();
        frame.onload = () => resolve();
        document.body.append(frame);
      }),
    close: async () => {
      frame.remove();
      letSleep?.();
    },
  };
}
