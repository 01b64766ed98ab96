/** The command's threads. Each is started with its one job, and answers as a worker of the page does. */
import type { WorkerOptions } from 'node:worker_threads';
import type { Progress } from '../logic/task.ts';
import type { Reply } from '../worker/messages.ts';

/** The `id` of a thread's one job. */
export const JOB = 0;

interface Listeners<Partial> {
  readonly onProgress?: (progress: Progress) => void;
  readonly onPartial?: (value: Partial) => void;
}

/** Runs the script that lies at `url` in a thread, and resolves with what it is `done` with. */
export function inThread<Result, Partial = never>(
  url: URL,
  options: WorkerOptions,
  { onProgress, onPartial }: Listeners<Partial>,
): Promise<Result> {
  const thread = new (process.getBuiltinModule('node:worker_threads').Worker)(url, options);
  return new Promise((resolve, reject) => {
    thread.on('error', reject).on('message', (reply: Reply) => {
      if (reply.kind === 'progress') onProgress?.(reply.progress);
      else if (reply.kind === 'partial') onPartial?.(reply.value as Partial);
      else if (reply.kind === 'done') resolve(reply.value as Result);
    });
  });
}

/** From inside a thread. The `moved` buffers are not copied. */
export function send(reply: Reply, moved?: ArrayBuffer[]): void {
  process.getBuiltinModule('node:worker_threads').parentPort?.postMessage(reply, moved);
}
