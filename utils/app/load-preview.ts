import pLimit from 'p-limit';
import { withEscort } from '../browser/escort.ts';
import { hasSiteAccess } from '../browser/permissions.ts';
import { removeStaleRefererRules } from '../browser/referer-rules.ts';
import { addressRefusal } from '../media/fetch/address-policy.ts';
import { fetchPreview } from '../media/fetch/preview.ts';
import { AccessNeeded } from '../media/fetch/refusals.ts';
import type { WebSource } from '../media/fetch/web-source.ts';

const fewAtATime = pLimit(4);
/** Origins whose bytes could not be read, so that the next 200 pictures there cost no failed request each. */
const unreadable = new Set<string>();

void removeStaleRefererRules();

/** Resolves with the bytes, an address that is safe to show as it is, or `undefined`. Never prompts. */
export async function loadPreview(
  source: WebSource,
  address: string,
  signal: AbortSignal,
): Promise<Blob | string | undefined> {
  if (addressRefusal(address, source.pageUrl)) return undefined;
  const { protocol, origin, hostname } = new URL(address);
  const isForPlayer = source.kind === 'video' && source.urls.includes(address);
  if (protocol === 'data:' && !isForPlayer) return address;
  // An `img` follows redirects unseen, but the manifest's `img-src` holds it to https.
  // A player could follow a playlist anywhere, so it never gets an address.
  const shownUnread = protocol === 'https:' && !isForPlayer ? address : undefined;

  return fewAtATime(async () => {
    try {
      signal.throwIfAborted();
      if (unreadable.has(origin) && !(await hasSiteAccess(hostname))) return shownUnread;
      return await withEscort(source, (escort) => fetchPreview(escort, source, address, signal));
    } catch (error) {
      // With permission for the first host, the request was redirected, and an `img` would repeat that unchecked.
      if (!(error instanceof AccessNeeded) || error.host !== hostname) return undefined;
      if (origin !== URL.parse(source.pageUrl ?? '')?.origin) unreadable.add(origin);
      return shownUnread;
    }
  });
}
