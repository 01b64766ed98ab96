import type { Task } from '../logic/task.ts';
import type { Subset } from '../reasoner/modules.ts';
import { without } from './subsets.ts';
import type { Doubt, Subtests } from './subtests.ts';

export interface Shrunk {
  /** They entail the conclusion. */
  readonly statements: Subset;
  /** Why they may not be minimal. */
  readonly doubt?: Doubt;
}

/**
 * Shrinks the core of a proof to a justification, by trying to do without each statement in turn. A success brings a
 * new core, which may drop several more. A statement counts as needed only if the rest was seen to have a
 * countermodel; one whose test had no verdict is tried again whenever the set has become smaller.
 */
export function* shrink(subtests: Subtests, core: Subset): Task<Shrunk> {
  let statements = core;
  const needed = new Set<number>();
  const doubts = new Map<number, Doubt>();
  for (;;) {
    const candidate = statements.findLast((index) => !needed.has(index) && !doubts.has(index));
    if (candidate === undefined) return { statements, doubt: [...doubts.values()][0] };
    const outcome = yield* subtests.test(without(statements, [candidate]));
    if (outcome.follows === false) needed.add(candidate);
    else if (outcome.follows) {
      statements = outcome.core;
      doubts.clear();
    } else if (subtests.budget.spent) return { statements, doubt: outcome.doubt };
    else doubts.set(candidate, outcome.doubt);
  }
}
