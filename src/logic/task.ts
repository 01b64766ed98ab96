export interface Progress {
  /** What is going on, for people: "Classifying". */
  readonly phase: string;
  readonly done?: number;
  readonly total?: number;
}

/**
 * Long work. A task yields every few milliseconds, so that its driver can show progress and hear a Stop. Once its
 * budget is spent it does not throw: it soon returns what it has, marked as unknown or incomplete.
 */
export type Task<Result> = Generator<Progress, Result, void>;

/** How long a task may go on. */
export class Budget {
  private readonly deadline: number;
  private stopped = false;

  constructor(readonly seconds: number = Number.POSITIVE_INFINITY) {
    this.deadline = Date.now() + seconds * 1000;
  }

  stop(): void {
    this.stopped = true;
  }

  get spent(): boolean {
    return this.stopped || Date.now() >= this.deadline;
  }

  /** Completes the sentence "Unknown, because …". */
  get reason(): string {
    return this.stopped ? 'the search was stopped' : `the search did not end within ${this.seconds} s`;
  }
}

/** Runs a task to its end, without pausing. */
export function finish<Result>(task: Task<Result>, onProgress?: (progress: Progress) => void): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
    onProgress?.(step.value);
  }
}

/** Completes the sentence "Unknown, because …". */
export const OUT_OF_MEMORY = 'the memory ran out';

export class OutOfMemory extends Error {
  constructor() {
    super(OUT_OF_MEMORY);
  }
}

/** Each JavaScript engine has its own words for an array, a map or a string that it cannot make. */
const FAILED_ALLOCATION = /allocation|out of memory|invalid (typed array|array|string) length|maximum size exceeded/i;

export const isOutOfMemory = (error: unknown): boolean =>
  error instanceof OutOfMemory ||
  (error instanceof Error && error.name !== 'Error' && FAILED_ALLOCATION.test(error.message));

/** Runs a task that is one part of some work, and reports the progress of that whole in place of its own. */
export function* reporting<Result>(progress: Progress, task: Task<Result>): Task<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield progress;
  }
}
