import * as v from 'valibot';
import { ProblemError } from '../problems/problem.ts';

export const ownKeysSchema = v.object({
  kind: v.literal('own-keys'),
  clientKey: v.string(),
  clientSecret: v.string(),
  /** Asking for a scope that the app lacks fails the whole login. */
  hasDirectPost: v.boolean(),
});
export type OwnKeys = v.InferOutput<typeof ownKeysSchema>;

/** Nothing listens here: the extension reads the address from the tab. */
export const loopbackRedirect = new URL('http://127.0.0.1:38471/callback/');

export function scopesFor({ hasDirectPost }: Pick<OwnKeys, 'hasDirectPost'>): string[] {
  return ['user.info.basic', 'video.upload', ...(hasDirectPost ? ['video.publish'] : [])];
}

export function cleanKeys(typed: OwnKeys): OwnKeys {
  return {
    ...typed,
    clientKey: cleanKey('client key', typed.clientKey),
    clientSecret: cleanKey('client secret', typed.clientSecret),
  };
}

/** Takes a key as it is pasted: with spaces, quotes, invisible characters, or its name from a settings file. */
function cleanKey(name: string, typed: string): string {
  const key = typed.replace(/[\s\p{Cf}"'`“”‘’]/gu, '').replace(/^\w*client_?(key|secret)[=:]|[,;]$/gi, '');
  if (/^[\w.~+/=-]+$/.test(key)) return key;
  throw new ProblemError({
    code: 'bad_key',
    message: key ? `The ${name} has characters that no key has.` : `The ${name} is empty.`,
    advice: 'Reveal it on your app’s page in the developer portal, and copy it again.',
    remedy: 'none',
  });
}
