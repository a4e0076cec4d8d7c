import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Account } from '../../utils/accounts/account.ts';
import { loopbackRedirect, type OwnKeys, scopesFor } from '../../utils/accounts/own-keys.ts';
import { developerPortalUrl } from '../../utils/tiktok/links.ts';
import { Checkbox } from '../common/checkbox.tsx';
import { CopyButton } from '../common/copy-button.tsx';
import { ExternalLink } from '../common/external-link.tsx';
import { ConnectForm } from './connect-form.tsx';

const blank: OwnKeys = { kind: 'own-keys', clientKey: '', clientSecret: '', hasDirectPost: true };

export function OwnKeysForm({ accounts, label }: { accounts: Account[]; label: string }): VNode {
  const known = accounts.map(({ connection }) => connection).find((connection) => connection.kind === 'own-keys');
  const [keys, setKeys] = useState(known ?? blank);
  const field = (name: string, key: 'clientKey' | 'clientSecret'): VNode => (
    <label class="field">
      {name}
      <input
        {...(key === 'clientSecret' ? { type: 'password' } : { type: 'text' })}
        autoComplete="off"
        spellcheck={false}
        value={keys[key]}
        onInput={({ currentTarget }) => setKeys({ ...keys, [key]: currentTarget.value })}
      />
    </label>
  );

  return (
    <ol class="steps">
      <li>
        <h3>Create an app and a sandbox</h3>
        <p>
          Do it in <ExternalLink href={developerPortalUrl}>TikTok’s developer portal</ExternalLink>. Choose the Desktop
          platform, and a name that does not mention TikTok. A sandbox needs no review, and has its own keys and
          settings.
        </p>
      </li>
      <li>
        <h3>Add Login Kit and the Content Posting API</h3>
        <dl class="portal-values">
          <dt>Desktop redirect URI</dt>
          <dd>
            <code>{loopbackRedirect.href}</code>
            <CopyButton label="Copy" text={() => loopbackRedirect.href} />
          </dd>
          <dt>Scopes</dt>
          <dd>
            <code>{scopesFor(keys).join(', ')}</code>
          </dd>
        </dl>
        <Checkbox
          label="Direct Post is turned on for my app"
          hint="Drafts to your inbox work before any audit. Until TikTok audits your app, direct posts need a private account and “Only me”."
          checked={keys.hasDirectPost}
          onChange={(hasDirectPost) => setKeys({ ...keys, hasDirectPost })}
        />
      </li>
      <li>
        <h3>Add your TikTok account as a target user</h3>
        <p>Only those accounts can sign in to a sandbox. A new one can take an hour to work.</p>
      </li>
      <li>
        <h3>Paste the sandbox’s keys</h3>
        <p>
          They stay in this browser and go only to TikTok. The browser will ask for access to{' '}
          {loopbackRedirect.hostname}, where TikTok hands the sign-in back.
        </p>
        <ConnectForm way={keys} label={label}>
          {field('Client key', 'clientKey')}
          {field('Client secret', 'clientSecret')}
        </ConnectForm>
      </li>
    </ol>
  );
}
