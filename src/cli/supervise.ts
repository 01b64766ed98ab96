import type { Progress } from '../logic/task.ts';
import { isGzip } from '../owl/encodings.ts';
import type { Source } from '../project/load.ts';
import { HeapFilling, memoryCheck } from './memory.ts';
import { optimiserRestraint } from './optimiser.ts';
import { ProgressLine } from './progress.ts';
import {
  type CommandName,
  type Options,
  type Output,
  outOfMemory,
  outOfTime,
  outputOf,
  type Request,
  UsageError,
} from './request.ts';
import { readProject, readSource } from './sources.ts';
import { inThread } from './thread.ts';

/** How long a search has, once its time is up, to hand in what it found. */
const GRACE_MS = 1000;
const LARGE = 1 << 20;
/** About how many times its size a packed ontology unpacks to. */
const GZIP_RATIO = 20;
/** Reading alone may exhaust a heap that has less than this for each byte of a large input. */
const HEAP_PER_BYTE = 1000;

export interface Invocation {
  readonly command: CommandName;
  readonly options: Options;
  readonly file: string;
  readonly conclusion?: string;
  readonly query?: string;
}

/** Runs a command under its time limit, whichever phase that ends in. */
export async function supervise(invocation: Invocation): Promise<Output> {
  const { command, options } = invocation;
  const deadline = Date.now() + 1000 * (options.timeout - process.uptime());
  const progress = new ProgressLine();
  const late = new Promise<Output>((resolve) => {
    const wait = deadline + GRACE_MS - Date.now();
    if (wait < 2 ** 31) setTimeout(() => resolve(outputOf(outOfTime(command, options), options)), wait);
  });
  try {
    return await Promise.race([run(invocation, deadline, (step) => progress.show(step)), late]);
  } finally {
    progress.clear();
  }
}

async function run(invocation: Invocation, deadline: number, onProgress: (p: Progress) => void): Promise<Output> {
  const { command, options, file, query } = invocation;
  const paths = [
    file,
    ...(invocation.conclusion === undefined ? [] : [invocation.conclusion]),
    options.since,
    ...(options.import ?? []),
  ];
  if (paths.filter((path) => path === '-').length > 1) throw new UsageError('error: only one file can be "-"');
  const { source, imports } = await readProject(file, options);
  const conclusion = invocation.conclusion === undefined ? undefined : await readSource(invocation.conclusion);
  const older = options.since === undefined ? undefined : await readProject(options.since, options, file);
  const request: Request = { command, options, source, imports, conclusion, older, query, deadline };
  const bytes = sourcesOf(request).reduce(
    (sum, { content }) => sum + content.length * (isGzip(content) ? GZIP_RATIO : 1),
    0,
  );
  const mayFillHeap =
    bytes >= LARGE && bytes * HEAP_PER_BYTE > process.getBuiltinModule('node:v8').getHeapStatistics().heap_size_limit;
  return mayFillHeap ? apart(request, onProgress) : here(request, onProgress);
}

const sourcesOf = ({ source, imports, conclusion, older }: Request): Source[] =>
  [source, imports, conclusion ?? [], older?.source ?? [], older?.imports ?? []].flat();

/** Work that turns out to need much memory starts again in a thread. */
async function here(request: Request, onProgress: (p: Progress) => void): Promise<Output> {
  const { execute } = await import('./execute.ts');
  const checkMemory = memoryCheck({ handsOn: true });
  const restrainOptimiser = optimiserRestraint();
  try {
    return await execute(request, request.deadline + GRACE_MS, (progress) => {
      checkMemory();
      restrainOptimiser();
      onProgress(progress);
    });
  } catch (error) {
    if (!(error instanceof HeapFilling)) throw error;
    return apart(request, onProgress);
  }
}

/** A thread can be abandoned at any point, and its running out of memory is survived. But it is slow to start. */
async function apart(request: Request, onProgress: (p: Progress) => void): Promise<Output> {
  const { totalmem } = process.getBuiltinModule('node:os');
  const megabytes = Math.min(totalmem(), process.constrainedMemory() || Infinity) / 2 ** 20;
  const resourceLimits = { maxOldGenerationSizeMb: 0.75 * megabytes, maxYoungGenerationSizeMb: 192 };
  // Bytes that fill a buffer of their own are moved, and not copied.
  const buffers = sourcesOf(request).flatMap(({ content }) =>
    typeof content !== 'string' && content.length >= LARGE && content.length === content.buffer.byteLength
      ? [content.buffer as ArrayBuffer]
      : [],
  );
  const transferList = [...new Set(buffers)];
  try {
    const options = { workerData: request, transferList, resourceLimits };
    return await inThread<Output>(new URL('./job-start.cjs', import.meta.url), options, { onProgress });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    return outputOf(outOfMemory(request.command), request.options);
  }
}
