import { texts } from './catalogue.ts';
import { localeFolder, translation } from './translations.ts';
import type { Values, Wording } from './wording.ts';

export type TextKey = keyof typeof texts;
export type TextValues<Key extends TextKey, Value = string | number> = Values<(typeof texts)[Key], Value>;

export function t<Key extends TextKey>(key: Key, ...[values]: TextValues<Key>): string {
  return fill(key, texts[key], values).join('');
}

/** As a BCP 47 tag. */
export function language(): string {
  return localeFolder().replaceAll('_', '-');
}

/** A message in the user's language, as its runs of text and its values. A value is never read as a template. */
export function fill<Value>(name: string, english: Wording, values: Record<string, Value> = {}): (string | Value)[] {
  const template =
    typeof english === 'string' ? (translation(name) ?? english) : pluralForm(name, english, Number(values.count));
  return template.split(/\{(\w+)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    return Object.hasOwn(values, part) ? (values[part] as Value) : `{${part}}`;
  });
}

function pluralForm(name: string, english: Exclude<Wording, string>, count: number): string {
  const other = translation(`${name}_other`);
  // The browser answers in English for a message that is not translated, and then English rules apply.
  if (other === undefined || other === english.other) return count === 1 ? english.one : english.other;
  const form = translation(`${name}_${new Intl.PluralRules(language()).select(count)}`);
  return form === undefined || form === english.one ? other : form;
}
