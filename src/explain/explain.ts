import type { KnowledgeBase, Skipped } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import type { Subset } from '../reasoner/modules.ts';
import { hittingSets } from './hitting-sets.ts';
import { shrink } from './shrink.ts';
import { type Conclusion, without } from './subsets.ts';
import { type Doubt, Subtests } from './subtests.ts';

export interface ExplainOptions {
  /** How many to look for: 1 unless told, `Infinity` for all. More may turn up while repairs are tested. */
  readonly justifications?: number;
  /** How many to look for. Unless told it is 3, or as many as are found before `MOST_FAULTS` justifications. */
  readonly repairs?: number;
  /** The statements that no repair may give up. */
  readonly locked?: Subset;
  /** Goes on past that number, up to this one, for as long as the repairs are no larger than the first. */
  readonly smallestRepairs?: number;
  /** Gives up on repairs after meeting this many justifications. */
  readonly mostJustifications?: number;
  /** The statements that take part, if not all. */
  readonly among?: Subset;
  /** The justifications from an earlier call on the same knowledge base and conclusion. */
  readonly known?: readonly Subset[];
  /** Called with everything so far, whenever a justification or a repair is found. */
  readonly onFound?: (soFar: Explanation) => void;
}

export interface Explanation {
  /** For an inconsistency, "entailed" means inconsistent. */
  readonly verdict: 'entailed' | 'not-entailed' | 'unknown';
  /** Minimal sets of statements from which the conclusion follows. */
  readonly justifications: readonly Subset[];
  /** Sets from which it follows, but that could not be shown to be minimal. */
  readonly unshrunk: readonly Subset[];
  /** Minimal sets of statements without which it does not follow from the rest, smallest first. */
  readonly repairs: readonly Subset[];
  /** What took no part. If there is any, the conclusion may still follow with its help after a repair. */
  readonly skipped: readonly Skipped[];
  /** Among the statements that took part, there is no other justification. */
  readonly allJustifications: boolean;
  /** Among the statements that took part, there is no other repair that spares the locked ones. */
  readonly allRepairs: boolean;
  /** Both lists are whole, and nothing was set aside. */
  readonly complete: boolean;
  /** Present if a test had no verdict: completes the sentence "Unknown, because …". */
  readonly reason?: string;
  readonly outOfTime?: boolean;
}

/** Each repair must hit every justification, so where they are many even the first can take very long to find. */
const MOST_FAULTS = 50;

/** Why a conclusion follows, and what to give up so that it no longer does. */
export function explain(
  kb: KnowledgeBase,
  conclusion: Conclusion,
  budget: Budget,
  options: ExplainOptions = {},
): Task<Explanation> {
  return new HittingSetSearch(new Subtests(kb, conclusion, budget), options).run();
}

/**
 * Justifications and repairs are each other's minimal hitting sets, so one loop finds both (Reiter, "A theory of
 * diagnosis from first principles"). It takes a smallest set
 * that hits every justification so far, and tests the knowledge base without it. If the conclusion is gone, the set
 * is a repair, and a minimal one, since any smaller set leaves a justification whole. If not, the proof shrinks to a
 * new justification. When no set is left to try, both lists are complete.
 */
class HittingSetSearch {
  private verdict: Explanation['verdict'] = 'unknown';
  private readonly justifications: Subset[];
  private readonly unshrunk: Subset[] = [];
  private readonly conflicts: Subset[];
  private readonly repairs: Subset[] = [];
  private relevant: Subset = [];
  private allJustifications = false;
  private allRepairs = false;
  private doubt?: Doubt;

  constructor(
    private readonly subtests: Subtests,
    private readonly options: ExplainOptions,
  ) {
    this.justifications = [...(options.known ?? [])];
    this.conflicts = [...this.justifications];
  }

  *run(): Task<Explanation> {
    const { justifications = 1, repairs = 3, smallestRepairs = 0, locked = [] } = this.options;
    this.relevant = yield* this.subtests.relevant(this.options.among);
    if (this.conflicts.length > 0) this.verdict = 'entailed';
    else yield* this.findFirst();
    if (this.verdict !== 'entailed') return this.result();

    const enoughJustifications = (): boolean => this.justifications.length >= justifications;
    const enoughRepairs = (next?: Subset): boolean => {
      const isSmallest = next?.length === this.repairs[0]?.length && next !== undefined;
      return this.repairs.length >= Math.max(repairs, isSmallest ? smallestRepairs : 0);
    };
    if (locked.length === 0) {
      this.allRepairs = yield* this.search([], this.repairs, (next) => enoughJustifications() && enoughRepairs(next));
      this.allJustifications = this.allRepairs;
    } else {
      this.allJustifications = yield* this.search([], [], enoughJustifications);
      this.allRepairs = yield* this.search(locked, this.repairs, enoughRepairs);
    }
    return this.result();
  }

  private *findFirst(): Task<void> {
    const { subtests } = this;
    const outcome = yield* subtests.test(this.relevant, subtests.budget);
    if (outcome.follows) {
      this.verdict = 'entailed';
      yield* this.addConflict(outcome.core);
    } else if (outcome.follows === undefined) this.doubt = outcome.doubt;
    else if (subtests.skipped.length > 0) this.doubt = { reason: 'some axioms were set aside' };
    else {
      this.verdict = 'not-entailed';
      this.allJustifications = this.allRepairs = true;
    }
  }

  /** Returns whether it ran out of sets to try, with a verdict on each. */
  private *search(locked: Subset, repairs: Subset[], enough: (next?: Subset) => boolean): Task<boolean> {
    const { budget } = this.subtests;
    const most = this.options.mostJustifications ?? (this.options.repairs === undefined ? MOST_FAULTS : Infinity);
    for (const removed of hittingSets(this.conflicts, locked)) {
      if (removed && enough(removed)) return false;
      if (this.conflicts.length >= most && !enough()) {
        this.doubt ??= { reason: `the search for repairs ended after ${most} justifications` };
        return false;
      }
      if (budget.spent) {
        if (!enough()) this.doubt = { reason: budget.reason, outOfTime: true };
        return false;
      }
      yield { phase: 'Looking for justifications and repairs' };
      if (!removed) continue;
      const outcome = yield* this.subtests.test(without(this.relevant, removed));
      if (outcome.follows) yield* this.addConflict(outcome.core);
      else if (outcome.follows === undefined) this.doubt = outcome.doubt;
      else {
        repairs.push(removed);
        this.options.onFound?.(this.result());
      }
    }
    return !this.doubt;
  }

  private *addConflict(core: Subset): Task<void> {
    const { statements, doubt } = yield* shrink(this.subtests, core);
    this.conflicts.push(statements);
    (doubt ? this.unshrunk : this.justifications).push(statements);
    this.doubt ??= doubt;
    this.options.onFound?.(this.result());
  }

  private result(): Explanation {
    const { verdict, allJustifications, allRepairs } = this;
    const skipped = [...this.subtests.skipped];
    return {
      verdict,
      justifications: [...this.justifications],
      unshrunk: [...this.unshrunk],
      repairs: [...this.repairs],
      skipped,
      allJustifications,
      allRepairs,
      complete: allJustifications && allRepairs && skipped.length === 0,
      ...this.doubt,
    };
  }
}
