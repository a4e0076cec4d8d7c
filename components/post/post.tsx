import { ImagePlus } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Store } from '../../utils/app/use-store.ts';
import type { View } from '../../utils/storage/settings.ts';
import { Button } from '../common/button.tsx';
import { EmptyState } from '../common/empty-state.tsx';
import { Connect } from '../connect/connect.tsx';
import { Composer } from './composer.tsx';
import './post.css';

export function Post({ store, onView }: { store: Store; onView(view: View): void }): VNode {
  const [draft] = store.drafts;
  if (!store.account) return <Connect store={store} />;
  if (draft) return <Composer key={draft.id} store={store} stored={draft} account={store.account} onView={onView} />;
  return (
    <EmptyState
      icon={ImagePlus}
      title="Nothing to post yet"
      text="Right-click an image or a video on any page and choose “Send to TikTok”, or pick from this page."
    >
      <Button look="primary" onClick={() => onView('pick')}>
        Pick media
      </Button>
    </EmptyState>
  );
}
