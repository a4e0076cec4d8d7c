import type { VNode } from 'preact';
import { type Account, canPost } from '../../../utils/accounts/account.ts';
import type { DraftEdit } from '../../../utils/drafts/draft.ts';
import { scheduledTime, toLocalInput } from '../../../utils/drafts/schedule.ts';
import type { PostMode } from '../../../utils/tiktok/post-fields.ts';
import { Segments } from '../../common/segments.tsx';

interface Props {
  account: Account;
  mode: PostMode;
  schedule: string | null;
  onEdit(edit: DraftEdit): void;
}

const choices: { label: string; mode: PostMode; isLater: boolean }[] = [
  { label: 'Post now', mode: 'direct', isLater: false },
  { label: 'Send to inbox', mode: 'inbox', isLater: false },
  { label: 'Schedule', mode: 'direct', isLater: true },
];

export function Delivery({ account, mode, schedule, onEdit }: Props): VNode {
  const isLater = schedule !== null;
  const offered = choices.filter((choice) => canPost(account, choice.mode) || (choice.isLater && isLater));
  return (
    <>
      {offered.length > 0 && (
        <Segments
          label="How to send it"
          options={offered.map((choice) => [choice, choice.label])}
          value={offered.find((choice) => (choice.isLater ? isLater : !isLater && choice.mode === mode))}
          onChange={(choice) => onEdit({ mode: choice?.mode, schedule: choice?.isLater ? '' : null })}
        />
      )}
      {isLater && (
        <div class="schedule">
          <input
            type="datetime-local"
            aria-label="Date and time to post"
            min={toLocalInput(Date.now())}
            value={schedule}
            onInput={({ currentTarget }) => onEdit({ schedule: currentTarget.value })}
          />
          <p class="hint">
            {zoneName(scheduledTime(schedule) ?? Date.now())}. The browser must be running at that time.
          </p>
        </div>
      )}
    </>
  );
}

function zoneName(time: number): string | undefined {
  const parts = new Intl.DateTimeFormat(undefined, { timeZoneName: 'long' }).formatToParts(time);
  return parts.find(({ type }) => type === 'timeZoneName')?.value;
}
