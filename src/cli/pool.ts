import { availableParallelism } from 'node:os';
import type { ClauseSet } from '../clauses/clause.ts';
import type { Budget, Task } from '../logic/task.ts';
import type { Calculus } from '../tableau/paper/branch.ts';
import { TUNING } from '../tableau/paper/tuning.ts';
import { addTallies, type Visited, Visitor } from '../tableau/paper/visit.ts';
import { emptyTally } from '../tableau/paper/walk.ts';
import { inThread } from './thread.ts';

/** A visit that is over sooner than this would gain nothing from starting threads. */
const ALONE_MS = 300;

/** What each thread of the pool is given. */
export interface Assignment {
  readonly clauseSet: ClauseSet;
  readonly calculus: Calculus;
  /** In shared memory: the first share that no thread has taken. */
  readonly next: Int32Array;
}

/** Subtrees differ greatly in size, so a thread takes a share only when it is free. */
export const takeShare = ({ next }: Assignment): number => Atomics.add(next, 0, 1);

/** With the bytes that one thread held. */
export type Measured = Visited & { readonly bytes: number };

/**
 * Visits every branch on `threads` threads, of which this is one. The task is its own part of the work, and the
 * promise that it returns is of the whole.
 */
export function* visitInPool(
  clauseSet: ClauseSet,
  calculus: Calculus,
  budget: Budget,
  threads?: number,
): Task<Promise<Measured>> {
  const visitor = new Visitor(clauseSet, calculus);
  const measured = (visited: Visited): Measured => ({ ...visited, bytes: visitor.bytes });
  if (threads === 1) return Promise.resolve(measured(yield* visitor.whole(budget)));
  const assignment: Assignment = { clauseSet, calculus, next: new Int32Array(new SharedArrayBuffer(4)) };
  const due = threads ? 0 : Date.now() + ALONE_MS;
  let helpers: Promise<void>[] | undefined;
  let settle = (): void => {};
  const callHelpers = (): void => {
    if (helpers || !visitor.isShared || Date.now() < due) return;
    // Each thread of KE writes out the instances for itself.
    const room = Math.floor(TUNING.mostBytesWrittenOut / visitor.bytes);
    const start = (): Promise<void> =>
      inThread<void, Visited>(
        new URL('./visit-thread.cjs', import.meta.url),
        { workerData: assignment },
        { onPartial: add },
      );
    helpers = Array.from({ length: Math.min(threads ?? availableParallelism(), room) - 1 }, start);
  };
  let total: Visited = { ...emptyTally(), complete: true };
  let added = 0;
  const add = (visited: Visited): void => {
    total = { ...addTallies(total, visited), complete: total.complete && visited.complete };
    added++;
    settle();
  };

  while (total.complete) {
    const task = visitor.share(takeShare(assignment), budget);
    let step = task.next();
    for (; !step.done; step = task.next()) {
      callHelpers();
      yield { phase: 'Visiting subtrees', done: Atomics.load(assignment.next, 0) };
    }
    if (!step.value) break;
    add(step.value);
  }
  return new Promise((resolve, reject) => {
    settle = (): void => {
      if (!total.complete || added === visitor.shares) resolve(measured(total));
    };
    settle();
    for (const helper of helpers ?? []) helper.catch(reject);
  });
}
