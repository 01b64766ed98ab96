/** The reasoner's own search, as a tableau. It is loaded on demand, since the first tableau needs none of it. */
import type { ClauseSet } from '../clauses/clause.ts';
import { Budget, type Task } from '../logic/task.ts';
import { Portfolio } from '../tableau/fast/portfolio.ts';
import { type Outline, outlineOfDerivation } from '../tableau/outline.ts';

const LONGEST_UNTRIMMED = 200;
/**
 * A search that did not end may have made millions of steps, which would take gigabytes to write out. Past this many,
 * it is made again with only this much effort.
 */
const UNFINISHED = { steps: 20_000, effort: 1 } as const;
/** What `fast` gets when counting the paper's tableau has used up the time. */
const SPARE_SECONDS = 2;

/** A closed tableau keeps only what its clashes use, once the whole would be too long to read. */
export function* fastOutline(clauseSet: ClauseSet, budget: Budget, notes: string[]): Task<Outline> {
  const outcome = yield* new Portfolio(clauseSet, budget.spent ? new Budget(SPARE_SECONDS) : budget).run();
  if (outcome.status === 'unknown') {
    notes.push(`This tableau is unfinished, because ${outcome.reason}.`);
    if (outcome.solver.size > UNFINISHED.steps) {
      notes.push('Only its beginning is shown.');
      const short = yield* new Portfolio(clauseSet, new Budget(SPARE_SECONDS)).run({}, undefined, UNFINISHED.effort);
      return outlineOfDerivation(short.solver.derivation(short.status));
    }
  }
  const whole = outcome.solver.derivation(outcome.status);
  if (outcome.status !== 'closed' || whole.trunk.length + whole.steps.length <= LONGEST_UNTRIMMED)
    return outlineOfDerivation(whole);
  notes.push('Only the lines that the clashes use are shown.');
  return outlineOfDerivation(outcome.solver.derivation('closed', true));
}
