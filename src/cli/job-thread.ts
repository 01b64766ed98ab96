import { parentPort, workerData } from 'node:worker_threads';
import type { Progress } from '../logic/task.ts';
import { execute } from './execute.ts';
import { memoryCheck } from './memory.ts';
import { optimiserRestraint } from './optimiser.ts';
import type { Output, Request } from './request.ts';

export type JobMessage = { readonly progress: Progress } | { readonly output: Output };

const EVERY_MS = 50;

const send = (message: JobMessage, moved?: ArrayBuffer[]): void => parentPort?.postMessage(message, moved);
const checkMemory = memoryCheck({ handsOn: false });
const restrainOptimiser = optimiserRestraint();
let due = 0;

function onProgress(progress: Progress): void {
  checkMemory();
  restrainOptimiser();
  if (Date.now() < due) return;
  due = Date.now() + EVERY_MS;
  send({ progress });
}

execute(workerData as Request, Infinity, onProgress).then((output) =>
  send(
    { output },
    output.blocks?.map(({ buffer }) => buffer),
  ),
);
