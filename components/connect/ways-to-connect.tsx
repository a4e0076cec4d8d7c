import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Connection } from '../../utils/accounts/account.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { t } from '../../utils/text/translate.ts';
import { Segments } from '../common/segments.tsx';
import { OwnKeysForm } from './own-keys-form.tsx';
import { RelayForm } from './relay-form.tsx';

const explanations: Record<Connection['kind'], string> = {
  relay: t('connect_relay_hint'),
  'own-keys': t('connect_own_keys_hint'),
};

export function WaysToConnect({ store: { settings, accounts, account } }: { store: Store }): VNode {
  const [way, setWay] = useState(account?.connection.kind ?? 'relay');
  const label = accounts.length > 0 ? t('connect_another_account') : t('connect_connect_tiktok');
  return (
    <>
      <Segments<Connection['kind']>
        label={t('connect_way_to_connect')}
        options={[
          ['relay', t('connect_through_a_relay')],
          ['own-keys', t('connect_with_my_own_keys')],
        ]}
        value={way}
        onChange={setWay}
      />
      <p class="soft">{explanations[way]}</p>
      {way === 'relay' ? (
        <RelayForm settings={settings} label={label} />
      ) : (
        <OwnKeysForm accounts={accounts} label={label} />
      )}
    </>
  );
}
