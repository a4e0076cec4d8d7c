import { Inbox } from 'lucide-preact';
import type { VNode } from 'preact';
import { pendingDrafts } from '../../../utils/jobs/history.ts';
import type { Job } from '../../../utils/jobs/job.ts';
import { t } from '../../../utils/text/translate.ts';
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
          <p>{isVideo ? t('inbox_video_note') : t('inbox_photo_note')}</p>
          <p class="hint">
            {t('inbox_drafts_used', { used: pendingDrafts(jobs, accountId, Date.now()), limit: pendingDraftsPerDay })}
          </p>
          {isVideo && caption && <CopyButton label={t('inbox_copy_caption')} text={() => caption} />}
        </div>
      </div>
    </>
  );
}
