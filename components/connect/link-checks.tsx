import { CircleAlert, CircleCheck } from 'lucide-preact';
import type { VNode } from 'preact';
import type { Link, LinkCheck } from '../../utils/accounts/check-connection.ts';
import { problemText } from '../../utils/problems/problem.ts';

const passed: Record<Link, string> = {
  address: 'The address is valid.',
  relay: 'The relay answers.',
  extension: 'It knows this copy of Clipferry.',
  'relay-to-tiktok': 'It reaches TikTok.',
  keys: 'TikTok accepts its keys.',
  photos: 'It can host photos.',
  'browser-to-tiktok': 'This browser reaches TikTok.',
};

export function LinkChecks({ checks }: { checks: LinkCheck[] }): VNode {
  return (
    <ul class="link-checks" aria-label="Connection check">
      {checks.map(({ link, problem }) => (
        <li key={link} class={problem ? 'broken' : undefined}>
          {problem ? <CircleAlert size={16} /> : <CircleCheck size={16} />}
          {problem ? problemText(problem) : passed[link]}
        </li>
      ))}
    </ul>
  );
}
