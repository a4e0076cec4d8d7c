import type { texts } from './catalogue.ts';
import { localeFolder, translation } from './translations.ts';
import type { Values } from './wording.ts';

export type TextKey = keyof typeof texts;
export type TextValues<Key extends TextKey, Value = string | number> = Values<(typeof texts)[Key], Value>;

export function t<Key extends TextKey>(key: Key, ...[values]: TextValues<Key>): string {
  return fill(key, values).join('');
}

/** As a BCP 47 tag. */
export function language(): string {
  return localeFolder().replaceAll('_', '-');
}

/** A message in the user's language, as its runs of text and its values. A value is never read as a template. */
export function fill<Value>(name: string, values: Record<string, Value> = {}): (string | Value)[] {
  const template = translation(name) ?? pluralForm(name, Number(values.count)) ?? name;
  return template.split(/\{(\w+)\}/).map((part, index) => {
    if (index % 2 === 0) return part;
    return Object.hasOwn(values, part) ? (values[part] as Value) : `{${part}}`;
  });
}

function pluralForm(name: string, count: number): string | undefined {
  return translation(`${name}_${new Intl.PluralRules(language()).select(count)}`) ?? translation(`${name}_other`);
}
