export interface Contact {
  text: string;
  href: string;
}

/** Who runs the relay, as its public pages say. */
export interface Operator {
  name?: string;
  contact?: Contact;
  /** Where people get the extension. */
  installUrl?: string;
}

function isWebPage(text: string): boolean {
  return /^https:\/\/\S+$/i.test(text) && URL.canParse(text);
}

export function parseContact(text: string): Contact {
  if (isWebPage(text)) return { text, href: new URL(text).href };
  const address = /^(?:mailto:)?<?([^\s@<>:]+@[^\s@<>/]+\.[^\s@<>/]+)>?$/i.exec(text)?.[1];
  if (!address) throw new Error('must be an email address or an https URL.');
  return { text: address, href: `mailto:${address.split('@').map(encodeURIComponent).join('@')}` };
}

export function parseInstallUrl(text: string): string {
  if (!isWebPage(text)) throw new Error("must be an https URL, such as the extension's store page.");
  return new URL(text).href;
}
