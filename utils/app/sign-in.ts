import { loopbackRedirect } from '../accounts/own-keys.ts';
import { ask, type Request } from '../browser/messages.ts';
import { requestApiAndSiteAccess } from '../browser/permissions.ts';
import { refusal } from '../problems/problem.ts';
import { reporting } from './act.ts';

/** Call it straight from a click, as it may have to ask for a permission. */
export function signIn(way: Request<'connect'>): Promise<boolean> {
  return reporting(async () => {
    if (way.kind === 'own-keys' && !(await requestApiAndSiteAccess(loopbackRedirect.hostname))) {
      throw refusal('loopback_denied', { host: loopbackRedirect.hostname });
    }
    await ask('connect', way);
  });
}
