import type { RefObject } from 'preact';
import { useEffect, useState } from 'preact/hooks';

export type Visibility = 'not-yet' | 'visible' | 'passed';

const listeners = new WeakMap<Element, (isNear: boolean) => void>();
const observers = new WeakMap<Element, IntersectionObserver>();

/** Whether the element is near the visible part of its parent, which scrolls. Siblings share an observer. */
export function useVisibility(ref: RefObject<Element | null>): Visibility {
  const [visibility, setVisibility] = useState<Visibility>('not-yet');
  useEffect(() => {
    const element = ref.current;
    const root = element?.parentElement;
    if (!element || !root) return undefined;
    const observer = observers.get(root) ?? new IntersectionObserver(announce, { root, rootMargin: '300px' });
    observers.set(root, observer);
    listeners.set(element, (isNear) =>
      setVisibility((was) => (isNear ? 'visible' : was === 'not-yet' ? was : 'passed')),
    );
    observer.observe(element);
    return () => observer.unobserve(element);
  }, []);
  return visibility;
}

function announce(entries: IntersectionObserverEntry[]): void {
  for (const { isIntersecting, target } of entries) listeners.get(target)?.(isIntersecting);
}
