/**
 * Many questions about one clause set, by incremental solving under assumptions. `consequences` computes a backbone,
 * as SAT solvers do.
 *
 * Invariant: a literal is reported as entailed only if the assumptions force it or its denial closes the tableau.
 */
import { type ClauseSet, complement, type Element, type Literal } from '../clauses/clause.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import type { Budget, Progress, Task } from '../logic/task.ts';
import { checkModel, NeedsFiniteModel } from '../proof/index.ts';
import { type Outcome, Portfolio, type SearchOptions } from '../tableau/fast/portfolio.ts';
import type { Goal, Solver } from '../tableau/fast/solver.ts';
import { confirmProof } from './confirm.ts';
import { doubtAbout } from './decide.ts';
import type { Listing } from './results.ts';
import { whyUnfinished } from './unfinished.ts';

export interface InquiryOptions {
  /** Has the independent checker look at every model met on the way, and throws if it rejects one. Slower. */
  readonly check?: boolean;
}

const STILL_GOING = { reason: 'the search is still going on', outOfTime: false };

/** Many tableaux on one clause set, which share their trunk and their lemmas. */
export class Inquiry {
  progress: Progress = { phase: 'Checking consistency' };
  /** How many slices of work one tableau may take. */
  effort = Number.POSITIVE_INFINITY;
  /** Set when a tableau has ended for want of effort. */
  cutShort = false;
  /** Called with each model found. */
  onModel?: (solver: Solver) => void;
  private readonly search: Portfolio;
  private obstacle?: string;

  /** `checked` are the statements against which to check each model, if any. */
  constructor(
    readonly clauseSet: ClauseSet,
    readonly budget: Budget,
    private readonly checked?: readonly Statement[],
    private readonly options?: SearchOptions,
  ) {
    this.search = new Portfolio(clauseSet, budget, { unseen: true, ...options });
  }

  /** Another inquiry into the same clauses, with `count` more fresh individuals after the other elements. */
  widened(count: number): Inquiry {
    const { clauseSet } = this;
    const fresh = Array.from(
      { length: count },
      (_, i): Element => ({ kind: 'fresh', domain: 'individual', label: `y${i}` }),
    );
    return new Inquiry(
      { ...clauseSet, elements: [...clauseSet.elements, ...fresh] },
      this.budget,
      this.checked,
      this.options,
    );
  }

  /** A first model; or, if there is none to be had, all that can be said of the listing. */
  *begin(): Task<{ readonly solver: Solver } | Listing> {
    const { status, solver } = yield* this.ask({});
    if (status === 'open') return { solver };
    if (status === 'unknown') return this.listing(false);
    const objection = yield* confirmProof(solver, this.budget);
    if (objection) return { complete: false, inconsistent: false, ...objection };
    return { complete: true, inconsistent: true };
  }

  *ask(goal: Goal): Task<Outcome> {
    const outcome = yield* this.search.run(goal, this.progress, this.effort);
    if (outcome.status === 'unknown' && outcome.outOfTime) this.cutShort = true;
    else if (outcome.status === 'unknown') this.obstacle = outcome.reason;
    if (outcome.status !== 'open') return outcome;
    try {
      const fault = this.checked && !doubtAbout(this.clauseSet) && checkModel(outcome.solver.model(), this.checked);
      if (fault) throw new Error(`Internal error: ${fault}`);
    } catch (error) {
      if (!(error instanceof NeedsFiniteModel)) throw error;
      this.search.stopBlocking();
      return yield* this.ask(goal);
    }
    this.onModel?.(outcome.solver);
    return outcome;
  }

  /**
   * Which candidates follow from the assumptions, given a solver that stands on a model of those. Each further tableau
   * tries to falsify all the remaining candidates at once, so a few settle any number of them.
   */
  *consequences(
    first: Solver,
    assumed: readonly Literal[],
    candidates: readonly Literal[],
    onRound?: (entailed: ReadonlySet<Literal>) => void,
  ): Task<{ readonly entailed: Set<Literal>; readonly settled: boolean }> {
    const entailed = new Set<Literal>();
    const sift = (literals: readonly Literal[], solver: Solver): Literal[] =>
      literals.filter((literal) => {
        if (!solver.isForced(literal)) return solver.holds(literal);
        entailed.add(literal);
        return false;
      });
    let open = sift(candidates, first);
    let settled = true;
    let stalled = 0;
    while (open.length > 0) {
      onRound?.(entailed);
      // A round may only learn what the next one reads off. After two without result, one candidate is put to the test.
      const tested = stalled >= 2 || open.length === 1 ? open[open.length - 1] : undefined;
      const goal = tested
        ? { assumed: [...assumed, complement(tested)] }
        : { assumed, preferred: open.map(complement) };
      const { status, solver } = yield* this.ask(goal);
      if (status === 'unknown' && this.budget.spent) return { entailed, settled: false };
      const before = open.length;
      if (tested) {
        open.pop();
        if (status === 'closed') entailed.add(tested);
        if (status === 'unknown') settled = false;
        if (status === 'open') open = open.filter((literal) => solver.holds(literal));
      } else if (status === 'open') open = sift(open, solver);
      if (!tested) stalled = open.length < before ? 0 : stalled + 1;
      else if (status === 'open') stalled = 0;
    }
    return { entailed, settled };
  }

  /** How complete a listing is, given whether each of its tableaux was decided. */
  listing(settled: boolean): Listing {
    const { budget } = this;
    if (settled) {
      const reason = doubtAbout(this.clauseSet);
      return { complete: !reason, inconsistent: false, reason };
    }
    const reason = budget.spent ? budget.reason : this.obstacle;
    const why = reason ? whyUnfinished({ reason, outOfTime: budget.spent }, this.search) : STILL_GOING;
    return { complete: false, inconsistent: false, ...why };
  }
}
