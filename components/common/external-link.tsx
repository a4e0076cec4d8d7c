import type { ComponentProps, VNode } from 'preact';

export function ExternalLink(props: ComponentProps<'a'> & { href: string }): VNode {
  return <a target="_blank" rel="noreferrer" {...props} />;
}
