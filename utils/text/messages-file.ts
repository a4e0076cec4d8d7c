import { problems, texts } from './catalogue.ts';
import type { Wording } from './wording.ts';

export type MessagesFile = Record<string, { message: string; description?: string }>;

function noteFor(name: string): string | undefined {
  if (name.startsWith('required_'))
    return 'Fixed: TikTok requires these exact words. Use only TikTok’s own translation.';
  if (name === 'locale') return 'The name of this file’s folder, such as pt_BR.';
  return name === 'direction' ? 'ltr or rtl.' : undefined;
}

/** What the build writes to `_locales/en/messages.json`. */
export function englishMessages(): MessagesFile {
  const file: MessagesFile = {};
  function add(name: string, wording: Wording): void {
    if (typeof wording === 'string')
      file[name] = { message: wording.split('$').join('$$'), description: noteFor(name) };
    else for (const [form, text] of Object.entries(wording)) add(`${name}_${form}`, text);
  }

  for (const [key, wording] of Object.entries(texts)) add(key, wording);
  for (const [key, { message, advice }] of Object.entries(problems)) {
    add(`problem_${key}`, message);
    add(`problem_${key}_advice`, advice);
  }
  return file;
}
