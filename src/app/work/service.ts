import type { Progress, Task } from '../../logic/task.ts';
import { isProject } from '../../project/manifest.ts';
import type { Job } from '../../worker/job.ts';
import type { Reply, Request, Start } from '../../worker/messages.ts';
import type { Edition } from '../../worker/project/edition.ts';
import { type ActivityHandle, notify, startActivity } from '../stores/status.ts';
import { Stopped } from './errors.ts';

type Outcome<Value> = Value extends Task<infer Result> ? Result : Value;
export type ArgumentsOf<Method> = Method extends (job: never, ...args: infer Args) => unknown ? Args : never;
export type ResultOf<Method> = Method extends (...args: never) => infer Value ? Outcome<Awaited<Value>> : never;
export type PartialOf<Method> = Method extends (job: Job<infer Partial>, ...args: never) => unknown ? Partial : never;

export interface RunOptions<Partial> {
  /** With a label, the job shows in the status bar and Stop reaches it. */
  readonly label?: string;
  readonly seconds?: number;
  /** A job on a project waits for this too. It can be stopped meanwhile. */
  readonly after?: Promise<void>;
  readonly onProgress?: (progress: Progress) => void;
  readonly onPartial?: (partial: Partial) => void;
}

export interface Run<Result> {
  /** Rejects with `Stopped` if the worker had to be replaced to stop it. */
  readonly result: Promise<Result>;
  /** Asks for what the job has so far. */
  readonly stop: () => void;
  /** Drops the job; `result` then never settles. */
  readonly cancel: () => void;
}

interface Pending {
  request: Start;
  readonly options: RunOptions<never>;
  readonly resolve: (value: never) => void;
  readonly reject: (error: Error) => void;
  /** A job is `waiting` until the projects that it names have been read. */
  state: 'waiting' | 'running' | 'stop' | 'cancel';
  activity?: ActivityHandle;
  watchdog?: ReturnType<typeof setTimeout>;
}

/** How long a worker may take to answer before it is replaced. Nobody is waiting for a cancelled job to end. */
const PATIENCE_MS = { stop: 150, cancel: 3000 } as const;
const CRASHED = 'the reasoner crashed, perhaps for lack of memory';

/** A manifest may be an argument, or a field of one. */
const manifestsIn = (args: readonly unknown[]): string[] =>
  args.flatMap((arg) =>
    arg?.constructor === Object ? Object.values(arg).filter(isProject) : isProject(arg) ? arg : [],
  ) as string[];

/**
 * The page's end of one file of `worker/services/`. Each has a worker of its own, so that one which hangs or crashes
 * is replaced without disturbing the others.
 */
export class Service<Module> {
  private worker?: Worker;
  private ready = false;
  private readonly pending = new Map<number, Pending>();
  private readonly restartListeners = new Set<() => void>();

  private readonly idleListeners: (() => void)[] = [];
  private lastId = 0;

  /** `name` is that of the service's file, and `Module` is `typeof import(…)` of it. */
  constructor(
    private readonly name: string,
    private readonly editionOf: (manifest: string) => Promise<Edition>,
  ) {}

  call<Key extends keyof Module & string>(
    method: Key,
    ...args: ArgumentsOf<Module[Key]>
  ): Promise<ResultOf<Module[Key]>> {
    return this.run(method, args).result;
  }

  run<Key extends keyof Module & string>(
    method: Key,
    args: Readonly<ArgumentsOf<Module[Key]>>,
    options: RunOptions<PartialOf<Module[Key]>> = {},
  ): Run<ResultOf<Module[Key]>> {
    const id = ++this.lastId;
    const request: Start = { kind: 'start', id, service: this.name, method, args, seconds: options.seconds };
    const stop = (): void => this.interrupt(id, 'stop');
    const result = new Promise<ResultOf<Module[Key]>>((resolve, reject) => {
      const manifests = manifestsIn(args);
      const job: Pending = { request, options, resolve, reject, state: manifests.length > 0 ? 'waiting' : 'running' };
      if (job.state === 'waiting') void this.sendWithProjects(job, manifests);
      else this.send(request);
      this.pending.set(id, job);
      if (options.label) job.activity = startActivity(options.label, stop);
    });
    return { result, stop, cancel: () => this.interrupt(id, 'cancel') };
  }

