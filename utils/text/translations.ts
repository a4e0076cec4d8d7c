import { englishMessages, type MessagesFile } from './messages-file.ts';

// Read from the global scope, so that this also loads in Node.
const scope = globalThis as {
  chrome?: { i18n?: { getMessage(name: string): string } };
  location?: { search: string };
  name?: string;
};

let messages: MessagesFile | undefined;

/** A message of `_locales` in the user's language, or else in English. */
export function translation(name: string): string | undefined {
  if (scope.chrome?.i18n) return scope.chrome.i18n.getMessage(name) || undefined;
  messages ??= typeof XMLHttpRequest === 'undefined' ? englishMessages() : readMessages();
  return messages[name]?.message.replaceAll('$$', '$');
}

/** The folder of `_locales` that the browser chose. */
export function localeFolder(): string {
  return translation('locale') ?? 'en';
}

/** Workers and the offscreen document have no `i18n`. They are given this as their name or their query. */
export function localeHint(): string {
  return `locale=${localeFolder()}`;
}

function readMessages(): MessagesFile {
  const folder = new URLSearchParams(scope.location?.search || scope.name).get('locale') ?? 'en';
  return { ...readFolder('en'), ...(folder !== 'en' && readFolder(folder)) };
}

// Blocking keeps every lookup synchronous. The file is in the package, and there is no UI here to hold up.
function readFolder(folder: string): MessagesFile {
  const request = new XMLHttpRequest();
  try {
    request.open('GET', `/_locales/${folder}/messages.json`, false);
    request.send();
    return JSON.parse(request.responseText);
  } catch (error) {
    console.warn(`The messages in _locales/${folder} could not be read.`, error);
    return {};
  }
}
