import type { VNode } from 'preact';
import { type Account, canPost } from '../../utils/accounts/account.ts';
import { act } from '../../utils/app/act.ts';
import { t } from '../../utils/text/translate.ts';
import { Avatar } from '../common/avatar.tsx';
import { Button } from '../common/button.tsx';
import { SignInButton } from '../connect/sign-in-button.tsx';

export function AccountRow({ account }: { account: Account }): VNode {
  const hasEverything = account.tokens && canPost(account, 'direct') && canPost(account, 'inbox');
  return (
    <li class="setting-row">
      <Avatar url={account.avatarUrl} />
      <div>
        <p class="one-line">
          <strong>
            <bdi>{account.name}</bdi>
          </strong>
        </p>
        <p class="hint">{abilities(account)}</p>
      </div>
      {!hasEverything && <SignInButton account={account} />}
      <Button onClick={() => act('disconnect', { accountId: account.id })}>{t('account_disconnect')}</Button>
    </li>
  );
}

function abilities(account: Account): string {
  if (!account.tokens) return t('account_signed_out');
  if (canPost(account, 'direct'))
    return canPost(account, 'inbox') ? t('account_can_do_both') : t('account_can_only_post');
  return canPost(account, 'inbox') ? t('account_can_only_draft') : t('account_cannot_post');
}
