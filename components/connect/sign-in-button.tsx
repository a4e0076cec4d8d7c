import type { VNode } from 'preact';
import type { Account } from '../../utils/accounts/account.ts';
import { signIn } from '../../utils/app/sign-in.ts';
import { t } from '../../utils/text/translate.ts';
import { Button } from '../common/button.tsx';

export function SignInButton({ account }: { account: Account }): VNode {
  return <Button onClick={() => signIn(account.connection)}>{t('connect_sign_in_again')}</Button>;
}
