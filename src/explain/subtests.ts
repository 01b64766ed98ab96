import type { Axiom } from '../logic/axioms.ts';
import { axiomKey } from '../logic/identity.ts';
import type { KnowledgeBase, Place, Skipped, Statement } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { checkConsistency } from '../reasoner/consistency.ts';
import { checkEntailment } from '../reasoner/entailment.ts';
import { moduleOf, type Subset, wholeModuleOf } from '../reasoner/modules.ts';
import type { Consistency, Entailment } from '../reasoner/results.ts';
import { testBySaturation } from '../saturation/entailment.ts';
import { type Extent, Saturations } from '../saturation/saturations.ts';
import { TUNING } from '../saturation/tuning.ts';
import { Share } from './share.ts';
import {
  axiomsAt,
  type Conclusion,
  everyStatement,
  mentionOfValues,
  narrowed,
  partOf,
  restrict,
  without,
} from './subsets.ts';

export interface Doubt {
  /** Completes the sentence "Unknown, because …". */
  readonly reason: string;
  readonly outOfTime?: boolean;
}

export type Outcome =
  /** `core` is a part of the subset that was itself seen to entail the conclusion. */
  | { readonly follows: true; readonly core: Subset }
  | { readonly follows: false }
  | { readonly follows: undefined; readonly doubt: Doubt };

const MOST_REMEMBERED = 1_000_000;

export function decide(kb: KnowledgeBase, conclusion: Conclusion, budget: Budget): Task<Consistency | Entailment> {
  return conclusion ? checkEntailment(kb, conclusion, budget) : checkConsistency(kb, budget);
}

function* saturated(
  kb: KnowledgeBase,
  extent: Extent,
  axioms: readonly Axiom[],
  conclusion: Conclusion,
  budget: Budget,
): Task<boolean | undefined> {
  const { follows } = yield* Saturations.of(kb).lend(extent, (terminology) =>
    testBySaturation(terminology, axioms, conclusion, budget),
  );
  return follows;
}

const isLarge = (subset: Subset, kb: KnowledgeBase): boolean =>
  subset.length >= TUNING.leastShareTestedInWhole * kb.statements.length;

/**
 * Whether the conclusion follows from these axioms, over the names of `kb`. Undefined if that is not known. `whole` is
 * for saturation: the same axioms, with others that cannot bear on the conclusion.
 */
export function* followsFrom(
  kb: KnowledgeBase,
  axioms: readonly Axiom[],
  conclusion: Conclusion,
  budget: Budget,
  whole?: readonly Axiom[],
): Task<boolean | undefined> {
  yield { phase: 'Testing a part of the axioms' };
  if (budget.spent) return undefined;
  const follows = yield* saturated(kb, whole ? 'whole' : 'part', whole ?? axioms, conclusion, new Share(budget));
  if (follows !== undefined) return follows;
  const { verdict } = yield* decide(partOf(kb, axioms, conclusion), conclusion, new Share(budget));
  return verdict === 'unknown' ? undefined : verdict === 'entailed' || verdict === 'inconsistent';
}

/** Whether the conclusion follows from the statements of a knowledge base. Undefined if that is not known. */
export function* followsIn(kb: KnowledgeBase, conclusion: Conclusion, budget: Budget): Task<boolean | undefined> {
  const module = yield* wholeModuleOf(kb, conclusion ?? []);
  const whole = isLarge(module, kb) ? axiomsAt(kb, everyStatement(kb)) : undefined;
  return yield* followsFrom(kb, axiomsAt(kb, module), conclusion, budget, whole);
}

/**
 * One statement for each axiom that can bear on the conclusion, with all the statements of that axiom. An edit takes out
 * every copy, and a reader does not care which is cited.
 */
export function* distinctAxioms(
  kb: KnowledgeBase,
  conclusion: Conclusion,
  preferred: Subset = [],
): Task<Map<number, Subset>> {
  const copies = new Map<string, number[]>();
  for (const index of yield* wholeModuleOf(kb, conclusion ?? [])) {
    const key = axiomKey(kb.statements[index].axiom);
    copies.set(key, [...(copies.get(key) ?? []), index]);
  }
  const pairs = [...copies.values()].map((all): [number, Subset] => [
    all.find((index) => preferred.includes(index)) ?? all[0],
    all,
  ]);
  return new Map(pairs.sort(([a], [b]) => a - b));
}

