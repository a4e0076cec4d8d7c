import { sendChunk } from '../media/send-chunk.ts';
import { attempt } from '../problems/outcome.ts';
import { toProblem } from '../problems/problem.ts';
import type { TaskReport, TaskRequest } from './tasks.ts';
import { progressReporter } from './throttle.ts';

export type WorkerRequest = Exclude<TaskRequest, { name: 'sendChunk' }>;

/** Runs a task in a document. The last report carries the outcome, unless the task is aborted. */
export function perform(request: TaskRequest, send: (report: TaskReport) => void, signal: AbortSignal): void {
  if (request.name === 'sendChunk') {
    void attempt(() => sendChunk(request.input, progressReporter(send), signal)).then((outcome) => send({ outcome }));
    return;
  }

  // A worker for each task: ending it stops the work at once, and frees its memory and file locks.
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const forward = (report: TaskReport): void => {
    if (report.outcome) worker.terminate();
    send(report);
  };
  worker.onmessage = ({ data }: MessageEvent<TaskReport>) => forward(data);
  worker.onerror = ({ message }) =>
    forward({ outcome: { ok: false, problem: toProblem(message ?? 'a worker stopped') } });
  signal.addEventListener('abort', () => worker.terminate());
  worker.postMessage(request);
}
