import type { VNode } from 'preact';
import { reporting } from '../../utils/app/act.ts';
import { useGrantedSites } from '../../utils/app/use-device.ts';
import { requestSiteAccess, withdrawSiteAccess } from '../../utils/browser/permissions.ts';
import { Button } from '../common/button.tsx';

export function SiteAccess(): VNode {
  const sites = Map.groupBy(useGrantedSites() ?? [], (pattern) => pattern.split('/')[2] ?? '*');
  return (
    <section>
      <h2>Site access</h2>
      <p class="soft">
        Clipferry reads a page only when you use it there, and asks before it downloads from another site.
      </p>
      {sites.size > 0 && (
        <ul aria-label="Allowed sites">
          {[...sites].map(([host, patterns]) => (
            <li key={host} class="setting-row">
              <div class="one-line">{host === '*' ? 'All sites' : host}</div>
              <Button onClick={() => reporting(() => withdrawSiteAccess(patterns))}>Withdraw</Button>
            </li>
          ))}
        </ul>
      )}
      {!sites.has('*') && (
        <p>
          <Button onClick={() => requestSiteAccess([undefined])}>Allow all sites, and stop asking</Button>
        </p>
      )}
    </section>
  );
}
