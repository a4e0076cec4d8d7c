import * as v from 'valibot';
import { concat, fromBase64Url, randomBytes, toBase64Url, utf8 } from './bytes.ts';

export interface Seal<T> {
  close(value: T): Promise<string>;
  /** Undefined when the token is forged, expired, or was made for another purpose. */
  open(token: string): Promise<T | undefined>;
}

const version = 'v1';
const ivLength = 12;

/** Encrypted, authenticated, expiring tokens. Each purpose has its own key, so that none can pass for another. */
export function createSeal<T extends { expiresAt: number }>(
  { secret, now }: { secret: string; now: () => number },
  purpose: string,
  schema: v.GenericSchema<T>,
): Seal<T> {
  let derived: Promise<CryptoKey> | undefined;
  function key(): Promise<CryptoKey> {
    derived ??= deriveKey(secret, `clipferry-relay/${version}/${purpose}`);
    return derived;
  }

  return {
    async close(value): Promise<string> {
      const iv = randomBytes(ivLength);
      const sealed = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, await key(), utf8(JSON.stringify(value)));
      return `${version}.${toBase64Url(concat([iv, new Uint8Array(sealed)]))}`;
    },

    async open(token): Promise<T | undefined> {
      if (!token.startsWith(`${version}.`)) return undefined;
      try {
        const bytes = fromBase64Url(token.slice(version.length + 1));
        const iv = bytes.subarray(0, ivLength);
        const plain = await crypto.subtle.decrypt({ name: 'AES-GCM', iv }, await key(), bytes.subarray(ivLength));
        const value = v.parse(schema, JSON.parse(new TextDecoder().decode(plain)));
        return value.expiresAt > now() ? value : undefined;
      } catch {
        return undefined;
      }
    },
  };
}

async function deriveKey(secret: string, label: string): Promise<CryptoKey> {
  const material = await crypto.subtle.importKey('raw', utf8(secret), 'HKDF', false, ['deriveKey']);
  const hkdf = { name: 'HKDF', hash: 'SHA-256', salt: new Uint8Array(), info: utf8(label) };
  return crypto.subtle.deriveKey(hkdf, material, { name: 'AES-GCM', length: 256 }, false, ['encrypt', 'decrypt']);
}
