/** The size of the `paper` tableau, without building it. Both throw `Unworkable`. */
import type { ClauseSet } from '../../clauses/clause.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { type Calculus, Trail } from './branch.ts';
import { type Counts, SubtreeCache } from './cache.ts';
import { type InstanceReader, KeGamma } from './calculi.ts';
import { Counter } from './counter.ts';
import { TUNING } from './tuning.ts';
import { type Visited, Visitor } from './visit.ts';

/** If not `complete`, the budget ran out and the figures are those of the branches seen so far. */
export type Counted = Counts & { readonly complete: boolean };

/** Counts the branches exactly, sharing the counts of like subtrees. */
export function* countBranches(clauseSet: ClauseSet, budget: Budget): Task<Counted> {
  const trail = new Trail(clauseSet);
  return yield* countWith(new KeGamma(trail), yield* SubtreeCache.prepare(trail, budget), budget);
}

export function* countWith(reader: InstanceReader, cache: SubtreeCache | undefined, budget: Budget): Task<Counted> {
  if (reader.trail.trunkClash) return { open: 0n, closed: 1n, steps: 1n, complete: true };
  const counter = new Counter(reader, 0, cache);
  while (!counter.walk.run(cache ? TUNING.countingSlice : TUNING.slice)) {
    const counts = counter.counts();
    if (budget.spent) return { ...counts, complete: false };
    yield { phase: 'Counting branches', done: Number(counts.open + counts.closed) };
  }
  return { ...counter.counts(), complete: true };
}

/** Visits every branch, with no caching. Also throws `NoRoomForInstances`. */
export function visitBranches(clauseSet: ClauseSet, calculus: Calculus, budget: Budget): Task<Visited> {
  return new Visitor(clauseSet, calculus).whole(budget);
}
