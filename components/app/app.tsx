import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import { firstView } from '../../utils/app/surface.ts';
import { type Store, useStore } from '../../utils/app/use-store.ts';
import type { View } from '../../utils/storage/settings.ts';
import '../common/common.css';
import { Notices } from '../common/notices.tsx';
import { useCatchFocus } from '../common/use-catch-focus.ts';
import { Pick } from '../pick/pick.tsx';
import { Header, viewNames } from './header.tsx';
import { onDemand } from './on-demand.tsx';
import './app.css';

const Post = onDemand(async () => (await import('../post/post.tsx')).Post);
const Activity = onDemand(async () => (await import('../activity/activity.tsx')).Activity);

export function App(): VNode | null {
  const store = useStore();
  return store ? <Views store={store} /> : null;
}

function Views({ store }: { store: Store }): VNode {
  const [view, setView] = useState<View>(() => firstView(store));
  const main = useCatchFocus(view);
  const { requestedView } = store.settings;

  useEffect(() => {
    // A tab in the background must leave the request for the popup that is about to open.
    if (!requestedView || document.hidden) return;
    setView(requestedView);
    void act('dismiss', 'requestedView');
  }, [requestedView]);

  return (
    <div class="app">
      <Header store={store} view={view} onView={setView} />
      <Notices settings={store.settings} />
      <main ref={main} tabIndex={-1} aria-label={viewNames[view]}>
        {view === 'pick' && <Pick store={store} onAdded={() => setView('post')} />}
        {view === 'post' && <Post store={store} onView={setView} />}
        {view === 'activity' && <Activity store={store} onView={setView} />}
      </main>
    </div>
  );
}
