import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { textLimits } from '../../../utils/tiktok/limits.ts';
import type { FormProps } from './form-props.ts';

export function TextFields({ post: { kind, mode, fields }, onChange }: FormProps): VNode | null {
  const caption = { value: fields.caption, onInput: (text: string) => onChange({ caption: text }), isLong: true };
  if (kind === 'video') {
    return mode === 'direct' ? <CountedField label="Caption" limit={textLimits.videoCaption} {...caption} /> : null;
  }
  return (
    <>
      <CountedField
        label="Title"
        limit={textLimits.photoTitle}
        value={fields.photoTitle}
        onInput={(photoTitle) => onChange({ photoTitle })}
      />
      <CountedField label="Description" limit={textLimits.photoDescription} {...caption} />
    </>
  );
}

interface CountedProps {
  label: string;
  value: string;
  limit: number;
  isLong?: boolean;
  onInput(text: string): void;
}

// No `maxLength`: it would cut pasted text short without a word.
function CountedField({ label, value, limit, isLong, onInput }: CountedProps): VNode {
  const id = useId();
  const isOver = value.length > limit;
  const control = {
    id,
    value,
    dir: 'auto' as const,
    'aria-invalid': isOver,
    'aria-describedby': `${id}-count`,
    onInput: ({ currentTarget }: { currentTarget: { value: string } }) => onInput(currentTarget.value),
  };
  return (
    <div class="field counted">
      <label for={id}>{label}</label>
      <span id={`${id}-count`} class={isOver ? 'hint over' : 'hint'}>{`${value.length}/${limit}`}</span>
      {isLong ? <textarea {...control} rows={2} placeholder="Add #hashtags and @mentions" /> : <input {...control} />}
    </div>
  );
}
