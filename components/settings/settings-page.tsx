import type { VNode } from 'preact';
import { act } from '../../utils/app/act.ts';
import type { Store } from '../../utils/app/use-store.ts';
import type { Framing } from '../../utils/media/plan/edits.ts';
import type { Settings } from '../../utils/storage/settings.ts';
import { Page } from '../common/page.tsx';
import { Segments } from '../common/segments.tsx';
import { WaysToConnect } from '../connect/ways-to-connect.tsx';
import { ColourChoice, FramingChoice } from '../post/edit/framing-controls.tsx';
import { AccountRow } from './account-row.tsx';
import { HashtagSets } from './hashtag-sets.tsx';
import { SiteAccess } from './site-access.tsx';
import { Storage } from './storage.tsx';
import './settings.css';

export function SettingsPage(): VNode {
  return <Page>{(store) => <Sections store={store} />}</Page>;
}

function Sections({ store }: { store: Store }): VNode {
  const { accounts, settings } = store;
  const framing = {
    framing: settings.framing,
    onChange: (patch: Partial<Framing>) => void act('changeSettings', { framing: { ...settings.framing, ...patch } }),
  };
  return (
    <>
      <section>
        <h2>Accounts</h2>
        {accounts.length > 0 && (
          <ul aria-label="Accounts">
            {accounts.map((account) => (
              <AccountRow key={account.id} account={account} />
            ))}
          </ul>
        )}
        <WaysToConnect store={store} />
      </section>
      <section>
        <h2>Notifications</h2>
        <Segments<Settings['notify']>
          label="Notify me"
          options={[
            ['always', 'Every post'],
            ['on-trouble', 'Only problems'],
            ['never', 'Never'],
          ]}
          value={settings.notify}
          onChange={(notify) => act('changeSettings', { notify })}
        />
      </section>
      <section>
        <h2>Default framing</h2>
        <p class="soft">For newly picked photos and videos. Anything but Original re-encodes a video.</p>
        <FramingChoice {...framing} />
        <ColourChoice {...framing} />
      </section>
      <HashtagSets sets={settings.hashtagSets} />
      <SiteAccess />
      <Storage store={store} />
    </>
  );
}
