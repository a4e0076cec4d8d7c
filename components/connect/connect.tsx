import { Link2 } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Store } from '../../utils/app/use-store.ts';
import { openWelcome } from '../../utils/browser/windows.ts';
import { Button } from '../common/button.tsx';
import { EmptyState } from '../common/empty-state.tsx';
import { RelayForm } from './relay-form.tsx';

export function Connect({ store }: { store: Store }): VNode {
  const text =
    store.drafts.length > 0
      ? 'What you picked is saved, and will be here when you are back.'
      : 'Then send your own photos and videos from any page.';
  return (
    <EmptyState icon={Link2} title="Connect your TikTok account" text={text}>
      <RelayForm settings={store.settings} label="Connect TikTok" />
      <Button look="quiet" onClick={openWelcome}>
        No relay? Use your own keys
      </Button>
    </EmptyState>
  );
}
