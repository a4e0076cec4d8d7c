import { tidy } from './text.ts';

export interface VerificationFile {
  name: string;
  content: string;
}

const contentPrefix = 'tiktok-developers-site-verification=';

/** Accepts `name.txt=content`, or anything that the token can be read from: itself, the name or the content. */
export function parseVerificationFile(text: string): VerificationFile {
  const [, name, content] = /^(\w[\w.-]*\.txt)["']?\s*[=:]\s*(.+)$/.exec(text) ?? [];
  if (name && tidy(content)) return { name, content: tidy(content) };

  const bare = text.replace(contentPrefix, '').replace(/^tiktok(.+)\.txt$/, '$1');
  if (/^[A-Za-z0-9]{16,64}$/.test(bare)) return { name: `tiktok${bare}.txt`, content: contentPrefix + bare };
  throw new Error(`has "${text}", which is neither a verification token nor name.txt=content.`);
}
