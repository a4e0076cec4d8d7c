import { ExternalLink as ExternalIcon, Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { type Account, canPost } from '../../utils/accounts/account.ts';
import { act } from '../../utils/app/act.ts';
import { requestApiAccess } from '../../utils/browser/permissions.ts';
import { availableCommands } from '../../utils/jobs/commands.ts';
import { linkTo } from '../../utils/jobs/describe.ts';
import type { Job, JobCommand } from '../../utils/jobs/job.ts';
import type { View } from '../../utils/storage/settings.ts';
import { Button, IconButton } from '../common/button.tsx';
import { CopyButton } from '../common/copy-button.tsx';
import { Dialog } from '../common/dialog.tsx';
import { ExternalLink } from '../common/external-link.tsx';
import { SignInButton } from '../connect/sign-in-button.tsx';

const labels: Record<JobCommand, string> = {
  pause: 'Pause',
  resume: 'Resume',
  cancel: 'Cancel',
  retry: 'Try again',
  'check-again': 'Check again',
  edit: 'Edit',
  'send-as-draft': 'Send as a draft',
  'post-now': 'Post now',
  remove: 'Remove from the list',
};

interface Props {
  job: Job;
  account: Account | undefined;
  onView(view: View): void;
}

export function JobActions({ job, account, onView }: Props): VNode {
  const [isAsking, setAsking] = useState(false);
  const { state, waiting } = job;
  const remedy = 'problem' in state ? state.problem.remedy : waiting?.problem?.remedy;
  const isUnconfirmed = state.stage === 'unconfirmed';
  const commands = availableCommands(job).filter(
    (command) => command !== 'send-as-draft' || (account && canPost(account, 'inbox')),
  );
  const link = linkLabel(job, remedy === 'open-tiktok');

  async function run(command: JobCommand): Promise<void> {
    setAsking(false);
    if ((await act('commandJob', { jobId: job.id, command })) && command === 'edit') onView('post');
  }

  return (
    <div class="job-actions">
      {link && (
        <ExternalLink class="button plain" href={linkTo(job, account)}>
          {link} <ExternalIcon size={14} />
        </ExternalLink>
      )}
      {remedy === 'sign-in' &&
        (account ? <SignInButton account={account} /> : <Button onClick={() => onView('post')}>Connect</Button>)}
      {waiting?.reason === 'permission' && <Button onClick={requestApiAccess}>Allow</Button>}
      {state.stage === 'in-inbox' && job.media.kind === 'video' && job.fields.caption && (
        <CopyButton label="Copy caption" text={() => job.fields.caption} />
      )}
      {commands.map((command) =>
        command === 'remove' ? (
          <IconButton key={command} icon={Trash2} label={labels.remove} onClick={() => run(command)} />
        ) : (
          <Button
            key={command}
            look={command === remedy ? 'plain' : 'quiet'}
            onClick={() => (command === 'retry' && isUnconfirmed ? setAsking(true) : run(command))}
          >
            {command === 'retry' && isUnconfirmed ? 'Send again' : labels[command]}
          </Button>
        ),
      )}
      {isAsking && (
        <Dialog
          title="Send it again?"
          confirmLabel="It is not there; send it"
          onConfirm={() => run('retry')}
          onClose={() => setAsking(false)}
        >
          If the first try did reach TikTok, this makes a second post. Look at your profile and inbox first.
        </Dialog>
      )}
    </div>
  );
}

function linkLabel({ state }: Job, pointsToTikTok: boolean): string | undefined {
  if (state.stage === 'published') return state.postId && !state.noLongerPublic ? 'View post' : 'View profile';
  return pointsToTikTok ? 'Open TikTok' : undefined;
}
