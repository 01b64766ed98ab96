import type { ClauseSet } from '../../clauses/clause.ts';
import { Budget, isOutOfMemory, type Task } from '../../logic/task.ts';
import type { Outline } from '../../tableau/outline.ts';
import { WORKLOADS, type Workload } from '../../tableau/paper/benchmark.ts';
import { type Calculus, CLAUSE_CALCULI } from '../../tableau/paper/branch.ts';
import { NoRoomForInstances } from '../../tableau/paper/calculi.ts';
import { Unworkable } from '../../tableau/paper/literals.ts';
import { paperTableau } from '../../tableau/paper/tree.ts';
import { addTallies, Visitor } from '../../tableau/paper/visit.ts';
import { emptyTally, type Tally } from '../../tableau/paper/walk.ts';
import { type Progression, progressionAt } from '../../tableau/progression.ts';
import type { Job } from '../job.ts';
import { translate } from '../parsed.ts';
import { Recent } from '../recent.ts';
import { clausesFor } from '../trunk.ts';

const tableaux = new Recent<readonly Outline[]>(1);
const visitors = new Recent<Visitor>(1);

/** Where KEγ, FO-KE and KE each stand at a step of KEγ, or why they cannot be compared. */
export function* progress(
  { budget }: Job,
  text: string,
  question: string | undefined,
  step: bigint,
): Task<Progression[] | string> {
  const key = JSON.stringify([text, question]);
  const outlines = tableaux.peek(key) ?? (yield* threeTableaux(clausesFor({ text, question }).clauseSet, budget));
  if (typeof outlines === 'string') return outlines;
  return tableaux.set(key, outlines).map((outline) => progressionAt(outlines[0], step, outline));
}

function* threeTableaux(clauseSet: ClauseSet, budget: Budget): Task<readonly Outline[] | string> {
  const outlines: Outline[] = [];
  try {
    for (const calculus of CLAUSE_CALCULI) {
      const outline = yield* paperTableau(clauseSet, calculus, budget);
      if (!outline) return budget.reason;
      outlines.push(outline);
    }
  } catch (error) {
    if (error instanceof Unworkable) return error.message;
    throw error;
  }
  return outlines;
}

/** One visit of every branch: its mean time, and the bytes that the calculus allocated. */
export interface Visit extends Tally {
  readonly milliseconds: number;
  readonly bytes: number;
}

export interface Measurement {
  readonly k: number;
  readonly calculus: Calculus;
  /** Absent if the memory ran out. */
  readonly visit?: Visit;
  /** What it would have needed then, if that is known. */
  readonly bytesNeeded?: number;
}

/** A browser's clock is coarse, so a quick visit is repeated for this long and its mean taken. */
const LEAST_MS = 120;
const WARM_UP_SIZE: Readonly<Record<Workload, number>> = { branches: 3, instances: 30 };

/** The time leaves out the pauses between slices. Undefined if it was stopped. */
function* timeVisit(
  clauseSet: ClauseSet,
  calculus: Calculus,
  mostBytes: number,
  budget: Budget,
): Task<Visit | undefined> {
  let spent = 0;
  const timed = <Value>(work: () => Value): Value => {
    const began = performance.now();
    const value = work();
    spent += performance.now() - began;
    return value;
  };
  for (let runs = 1; !budget.spent; runs++) {
    const visitor = timed(() => new Visitor(clauseSet, calculus, mostBytes));
    const visit = visitor.whole(budget);
    let slice = timed(() => visit.next());
    for (; !slice.done; slice = timed(() => visit.next())) yield slice.value;
    if (slice.value.complete && spent >= LEAST_MS)
      return { ...slice.value, milliseconds: spent / runs, bytes: visitor.bytes };
    yield { phase: 'Visiting branches' };
  }
  return undefined;
}

/** Visits a workload at each size, in each calculus. KE may take `mostBytes` for its instances. */
export function* benchmark(
  { budget, partial }: Job<Measurement[]>,
  workload: Workload,
  sizes: readonly number[],
  mostBytes: number,
): Task<Measurement[]> {
  const clausesAt = (k: number): ClauseSet => translate(WORKLOADS[workload](k));
  // Without a warm-up the first calculus would pay for compiling the code that all three run.
  for (const calculus of CLAUSE_CALCULI)
    yield* timeVisit(clausesAt(WARM_UP_SIZE[workload]), calculus, mostBytes, budget);
  const rows: Measurement[] = [];
  for (const k of sizes) {
    for (const calculus of CLAUSE_CALCULI) {
      try {
        const visit = yield* timeVisit(clausesAt(k), calculus, mostBytes, budget);
        if (!visit) return rows;
        rows.push({ k, calculus, visit });
      } catch (error) {
        if (!isOutOfMemory(error)) throw error;
        rows.push({ k, calculus, bytesNeeded: error instanceof NoRoomForInstances ? error.bytes : undefined });
      }
      partial([...rows]);
    }
  }
  return rows;
}

/** Has the loop compiled before a pool is timed. */
export function* warmUp({ budget }: Job): Task<void> {
  yield* new Visitor(translate(WORKLOADS.branches(WARM_UP_SIZE.branches)), 'ke-gamma').whole(budget);
}

/** One worker's part in a pool: some shares of the paper's benchmark, and whether the tree has any after them. */
export function* visitShares(
  _job: Job,
  k: number,
  from: number,
  to: number,
): Task<{ readonly tally: Tally; readonly hasMore: boolean }> {
  const visitor = visitors.get(String(k), () => new Visitor(translate(WORKLOADS.branches(k)), 'ke-gamma'));
  let tally = emptyTally();
  for (let share = from; share < to; share++) {
    const visited = yield* visitor.share(share, new Budget());
    if (!visited) return { tally, hasMore: false };
    tally = addTallies(tally, visited);
  }
  return { tally, hasMore: true };
}
