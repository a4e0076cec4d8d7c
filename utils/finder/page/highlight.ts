const look = { outline: '4px solid #54c3e2', outlineOffset: '-4px', boxShadow: '0 0 0 4px #0b6e8a' };
const dwellMs = 500;

/** An animation leaves the page's markup and styles as they are. Returns the function that ends it. */
export function highlight(elements: Element[]): () => void {
  const element = elements.find((each) => each.localName !== 'a' && each.checkVisibility()) ?? elements[0];
  const animation = element?.animate([look, look], { fill: 'forwards' });
  // Not at once, or the page would lurch about as the pointer crosses the grid.
  const scroll = setTimeout(() => element?.scrollIntoView({ block: 'nearest', behavior: 'smooth' }), dwellMs);
  return () => {
    animation?.cancel();
    clearTimeout(scroll);
  };
}
