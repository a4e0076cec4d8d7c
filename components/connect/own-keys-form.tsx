import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Account } from '../../utils/accounts/account.ts';
import { loopbackRedirect, type OwnKeys, scopesFor } from '../../utils/accounts/own-keys.ts';
import { t } from '../../utils/text/translate.ts';
import { developerPortalUrl } from '../../utils/tiktok/links.ts';
import { Checkbox } from '../common/checkbox.tsx';
import { CopyButton } from '../common/copy-button.tsx';
import { ExternalLink } from '../common/external-link.tsx';
import { rich } from '../common/rich.ts';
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
        <h3>{t('keys_step_app')}</h3>
        <p>
          {rich('keys_app_hint', { portal: <ExternalLink href={developerPortalUrl}>{t('keys_portal')}</ExternalLink> })}
        </p>
      </li>
      <li>
        <h3>{t('keys_step_products')}</h3>
        <dl class="portal-values">
          <dt>{t('keys_desktop_redirect_uri')}</dt>
          <dd>
            <code>{loopbackRedirect.href}</code>
            <CopyButton label={t('keys_copy')} text={() => loopbackRedirect.href} />
          </dd>
          <dt>{t('keys_scopes')}</dt>
          <dd>
            <code>{scopesFor(keys).join(', ')}</code>
          </dd>
        </dl>
        <Checkbox
          label={t('keys_has_direct_post')}
          hint={t('keys_audit_hint')}
          checked={keys.hasDirectPost}
          onChange={(hasDirectPost) => setKeys({ ...keys, hasDirectPost })}
        />
      </li>
      <li>
        <h3>{t('keys_step_target_user')}</h3>
        <p>{t('keys_target_user_hint')}</p>
      </li>
      <li>
        <h3>{t('keys_step_paste')}</h3>
        <p>{t('keys_paste_hint', { host: loopbackRedirect.hostname })}</p>
        <ConnectForm way={keys} label={label}>
          {field(t('keys_client_key'), 'clientKey')}
          {field(t('keys_client_secret'), 'clientSecret')}
        </ConnectForm>
      </li>
    </ol>
  );
}
