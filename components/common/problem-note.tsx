import { CircleAlert, LockKeyhole } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Problem } from '../../utils/problems/problem.ts';

interface Props {
  problem: Pick<Problem, 'message' | 'advice'>;
  /** Nothing has gone wrong: the user is only being asked for something. */
  isRequest?: boolean;
  /** The buttons that remedy it. */
  children?: ComponentChildren;
}

export function ProblemNote({ problem, isRequest, children }: Props): VNode {
  return (
    <div class={isRequest ? 'problem-note request' : 'problem-note'} role="alert">
      {isRequest ? <LockKeyhole size={18} /> : <CircleAlert size={18} />}
      <p>
        <strong>{problem.message}</strong> {problem.advice}
      </p>
      {children && <div class="problem-actions">{children}</div>}
    </div>
  );
}
