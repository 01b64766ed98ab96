/**
 * The set ℰ for `hocqa`, where there are too many open branches to list.
 *
 * Invariant: each answer first comes from the same branch as it would from the whole of ℰ. A branch is left out only if
 * an earlier one said the same of the query's predicates, or if the cache has seen its subtree.
 */
import { EQUALITY, isVariable } from '../../clauses/clause.ts';
import { equalitiesOf } from '../../clauses/equalities.ts';
import type { TranslatedQuery } from '../../clauses/query.ts';
import type { Budget, Task } from '../../logic/task.ts';
import type { OpenBranch } from '../procedures/consistency.ts';
import { Trail } from './branch.ts';
import { SubtreeCache } from './cache.ts';
import { KeGamma } from './calculi.ts';
import { Counter } from './counter.ts';
import type { Lit } from './literals.ts';
import { TUNING } from './tuning.ts';

/** The next few members of ℰ, perhaps none, and how many branches have been gone through. */
export interface Batch {
  readonly open: readonly OpenBranch[];
  readonly done?: number;
}

/** Throws `Unworkable`. */
export function* openBranches(query: TranslatedQuery, budget: Budget): Task<Iterable<Batch>> {
  const { clauseSet, conjuncts, ranges } = query;
  const trail = new Trail(clauseSet);
  if (trail.trunkClash) return [];
  const asked = new Set([
    EQUALITY,
    ...conjuncts.flatMap(({ predicate }) => (isVariable(predicate) ? ranges[~predicate] : predicate)),
  ]);
  const matters = (lit: Lit): boolean => asked.has(trail.literals.predicateOf(lit));
  // A subtree seen before has no new match for a single conjunct. Several may join its literals with those above it.
  return batches(
    trail,
    yield* SubtreeCache.prepare(trail, budget, conjuncts.length > 1 ? matters : undefined),
    matters,
  );
}

function* batches(trail: Trail, cache: SubtreeCache | undefined, matters: (lit: Lit) => boolean): Generator<Batch> {
  const seen = new Set<string>();
  const open: OpenBranch[] = [];
  const counter = new Counter(new KeGamma(trail), 0, cache, () => {
    const lits = trail.lits().filter(matters);
    const key = lits.toSorted().join();
    if (seen.has(key)) return;
    if (seen.size >= TUNING.mostBranchesRemembered) seen.clear();
    seen.add(key);
    const literals = Array.from(lits, (lit) => trail.literals.decode(lit));
    open.push({
      facts: literals.map((literal) => ({ literal, line: undefined })),
      sigma: equalitiesOf(literals).images,
    });
  });
  for (let isDone = false; !isDone; ) {
    isDone = counter.walk.run(TUNING.matchingSlice);
    const counts = counter.counts();
    yield { open: open.splice(0), done: Number(counts.open + counts.closed) };
  }
}
