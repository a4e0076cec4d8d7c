import { LoaderCircle } from 'lucide-preact';
import type { VNode } from 'preact';
import { isBranded, onlyMe } from '../../../utils/tiktok/post-fields.ts';
import type { Creator } from '../../../utils/tiktok/replies.ts';
import { brandedNotPrivate, privacyName } from '../../../utils/tiktok/required-wording.ts';
import { Checkbox } from '../../common/checkbox.tsx';
import { Disclosure } from './disclosure.tsx';
import type { FormProps } from './form-props.ts';

export function DirectSettings({ post, onChange, creator }: FormProps & { creator: Creator | undefined }): VNode {
  if (!creator) {
    return (
      <p class="hint loading">
        <LoaderCircle class="spin" size={15} /> Asking TikTok what this account allows…
      </p>
    );
  }

  const { fields, kind } = post;
  const box = (
    label: string,
    name: 'allowComment' | 'allowDuet' | 'allowStitch' | 'addMusic',
    isOff = false,
  ): VNode => (
    <Checkbox
      label={label}
      checked={fields[name]}
      unavailable={isOff && 'This is turned off in your TikTok settings.'}
      onChange={(checked) => onChange({ [name]: checked })}
    />
  );

  return (
    <>
      <div class="field audience">
        <label for="audience">Who can view this post</label>
        <select
          id="audience"
          value={fields.privacy}
          title={isBranded(fields) ? brandedNotPrivate : undefined}
          onChange={({ currentTarget }) => onChange({ privacy: currentTarget.value })}
        >
          <option value="" disabled hidden>
            Choose…
          </option>
          {creator.privacyOptions.map((level) => {
            const isBarred = level === onlyMe && isBranded(fields);
            return (
              <option key={level} value={level} disabled={isBarred} title={isBarred ? brandedNotPrivate : undefined}>
                {privacyName(level)}
              </option>
            );
          })}
        </select>
      </div>
      <div class="checkbox-row">
        {box('Allow Comment', 'allowComment', creator.commentDisabled)}
        {kind === 'video' && box('Duet', 'allowDuet', creator.duetDisabled)}
        {kind === 'video' && box('Stitch', 'allowStitch', creator.stitchDisabled)}
        {kind === 'photos' && box('Add music', 'addMusic')}
      </div>
      <Disclosure post={post} onChange={onChange} />
    </>
  );
}
