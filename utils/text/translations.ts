type Messages = Record<string, { message: string } | undefined>;

// Read from the global scope, so that this also loads in Node, where everything is in English.
const scope = globalThis as {
  chrome?: { i18n?: { getMessage(name: string): string } };
  location?: { search: string };
  name?: string;
};

let fromFile: Messages | undefined;

/** The text that `_locales` has for the user's language, if any. */
export function translation(name: string): string | undefined {
  if (scope.chrome?.i18n) return scope.chrome.i18n.getMessage(name) || undefined;
  fromFile ??= readMessages();
  return fromFile[name]?.message.replaceAll('$$', '$');
}

/** The folder of `_locales` that the browser chose. */
export function localeFolder(): string {
  return translation('locale') ?? 'en';
}

/** Workers and the offscreen document have no `i18n`. They are given this as their name or their query. */
export function localeHint(): string {
  return `locale=${localeFolder()}`;
}

function readMessages(): Messages {
  const folder = new URLSearchParams(scope.location?.search || scope.name).get('locale');
  if (!folder || folder === 'en') return {};
  // Blocking keeps every lookup synchronous. It reads one file of the package, once, where there is no UI to hold up.
  const request = new XMLHttpRequest();
  try {
    request.open('GET', `/_locales/${folder}/messages.json`, false);
    request.send();
    return JSON.parse(request.responseText);
  } catch (error) {
    console.warn(`The ${folder} messages could not be read, so English is used.`, error);
    return {};
  }
}
