import { type Bytes, concat, utf8 } from '../crypto/bytes.ts';

/**
 * The timestamp's age is not checked: TikTok retries for three days, perhaps without signing again, and recording an
 * event twice changes nothing.
 */
export async function isSignedByTikTok(header: string, body: Bytes, clientSecret: string): Promise<boolean> {
  const time = /(?:^|,)\s*t=(\d+)\s*(?:,|$)/.exec(header)?.[1];
  const hex = /(?:^|,)\s*s=([0-9a-fA-F]{64})\s*(?:,|$)/.exec(header)?.[1];
  if (!time || !hex) return false;
  const signature = Uint8Array.from(hex.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16));
  const hmac = { name: 'HMAC', hash: 'SHA-256' };
  const key = await crypto.subtle.importKey('raw', utf8(clientSecret), hmac, false, ['verify']);
  // WebCrypto compares in constant time.
  return crypto.subtle.verify(hmac, key, signature, concat([utf8(`${time}.`), body]));
}
