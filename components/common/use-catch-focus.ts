import type { RefObject } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Takes the focus when a change of view has removed the control that had it, so that a keyboard user keeps their place. */
export function useCatchFocus<T extends HTMLElement>(view?: unknown): RefObject<T | null> {
  const target = useRef<T>(null);
  useLayoutEffect(() => {
    // The control that had the focus is removed later in the same update.
    queueMicrotask(() => {
      if (document.activeElement === document.body && navigator.userActivation.hasBeenActive) target.current?.focus();
    });
  }, [view]);
  return target;
}
