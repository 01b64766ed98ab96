import { workerData } from 'node:worker_threads';
import type { Progress } from '../logic/task.ts';
import { execute } from './execute.ts';
import { memoryCheck } from './memory.ts';
import { optimiserRestraint } from './optimiser.ts';
import type { Request } from './request.ts';
import { JOB, send } from './thread.ts';

const EVERY_MS = 50;

const checkMemory = memoryCheck({ handsOn: false });
const restrainOptimiser = optimiserRestraint();
let due = 0;

function onProgress(progress: Progress): void {
  checkMemory();
  restrainOptimiser();
  if (Date.now() < due) return;
  due = Date.now() + EVERY_MS;
  send({ kind: 'progress', id: JOB, progress });
}

execute(workerData as Request, Infinity, onProgress).then((output) =>
  send(
    { kind: 'done', id: JOB, value: output },
    output.blocks?.map(({ buffer }) => buffer),
  ),
);
