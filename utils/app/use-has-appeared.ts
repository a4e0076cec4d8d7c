import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

const waiting = new WeakMap<Element, () => void>();
const observers = new WeakMap<Element, IntersectionObserver>();

/** True once the element has come near the visible part of its parent, which scrolls. Siblings share an observer. */
export function useHasAppeared(ref: RefObject<Element | null>): boolean {
  const [hasAppeared, setAppeared] = useState(false);
  useEffect(() => {
    const element = ref.current;
    const root = element?.parentElement;
    if (!element || !root || hasAppeared) return undefined;
    const observer = observers.get(root) ?? new IntersectionObserver(announce, { root, rootMargin: '300px' });
    observers.set(root, observer);
    waiting.set(element, () => setAppeared(true));
    observer.observe(element);
    return () => observer.unobserve(element);
  }, [hasAppeared]);
  return hasAppeared;
}

function announce(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) if (isIntersecting) waiting.get(target)?.();
}
