import { Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import type { Store } from '../../utils/app/use-store.ts';
import type { Draft } from '../../utils/drafts/draft.ts';
import { assetsOf } from '../../utils/drafts/placement.ts';
import { count } from '../../utils/text/format.ts';
import { IconButton } from '../common/button.tsx';
import { Dialog } from '../common/dialog.tsx';

export function DraftBar({ store, draft, nickname }: { store: Store; draft: Draft; nickname: string }): VNode {
  const [isDiscarding, setDiscarding] = useState(false);

  function nameOf(other: Draft): string {
    const assets = assetsOf(other, store.assets);
    const media = assets.length > 1 ? count(assets.length, 'photo') : (assets[0]?.name ?? 'No media');
    return [media, (other.fields.photoTitle || other.fields.caption).slice(0, 40)].filter(Boolean).join(' · ');
  }

  return (
    <div class="draft-bar">
      <p>
        Posting to{' '}
        <strong class="one-line" dir="auto">
          {nickname}
        </strong>
      </p>
      {store.drafts.length > 1 && (
        <select
          aria-label="Switch to another unsent post"
          value=""
          onChange={({ currentTarget }) => act('editDraft', { draftId: currentTarget.value, edit: {} })}
        >
          <option value="" hidden>
            {count(store.drafts.length - 1, 'other unsent post')}
          </option>
          {store.drafts.slice(1).map((other) => (
            <option key={other.id} value={other.id}>
              {nameOf(other)}
            </option>
          ))}
        </select>
      )}
      <IconButton icon={Trash2} label="Discard this post" onClick={() => setDiscarding(true)} />
      {isDiscarding && (
        <Dialog
          title="Discard this post?"
          confirmLabel="Discard"
          onConfirm={() => act('discardDraft', { draftId: draft.id })}
          onClose={() => setDiscarding(false)}
        >
          Its media and text are removed from Clipferry.
        </Dialog>
      )}
    </div>
  );
}
