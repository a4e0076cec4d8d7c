import type { VNode } from 'preact';
import type { Account } from '../../utils/accounts/account.ts';
import { act } from '../../utils/app/act.ts';
import { Button } from '../common/button.tsx';

export function SignInButton({ account }: { account: Account }): VNode {
  return <Button onClick={() => act('connect', { relayAddress: account.connection.url })}>Sign in again</Button>;
}
