import type { VNode } from 'preact';
import { onlyMe } from '../../../utils/tiktok/post-fields.ts';
import { brandedNotPrivate, commercialLabel } from '../../../utils/tiktok/required-wording.ts';
import { Checkbox } from '../../common/checkbox.tsx';
import type { FormProps } from './form-props.ts';

export function AiLabel({ post, onChange }: FormProps): VNode {
  return (
    <Checkbox
      asSwitch
      label="AI-generated"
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
          label="Disclose commercial content"
          checked={fields.disclose}
          onChange={(disclose) => onChange({ disclose, yourBrand: false, brandedContent: false })}
        />
        <AiLabel post={post} onChange={onChange} />
      </div>
      {fields.disclose && (
        <fieldset class="disclosure" aria-label="What it promotes" ref={reveal}>
          <Checkbox
            label="Your brand"
            hint="You or your own business"
            checked={fields.yourBrand}
            onChange={(yourBrand) => onChange({ yourBrand })}
          />
          <Checkbox
            label="Branded content"
            hint={isPrivate ? brandedNotPrivate : 'A third party'}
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
