import { CircleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Problem } from '../../utils/problems/problem.ts';

interface Props {
  problem: Pick<Problem, 'message' | 'advice'>;
  /** The buttons that remedy it. */
  children?: ComponentChildren;
}

export function ProblemNote({ problem, children }: Props): VNode {
  return (
    <div class="problem-note" role="alert">
      <CircleAlert size={18} />
      <p>
        <strong>{problem.message}</strong> {problem.advice}
      </p>
      {children && <div class="problem-actions">{children}</div>}
    </div>
  );
}
