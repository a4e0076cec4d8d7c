import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { type Account, canPostPhotos } from '../../utils/accounts/account.ts';
import { useCreator } from '../../utils/app/use-creator.ts';
import { useDraftEdits } from '../../utils/app/use-draft-edits.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { outline } from '../../utils/drafts/blockers.ts';
import type { Draft } from '../../utils/drafts/draft.ts';
import { assetsOf } from '../../utils/drafts/placement.ts';
import type { View } from '../../utils/storage/settings.ts';
import { videoLimits } from '../../utils/tiktok/limits.ts';
import type { PostFields } from '../../utils/tiktok/post-fields.ts';
import { AccountNote } from './account-note.tsx';
import { DraftBar } from './draft-bar.tsx';
import { Editor } from './edit/editor.tsx';
import { Delivery } from './form/delivery.tsx';
import { DirectSettings } from './form/direct-settings.tsx';
import { InboxNote } from './form/inbox-note.tsx';
import { TextFields } from './form/text-fields.tsx';
import { AssetNotes } from './media/asset-notes.tsx';
import { MediaPane } from './media/media-pane.tsx';
import { SlideshowOffer } from './media/slideshow-offer.tsx';
import { PostFooter } from './post-footer.tsx';

interface Props {
  store: Store;
  stored: Draft;
  account: Account;
  onView(view: View): void;
}

export function Composer({ store, stored, account, onView }: Props): VNode {
  const [draft, edit] = useDraftEdits(stored);
  const query = useCreator(account);
  const assets = assetsOf(draft, store.assets);
  const composition = { draft, assets, account, creator: query.creator };
  const post = outline(composition);
  const form = { post, onChange: (fields: Partial<PostFields>) => edit({ fields }) };
  const notes = (of: typeof assets): VNode => <AssetNotes assets={of} onRemove={(removeId) => edit({ removeId })} />;

  const [shownIndex, show] = useState(0);
  const [editedId, setEditedId] = useState<string>();
  const index = Math.min(shownIndex, assets.length - 1);
  const shown = assets[index];
  const maxSeconds = (post.mode === 'direct' && query.creator?.maxVideoSeconds) || videoLimits.maxSeconds;
  const tooLongId = post.kind === 'video' && (post.videoSeconds ?? 0) > maxSeconds ? shown?.id : undefined;
  // The user is shown the trimmer, and nothing is cut until they use it.
  useEffect(() => {
    if (tooLongId) setEditedId(tooLongId);
  }, [tooLongId]);

  if (shown?.facts && shown.id === editedId) {
    const otherIds = draft.assetIds.filter((id) => id !== shown.id);
    const isTooLong = shown.state.status === 'refused' && shown.state.problem.code === 'too_long';
    return (
      <Editor
        key={shown.id}
        asset={shown}
        facts={shown.facts}
        otherIds={otherIds}
        maxSeconds={maxSeconds}
        onDone={() => setEditedId(undefined)}
      >
        {!isTooLong && notes([shown])}
      </Editor>
    );
  }

  return (
    <div class="composer">
      <MediaPane
        draft={draft}
        assets={assets}
        post={post}
        index={index}
        onShow={show}
        onEdit={edit}
        onOpenEditor={() => setEditedId(shown?.id)}
        onAdd={() => onView('pick')}
      />
      <div class="composer-side">
        <DraftBar store={store} draft={draft} nickname={query.creator?.nickname || account.name} />
        <div class="composer-form">
          {notes(assets)}
          <Delivery account={account} mode={post.mode} schedule={draft.schedule} onEdit={edit} />
          <AccountNote account={account} post={post} query={query} onUseInbox={() => edit({ mode: 'inbox' })} />
          {post.kind === 'photos' && assets.length > 0 && !canPostPhotos(account) && (
            <SlideshowOffer draftId={draft.id} assets={assets} />
          )}
          <TextFields {...form} hashtagSets={store.settings.hashtagSets} />
          {post.mode === 'inbox' && <InboxNote {...form} jobs={store.jobs} accountId={account.id} />}
          {post.mode === 'direct' && !query.problem && <DirectSettings {...form} creator={query.creator} />}
        </div>
        <PostFooter
          store={store}
          composition={composition}
          accountProblem={post.mode === 'direct' ? query.problem : undefined}
          onPosted={() => onView('activity')}
        />
      </div>
    </div>
  );
}
