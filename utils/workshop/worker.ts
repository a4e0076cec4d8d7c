import { download } from '../media/fetch/download.ts';
import { prepare } from '../media/inspect/prepare.ts';
import { attempt } from '../problems/outcome.ts';
import type { WorkerRequest } from './perform.ts';
import type { TaskReport } from './tasks.ts';
import { progressReporter } from './throttle.ts';

const send = (report: TaskReport): void => postMessage(report);

function run(request: WorkerRequest): Promise<unknown> {
  switch (request.name) {
    case 'download':
      return download(request.input, progressReporter(send));
    case 'prepare':
      return prepare(request.input);
  }
}

self.onmessage = async ({ data }: MessageEvent<WorkerRequest>) => send({ outcome: await attempt(() => run(data)) });
