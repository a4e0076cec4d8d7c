import type { VNode } from 'preact';
import { useStore } from '../../utils/app/use-store.ts';
import '../common/common.css';
import { Brand } from '../common/brand.tsx';
import { Notices } from '../common/notices.tsx';
import { ConnectForm } from '../connect/connect-form.tsx';
import { AccountRow } from './account-row.tsx';
import './settings.css';

export function SettingsPage(): VNode | null {
  const store = useStore();
  if (!store) return null;
  const { accounts, settings } = store;
  return (
    <main class="settings">
      <Brand />
      <Notices settings={settings} />
      <section>
        <h2>Accounts</h2>
        {accounts.length > 0 && (
          <ul aria-label="Accounts">
            {accounts.map((account) => (
              <AccountRow key={account.id} account={account} />
            ))}
          </ul>
        )}
        <ConnectForm settings={settings} label={accounts.length > 0 ? 'Connect another account' : 'Connect TikTok'} />
      </section>
    </main>
  );
}
