import { drawSvg } from '../media/photo/svg.ts';
import { sendChunk } from '../media/send-chunk.ts';
import { attempt } from '../problems/outcome.ts';
import type { TaskReport, TaskRequest } from './tasks.ts';
import { progressReporter } from './throttle.ts';
import { runInWorker } from './worker-pool.ts';

/** Runs a task in a document. The last report carries the outcome, unless the task is aborted. */
export function perform(request: TaskRequest, send: (report: TaskReport) => void, signal: AbortSignal): void {
  const runHere = (work: () => Promise<unknown>): void => void attempt(work).then((outcome) => send({ outcome }));
  if (request.name === 'sendChunk') runHere(() => sendChunk(request.input, progressReporter(send), signal));
  else if (request.name === 'drawSvg') runHere(() => drawSvg(request.input));
  else runInWorker(request, send, signal);
}
