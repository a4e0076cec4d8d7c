import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { act } from '../../utils/app/act.ts';
import type { Store } from '../../utils/app/use-store.ts';
import { type Composition, draftBlockers, outline } from '../../utils/drafts/blockers.ts';
import { processingNotice } from '../../utils/jobs/describe.ts';
import { earlierPost } from '../../utils/jobs/history.ts';
import { fingerprintOf } from '../../utils/media/asset.ts';
import type { Problem } from '../../utils/problems/problem.ts';
import { formatMoment } from '../../utils/text/format.ts';
import { Button } from '../common/button.tsx';
import { Dialog } from '../common/dialog.tsx';
import { Declaration } from './form/declaration.tsx';

interface Props {
  store: Store;
  composition: Composition;
  accountProblem: Problem | undefined;
  onPosted(): void;
}

export function PostFooter({ store, composition, accountProblem, onPosted }: Props): VNode {
  const { draft, assets, account, creator } = composition;
  const [question, setQuestion] = useState<'rights' | 'repeat'>();
  const [isPosting, setPosting] = useState(false);
  const { mode, fields } = outline(composition);
  const blocker = accountProblem
    ? 'This account cannot post right now. Try again later.'
    : draftBlockers(composition, Date.now())[0];
  const others = store.jobs.filter(({ id }) => id !== draft.id);
  const earlier = earlierPost(others, account.id, fingerprintOf(assets));

  async function post(): Promise<void> {
    setQuestion(undefined);
    setPosting(true);
    if (await act('post', { draftId: draft.id, accountId: account.id, creator })) onPosted();
    setPosting(false);
  }

  function askOrPost(): void {
    if (!store.settings.rightsConfirmed) setQuestion('rights');
    else if (earlier) setQuestion('repeat');
    else void post();
  }

  async function confirmRights(): Promise<void> {
    if (await act('changeSettings', { rightsConfirmed: true })) await post();
  }

  const label = mode === 'inbox' ? 'Send to inbox' : 'Post';
  const notice = mode === 'inbox' ? 'It may take a few minutes to reach your TikTok inbox.' : processingNotice;
  const close = (): void => setQuestion(undefined);
  return (
    <footer class="post-footer">
      <Declaration fields={mode === 'direct' ? fields : undefined} />
      <p class="hint">{notice}</p>
      <div class="post-action">
        <p id="post-blocker" role="status">
          {blocker}
        </p>
        <Button
          look="primary"
          disabled={blocker !== undefined || isPosting}
          title={blocker}
          aria-describedby="post-blocker"
          onClick={askOrPost}
        >
          {draft.schedule === null ? label : 'Schedule'}
        </Button>
      </div>
      {question === 'rights' && (
        <Dialog title="Post only what is yours" confirmLabel="I agree" onConfirm={confirmRights} onClose={close}>
          Clipferry is for photos and videos that you made or have the right to post. Do you agree to use it only for
          those? You are asked this once.
        </Dialog>
      )}
      {question === 'repeat' && earlier && (
        <Dialog title="Post this again?" confirmLabel="Post it again" onConfirm={post} onClose={close}>
          You already sent the same media to this account on {formatMoment(earlier.createdAt)}.
        </Dialog>
      )}
    </footer>
  );
}
