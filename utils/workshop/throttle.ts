import type { Progress } from '../storage/progress.ts';
import type { TaskReport } from './tasks.ts';

export function progressReporter(send: (report: TaskReport) => void): (progress: Progress) => void {
  let sentAt = 0;
  return (progress) => {
    if (Date.now() - sentAt < 200) return;
    sentAt = Date.now();
    send({ progress });
  };
}
