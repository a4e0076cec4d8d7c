import { LoaderCircle } from 'lucide-preact';
import type { VNode } from 'preact';
import { t } from '../../../utils/text/translate.ts';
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
        <LoaderCircle class="spin" size={15} /> {t('form_loading')}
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
      unavailable={isOff && t('form_turned_off')}
      onChange={(checked) => onChange({ [name]: checked })}
    />
  );

  return (
    <>
      <div class="field audience">
        <label for="audience">{t('form_audience')}</label>
        <select
          id="audience"
          value={fields.privacy}
          title={isBranded(fields) ? brandedNotPrivate : undefined}
          onChange={({ currentTarget }) => onChange({ privacy: currentTarget.value })}
        >
          <option value="" disabled hidden>
            {t('form_choose')}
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
        {box(t('form_allow_comment'), 'allowComment', creator.commentDisabled)}
        {kind === 'video' && box(t('form_duet'), 'allowDuet', creator.duetDisabled)}
        {kind === 'video' && box(t('form_stitch'), 'allowStitch', creator.stitchDisabled)}
        {kind === 'photos' && box(t('form_add_music'), 'addMusic')}
      </div>
      <Disclosure post={post} onChange={onChange} />
    </>
  );
}
