import type { SrcsetCandidate } from './srcset.ts';

const token = /url\(\s*(?:"((?:[^"\\]+|\\.)*)"?|'([^']*)'?|([^)]*))\s*\)?(?:\s+([\d.]+)(?:dppx|x))?|image-set\(|[()]/gi;

/** The pictures in a CSS value: one for each layer, with the versions of its `image-set`. */
export function parseCssImages(value: string): SrcsetCandidate[][] {
  const pictures: SrcsetCandidate[][] = [];
  let setDepth = 0;
  for (const [text, double, single, bare, density] of value.matchAll(token)) {
    const url = (double ?? single ?? bare)?.replace(/\\(.)/g, '$1').trim();
    if (url !== undefined) {
      if (setDepth === 0) pictures.push([{ url }]);
      else pictures.at(-1)?.push({ url, density: Number(density ?? 1) });
    } else if (text.length > 1) {
      pictures.push([]);
      setDepth = 1;
    } else if (setDepth > 0) setDepth += text === '(' ? 1 : -1;
  }
  return pictures.filter((versions) => versions.length > 0);
}