/** Asks, of many subsets of one knowledge base, whether one conclusion follows. */
export class Subtests {
  /** What the reader set aside, and the relevant statements that θ could not translate. No subtest sees them. */
  readonly skipped: Skipped[];
  private readonly untranslatable = new Set<number>();
  private readonly settled = new Map<string, Outcome>();
  private readonly keptValues: readonly Statement[];
  private module?: Subset;
  private remembered = 0;

  constructor(
    readonly kb: KnowledgeBase,
    readonly conclusion: Conclusion,
    readonly budget: Budget,
  ) {
    this.skipped = [...kb.skipped];
    this.keptValues = mentionOfValues(kb, conclusion);
  }

  /** The part of a subset, or of the whole knowledge base, that can bear on the conclusion. */
  *relevant(subset?: Subset): Task<Subset> {
    if (subset) return yield* moduleOf(this.kb, without(subset, this.untranslatable), this.conclusion ?? []);
    this.module ??= yield* wholeModuleOf(this.kb, this.conclusion ?? []);
    return this.module;
  }

  /**
   * A proof's core is tested again on its own. That often trims it further, and it catches the one thing that a core
   * leaves out: a statement that is needed only because it writes a value for a `safe` rule to bind.
   */
  *test(subset: Subset, budget: Budget = new Share(this.budget)): Task<Outcome> {
    let tested = yield* this.relevant(subset);
    let outcome = yield* this.run(tested, budget, subset);
    if (!outcome.follows) return outcome;
    while (outcome.follows && outcome.core.length < tested.length) {
      const { core }: { core: Subset } = outcome;
      outcome = yield* this.run(core, budget);
      if (outcome.follows) tested = core;
    }
    return { follows: true, core: tested };
  }

  /** `subset` is the relevant part of `asked`. */
  private *run(subset: Subset, budget: Budget, asked: Subset = subset): Task<Outcome> {
    yield { phase: 'Testing a part of the axioms' };
    if (budget.spent) return { follows: undefined, doubt: { reason: budget.reason, outOfTime: true } };
    const key = subset.join();
    const known = this.settled.get(key);
    if (known) return known;

    // A "yes" takes the tableau all the same, for its core.
    if ((yield* this.saturate(subset, asked, budget)) === false) return this.remember(key, subset, { follows: false });

    const part = narrowed(restrict(this.kb, subset, this.keptValues), this.conclusion);
    const decision = yield* decide(part, this.conclusion, budget);
    const { verdict, core, reason = 'a test had no verdict', outOfTime } = decision;
    if (verdict === 'unknown') {
      const rest = this.setAside(subset, decision.skipped);
      if (rest.length < subset.length) return yield* this.run(rest, budget);
      return { follows: undefined, doubt: { reason, outOfTime } };
    }
    const outcome: Outcome =
      verdict === 'entailed' || verdict === 'inconsistent'
        ? { follows: true, core: core ? subset.filter(positionIn(core)) : subset }
        : { follows: false };
    return this.remember(key, subset, outcome);
  }

  /**
   * A large subset is tested as an edit of the knowledge base, which takes out just the relevant statements that were not
   * asked about. The irrelevant ones change no verdict, and their contexts stay.
   */
  private *saturate(subset: Subset, asked: Subset, budget: Budget): Task<boolean | undefined> {
    const { kb, conclusion } = this;
    if (!isLarge(subset, kb)) return yield* saturated(kb, 'part', axiomsAt(kb, subset), conclusion, budget);
    const edited = without(everyStatement(kb), without(yield* this.relevant(), asked));
    return yield* saturated(kb, 'whole', axiomsAt(kb, edited), conclusion, budget);
  }

  private remember(key: string, subset: Subset, outcome: Outcome): Outcome {
    this.remembered += subset.length;
    if (this.remembered < MOST_REMEMBERED) this.settled.set(key, outcome);
    return outcome;
  }

  private setAside(subset: Subset, skipped: readonly Skipped[]): Subset {
    const byPlace = new Map<Place, Skipped>(skipped.map((each) => [each.place, each]));
    for (const index of subset) {
      const entry = byPlace.get(this.kb.statements[index].place);
      if (!entry || this.untranslatable.has(index)) continue;
      this.untranslatable.add(index);
      this.skipped.push(entry);
    }
    return without(subset, this.untranslatable);
  }
}

function positionIn(positions: readonly number[]): (index: number, position: number) => boolean {
  const wanted = new Set(positions);
  return (_, position) => wanted.has(position);
}
