import type { VNode } from 'preact';
import { reporting } from '../../utils/app/act.ts';
import { useGrantedSites } from '../../utils/app/use-device.ts';
import { requestSiteAccess, withdrawSiteAccess } from '../../utils/browser/permissions.ts';
import { t } from '../../utils/text/translate.ts';
import { Button } from '../common/button.tsx';

export function SiteAccess(): VNode {
  const sites = Map.groupBy(useGrantedSites() ?? [], (pattern) => pattern.split('/')[2] ?? '*');
  return (
    <section>
      <h2>{t('sites_site_access')}</h2>
      <p class="soft">{t('sites_hint')}</p>
      {sites.size > 0 && (
        <ul aria-label={t('sites_allowed_sites')}>
          {[...sites].map(([host, patterns]) => (
            <li key={host} class="setting-row">
              <div class="one-line">{host === '*' ? t('sites_all_sites') : host}</div>
              <Button onClick={() => reporting(() => withdrawSiteAccess(patterns))}>{t('sites_withdraw')}</Button>
            </li>
          ))}
        </ul>
      )}
      {!sites.has('*') && (
        <p>
          <Button onClick={() => requestSiteAccess([undefined])}>{t('sites_allow_all')}</Button>
        </p>
      )}
    </section>
  );
}
