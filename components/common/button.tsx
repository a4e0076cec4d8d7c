import type { LucideIcon } from 'lucide-preact';
import type { ComponentProps, VNode } from 'preact';

type ButtonProps = Omit<ComponentProps<'button'>, 'class' | 'icon'>;

interface Props extends ButtonProps {
  look?: 'primary' | 'plain' | 'quiet';
  icon?: LucideIcon;
}

export function Button({ look = 'plain', icon: Icon, children, ...rest }: Props): VNode {
  return (
    <button type="button" class={`button ${look}`} {...rest}>
      {Icon && <Icon size={15} />}
      {children}
    </button>
  );
}

export function IconButton({ icon: Icon, label, ...rest }: ButtonProps & { icon: LucideIcon; label: string }): VNode {
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} {...rest}>
      <Icon size={17} />
    </button>
  );
}
