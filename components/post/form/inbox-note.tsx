import { Inbox } from 'lucide-preact';
import type { VNode } from 'preact';
import { pendingDrafts } from '../../../utils/jobs/history.ts';
import type { Job } from '../../../utils/jobs/job.ts';
import { pendingDraftsPerDay } from '../../../utils/tiktok/limits.ts';
import { CopyButton } from '../../common/copy-button.tsx';
import { AiLabel } from './disclosure.tsx';
import type { FormProps } from './form-props.ts';

export function InboxNote({ post, onChange, jobs, accountId }: FormProps & { jobs: Job[]; accountId: string }): VNode {
  const { caption } = post.fields;
  const isVideo = post.kind === 'video';
  return (
    <>
      {!isVideo && <AiLabel post={post} onChange={onChange} />}
      <div class="inbox-note">
        <Inbox size={18} />
        <div>
          <p>
            {isVideo
              ? 'TikTok takes a video draft without a caption or settings. You add those in the TikTok app, from the notification in your inbox.'
              : 'You choose the audience, and check the AI label, in the TikTok app, from the notification in your inbox.'}
          </p>
          <p class="hint">
            {pendingDrafts(jobs, accountId, Date.now())} of {pendingDraftsPerDay} drafts used in the last 24 hours.
          </p>
          {isVideo && caption && <CopyButton label="Copy caption" text={() => caption} />}
        </div>
      </div>
    </>
  );
}
