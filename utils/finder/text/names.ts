import { fileNameOf, formatOf, isInline, pathOf } from './address.ts';

function vocabulary(words: string): RegExp {
  return new RegExp(`^(?:${words.replaceAll(' ', '|')})s?$`);
}

const standIn = vocabulary(
  'placeholder spacer blank pixel loader loading preloader spinner sprite spritesheet shim noimage nophoto beacon',
);
// These name photographs too, so they count only in the formats that placeholders come in.
const likelyStandIn = vocabulary('transparent trans clear empty lazy lazyload dummy missing fallback grey gray');
const filler = vocabulary(
  'x px v img image photo pic default no ajax grey gray white black dark light small large big main global site ui ' +
    'icon social bg load min dot tracking square wide product sheet',
);
const emblem = vocabulary('icon ico favicon logo avatar gravatar emoji emoticon smiley smilie sprite');
const trimming = vocabulary(
  'badge button btn arrow bullet spinner placeholder spacer divider separator rating texture',
);
const tracking = vocabulary('pixel track tracking tracker beacon collect impression analytic counter stat tr ping');

/** Splits `dataLargeImage`, `data_large-image` and `large2x` alike. */
export function wordsOf(text: string): string[] {
  return (
    text
      .replace(/([a-z])([A-Z])/g, '$1 $2')
      .toLowerCase()
      .match(/[a-z]+/g) ?? []
  );
}

function stemOf(url: string): string {
  return fileNameOf(url).replace(/\.\w+$/, '');
}

/** The whole name must say so: `pixel.gif` is a stand-in, and `pixel-art-cat.png` is not. */
export function isStandIn(url: string): boolean {
  if (isInline(url)) return isEmptyDrawing(url);
  const stem = stemOf(url).replace(/[-_.](?=[a-f]*\d)[\da-f]{6,}$/i, '');
  const words = wordsOf(stem);
  if (!words.every((word) => standIn.test(word) || likelyStandIn.test(word) || filler.test(word))) return false;
  const isFlat = /^(gif|svg)$/.test(formatOf(url) ?? '');
  const saysSo = words.some((word) => standIn.test(word) || (isFlat && likelyStandIn.test(word)));
  return saysSo || /^(1x1|1px|transparent|no[-_](image|photo))$/i.test(stem);
}

function isEmptyDrawing(url: string): boolean {
  if (!/^data:image\/svg/i.test(url) || url.length > 600) return false;
  const body = url.slice(url.indexOf(',') + 1);
  try {
    const markup = url.includes(';base64,') ? atob(body) : body;
    return !/(<|%3C)(path|rect|circle|ellipse|poly|line|text|image)/i.test(markup);
  } catch {
    return true;
  }
}

/** Whether the address, or the element's class and id, speak of an icon or the like. */
export function isNamedOrnament(url: string, elementNames = ''): boolean {
  const name = wordsOf(stemOf(url));
  const isPhoto = formatOf(url) === 'jpeg';
  const folders = pathOf(url).toLowerCase().split('/').slice(0, -1);
  // "icon-of-the-seas-at-dawn.jpg" is a photograph with a title.
  const words = [...(isPhoto && name.length > 3 ? [] : name), ...folders];
  const isTrimming = !isPhoto && words.some((word) => trimming.test(word));
  return isTrimming || [...words, ...wordsOf(elementNames)].some((word) => emblem.test(word));
}

export function isNamedTracker(url: string): boolean {
  return wordsOf(url.split('?', 1)[0] ?? '').some((word) => tracking.test(word));
}
