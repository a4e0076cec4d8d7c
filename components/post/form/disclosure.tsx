import type { VNode } from 'preact';
import { t } from '../../../utils/text/translate.ts';
import { onlyMe } from '../../../utils/tiktok/post-fields.ts';
import { brandedNotPrivate, commercialLabel } from '../../../utils/tiktok/required-wording.ts';
import { Checkbox } from '../../common/checkbox.tsx';
import type { FormProps } from './form-props.ts';

export function AiLabel({ post, onChange }: FormProps): VNode {
  return (
    <Checkbox
      asSwitch
      label={t('form_ai_generated')}
      checked={post.fields.aiGenerated}
      onChange={(aiGenerated) => onChange({ aiGenerated })}
    />
  );
}

export function Disclosure({ post, onChange }: FormProps): VNode {
  const { fields } = post;
  const isPrivate = fields.privacy === onlyMe;
  const label = commercialLabel(fields);
  return (
    <>
      <div class="checkbox-row">
        <Checkbox
          asSwitch
          label={t('disclosure_disclose_commercial_content')}
          checked={fields.disclose}
          onChange={(disclose) => onChange({ disclose, yourBrand: false, brandedContent: false })}
        />
        <AiLabel post={post} onChange={onChange} />
      </div>
      {fields.disclose && (
        <fieldset class="disclosure" aria-label={t('disclosure_what_it_promotes')} ref={reveal}>
          <Checkbox
            label={t('disclosure_your_brand')}
            hint={t('disclosure_your_brand_hint')}
            checked={fields.yourBrand}
            onChange={(yourBrand) => onChange({ yourBrand })}
          />
          <Checkbox
            label={t('disclosure_branded_content')}
            hint={isPrivate ? brandedNotPrivate : t('disclosure_branded_content_hint')}
            unavailable={isPrivate && !fields.brandedContent && brandedNotPrivate}
            checked={fields.brandedContent}
            onChange={(brandedContent) => onChange({ brandedContent })}
          />
          <p role="status">{label}</p>
        </fieldset>
      )}
    </>
  );
}

function reveal(element: HTMLElement | null): void {
  element?.scrollIntoView({ block: 'nearest' });
}