  /** Tells when the worker was replaced, and whatever the service kept is gone. Returns a way to stop listening. */
  onRestart(listener: () => void): () => void {
    this.restartListeners.add(listener);
    return () => this.restartListeners.delete(listener);
  }

  /** Resolves once it has no job. */
  idle(): Promise<void> {
    return this.pending.size === 0 ? Promise.resolve() : new Promise((resolve) => this.idleListeners.push(resolve));
  }

  /** Cancels every job and ends the worker. The next call starts another. */
  close(): void {
    this.terminate();
    for (const job of this.pending.values()) this.forget(job);
  }

  /** Starts the worker ahead of the first call. */
  warmUp(): void {
    if (!this.worker) {
      this.worker = new Worker(new URL('../../worker/main.ts', import.meta.url), { type: 'module', name: this.name });
      this.worker.onmessage = (event: MessageEvent<Reply>): void => this.receive(event.data);
      this.worker.onerror = (event): void => this.crash(event);
      this.worker.onmessageerror = (event): void => this.crash(event);
    }
  }

  private send(request: Request): void {
    this.warmUp();
    this.worker?.postMessage(request);
  }

  private async sendWithProjects(job: Pending, manifests: readonly string[]): Promise<void> {
    this.warmUp();
    try {
      job.request = { ...job.request, editions: await Promise.all(manifests.map((each) => this.editionOf(each))) };
      await job.options.after;
      if (!this.pending.has(job.request.id)) return;
      job.state = 'running';
      this.send(job.request);
    } catch (error) {
      if (!this.pending.has(job.request.id)) return;
      this.forget(job);
      job.reject(error as Error);
    }
  }

  private receive(reply: Reply): void {
    if (reply.kind === 'ready') {
      this.ready = true;
      return;
    }
    const job = this.pending.get(reply.id);
    if (!job) return;
    if (reply.kind !== 'progress' && reply.kind !== 'partial') this.forget(job);
    if (job.state === 'cancel') return;
    if (reply.kind === 'done') job.resolve(reply.value as never);
    else if (reply.kind === 'failed') job.reject(new Error(reply.message));
    else if (reply.kind === 'partial') job.options.onPartial?.(reply.value as never);
    else if (reply.kind === 'progress') {
      job.activity?.report(reply.progress);
      job.options.onProgress?.(reply.progress);
    }
  }

  private interrupt(id: number, kind: 'stop' | 'cancel'): void {
    const job = this.pending.get(id);
    if (!job || job.state === kind || job.state === 'cancel') return;
    if (job.state === 'waiting') {
      this.forget(job);
      if (kind === 'stop') job.reject(new Stopped());
      return;
    }
    job.state = kind;
    if (kind === 'cancel') job.activity?.end();
    this.worker?.postMessage({ kind, id } satisfies Request);
    // A worker that is still being downloaded is silent without being stuck.
    if (kind === 'stop' || this.ready) job.watchdog ??= setTimeout(() => this.replace(), PATIENCE_MS[kind]);
  }

  /** Jobs that nobody interrupted start again in the new worker. */
  private replace(): void {
    const jobs = [...this.pending.values()];
    this.terminate();
    for (const listener of this.restartListeners) listener();
    for (const job of jobs) {
      if (job.state === 'running') this.send(job.request);
      else if (job.state !== 'waiting') this.forget(job);
      if (job.state === 'stop') job.reject(new Stopped());
    }
  }

  /** No job starts again, because any of them may be the cause. */
  private crash(event: Event): void {
    event.preventDefault();
    const reason = this.ready ? CRASHED : 'the reasoner could not be loaded';
    const jobs = [...this.pending.values()];
    this.close();
    notify(`Work was cut short: ${reason}. Your text is unchanged.`, { tone: 'error' });
    for (const job of jobs) if (job.state !== 'cancel') job.reject(new Error(reason));
    // A listener may well call again, and a worker that cannot load would then be started without end.
    if (reason === CRASHED) for (const listener of this.restartListeners) listener();
  }

  private terminate(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.ready = false;
  }

  private forget(job: Pending): void {
    clearTimeout(job.watchdog);
    this.pending.delete(job.request.id);
    job.activity?.end();
    if (this.pending.size === 0) for (const listener of this.idleListeners.splice(0)) listener();
  }
}
