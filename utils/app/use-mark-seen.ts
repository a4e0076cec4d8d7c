import { useEffect } from 'preact/hooks';
import type { Job } from '../jobs/job.ts';
import { act } from './act.ts';

/** A tab that is open but hidden shows the user nothing, so it clears no badge. */
export function useMarkSeen(jobs: Job[]): void {
  const unseen = jobs.flatMap(({ id, seen }) => (seen ? [] : id)).join();
  useEffect(() => {
    const mark = (): void => {
      if (unseen && !document.hidden) void act('markSeen', { jobIds: unseen.split(',') });
    };
    mark();
    document.addEventListener('visibilitychange', mark);
    return () => document.removeEventListener('visibilitychange', mark);
  }, [unseen]);
}
