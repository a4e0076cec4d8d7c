import * as v from 'valibot';
import { fingerprint } from '../crypto/bytes.ts';
import { createSeal, type Seal } from '../crypto/seal.ts';
import type { Runtime } from '../runtime.ts';
import { objectKey } from '../storage/keys.ts';

const login = {
  /** Random for each login. It names the login, and is the PKCE verifier in TikTok's Desktop flow. */
  nonce: v.string(),
  /** The extension's own PKCE challenge. */
  challenge: v.string(),
  expiresAt: v.number(),
};

const State = v.object({ ...login, redirectUri: v.string(), clientState: v.string() });
const Ticket = v.object({ ...login, code: v.string() });

/** Carries a login from the relay to TikTok and back. */
export function stateSeal({ config, now }: Runtime): Seal<v.InferOutput<typeof State>> {
  return createSeal({ secret: config.secret, now }, 'state', State);
}

/** Carries TikTok's code to the extension and back. */
export function ticketSeal({ config, now }: Runtime): Seal<v.InferOutput<typeof Ticket>> {
  return createSeal({ secret: config.secret, now }, 'ticket', Ticket);
}

/** The marker of a spent state or ticket. It need not outlive the token. */
export async function usedKey(kind: 'state' | 'ticket', token: { nonce: string; expiresAt: number }): Promise<string> {
  return objectKey('used', token.expiresAt, await fingerprint(`${kind}:${token.nonce}`));
}
