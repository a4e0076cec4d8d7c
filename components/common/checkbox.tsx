import type { VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Props {
  label: string;
  checked: boolean;
  onChange(checked: boolean): void;
  hint?: string;
  /** Disables the box, and is shown on hover. */
  unavailable?: string | false;
  asSwitch?: boolean;
}

export function Checkbox({ label, checked, onChange, hint, unavailable, asSwitch }: Props): VNode {
  const hintId = useId();
  return (
    <div class={`checkbox ${asSwitch ? 'switch' : ''}`} title={unavailable || undefined}>
      <label>
        <input
          type="checkbox"
          role={asSwitch ? 'switch' : undefined}
          checked={checked}
          disabled={Boolean(unavailable)}
          aria-describedby={hint && hintId}
          onChange={({ currentTarget }) => onChange(currentTarget.checked)}
        />
        {label}
      </label>
      {hint && (
        <p id={hintId} class="hint">
          {hint}
        </p>
      )}
    </div>
  );
}
