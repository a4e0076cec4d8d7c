import { Link2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Store } from '../../utils/app/use-store.ts';
import { EmptyState } from '../common/empty-state.tsx';
import { ConnectForm } from './connect-form.tsx';

export function Connect({ store }: { store: Store }): VNode {
  const text =
    store.drafts.length > 0
      ? 'What you picked is saved, and will be here when you are back.'
      : 'Then send your own photos and videos from any page.';
  return (
    <EmptyState icon={Link2} title="Connect your TikTok account" text={text}>
      <ConnectForm settings={store.settings} label="Connect TikTok" />
    </EmptyState>
  );
}
