import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';

interface Props {
  icon: LucideIcon;
  title: string;
  text: string;
  children?: ComponentChildren;
}

export function EmptyState({ icon: Icon, title, text, children }: Props): VNode {
  return (
    <div class="empty-state">
      <span class="empty-icon">
        <Icon size={26} />
      </span>
      <h2>{title}</h2>
      <p>{text}</p>
      {children}
    </div>
  );
}
