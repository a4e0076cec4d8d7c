import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Connection } from '../../utils/accounts/account.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { Segments } from '../common/segments.tsx';
import { OwnKeysForm } from './own-keys-form.tsx';
import { RelayForm } from './relay-form.tsx';

const explanations: Record<Connection['kind'], string> = {
  relay:
    'A relay is a small server, run by you or your team, that signs you in and holds photos while TikTok fetches them. It can post everything.',
  'own-keys':
    'With a TikTok developer app of your own, you need no server. You can post videos, and photos as a slideshow video.',
};

export function WaysToConnect({ store: { settings, accounts, account } }: { store: Store }): VNode {
  const [way, setWay] = useState(account?.connection.kind ?? 'relay');
  const label = accounts.length > 0 ? 'Connect another account' : 'Connect TikTok';
  return (
    <>
      <Segments<Connection['kind']>
        label="Way to connect"
        options={[
          ['relay', 'Through a relay'],
          ['own-keys', 'With my own keys'],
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
