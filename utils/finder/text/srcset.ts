export interface SrcsetCandidate {
  url: string;
  width?: number;
  density?: number;
}

const space = /[\t\n\f\r ]+/;

/** Follows the HTML standard: an address runs to the next space, commas and all, and a bad candidate is dropped. */
export function parseSrcset(text: string): SrcsetCandidate[] {
  const address = /[^\t\n\f\r ,][^\t\n\f\r ]*/g;
  const descriptors = /[^,(]*(?:\([^)]*\)?[^,(]*)*/y;
  const candidates: SrcsetCandidate[] = [];

  for (let match = address.exec(text); match; match = address.exec(text)) {
    let url = match[0];
    if (url.endsWith(',')) {
      while (url.endsWith(',')) url = url.slice(0, -1);
      candidates.push({ url });
      continue;
    }
    descriptors.lastIndex = address.lastIndex;
    const words = (descriptors.exec(text)?.[0] ?? '').split(space).filter(Boolean);
    address.lastIndex = descriptors.lastIndex;
    const candidate = describe(url, words) ?? withSpaces(url, words);
    if (candidate) candidates.push(candidate);
  }
  return candidates;
}

function describe(url: string, words: string[]): SrcsetCandidate | undefined {
  const [only, ...more] = words.length === 2 ? words.filter((word) => !/^\d+h$/.test(word)) : words;
  if (words.length === 0) return { url };
  if (only === undefined || more.length > 0) return undefined;
  const value = Number(only.slice(0, -1));
  if (/^\d+w$/i.test(only) && value > 0) return { url, width: value };
  const isDensity = words.length === 1 && /^(\d+|\d*\.\d+)(e[-+]?\d+)?x$/i.test(only) && Number.isFinite(value);
  return isDensity ? { url, density: value } : undefined;
}

/** A browser drops `my photo.jpg 800w`, but the file is there all the same. */
function withSpaces(start: string, words: string[]): SrcsetCandidate | undefined {
  const end = words.findLastIndex((word) => /\.[a-z]\w{2,3}(\?.*)?$/i.test(word)) + 1;
  return end > 0 ? describe([start, ...words.slice(0, end)].join(' '), words.slice(end)) : undefined;
}
