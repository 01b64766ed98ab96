/** Narrows down the subsumers of the goals that saturation leaves in doubt: by models from above, by cases from below. */
import type { Budget, Task } from '../logic/task.ts';
import { type Atom, Kind, TOP } from './atoms.ts';
import type { Role } from './roles.ts';
import { Saturation } from './saturation.ts';
import type { Version } from './terminology.ts';
import { TUNING } from './tuning.ts';

/** Of a goal for which a model was found: the classes that may subsume it, beyond those in its label. */
export interface Bound {
  readonly proved: Atom[];
  candidates: Atom[];
}

export interface Bounds {
  readonly ofGoal: ReadonlyMap<Atom, Bound>;
  /** A model of all the axioms was found, the assertions too. */
  readonly isConsistent: boolean;
  /** The first round's, which has the most contexts. */
  readonly model: Saturation;
}

/**
 * Each round builds one model of all the goals that are still in doubt, and tries to keep their candidates out of it.
 * A candidate may come from a choice made anywhere, but avoiding it everywhere may be too much, so rounds try both.
 */
export function* findBounds(
  { rules, saturation }: Version<unknown>,
  goals: readonly Atom[],
  budget: Budget,
  rounds: number = TUNING.mostModelRounds,
): Task<Bounds> {
  const { atoms } = rules.lexicon;
  const ofGoal = new Map<Atom, Bound>();
  const failures = new Map<Atom, number>();
  const first = new Saturation(rules, { avoided: () => undefined, failures });
  let coversAssertions = false;
  const hasTopModel = saturation.hasModel(TOP);
  const split = new Set<Atom>();
  let left = goals;
  let stale: ReadonlySet<Atom> | undefined;
  let isWorthIt = goals.length > 0 || (rules.nominals.length > 0 && !rules.hasUnreadAssertions);
  for (let round = 0, stalled = 0; round < rounds && isWorthIt; round++) {
    const avoided = new Map(left.map((goal) => [goal, new Set(ofGoal.get(goal)?.candidates)]));
    const everywhere = round % 2 === 1 ? new Set([...avoided.values()].flatMap((set) => [...set])) : undefined;
    const model =
      round === 0
        ? first
        : new Saturation(rules, { avoided: (goal) => everywhere ?? avoided.get(goal), failures, stale });
    if (!(yield* model.run(left, budget, 'Looking for models'))) break;
    if (round === 0 || model.needsAssertions) {
      if (!(yield* model.run(rules.nominals, budget, 'Looking for models'))) break;
      coversAssertions ||= model.satisfiesAssertions;
    }
    stalled++;
    stale = model.chooser?.chosen;
    for (const goal of left) {
      if (!model.hasModel(goal)) continue;
      const before = ofGoal.get(goal);
      const candidates = before
        ? before.candidates.filter((atom) => model.holds(goal, atom))
        : model.labelOf(goal).filter((atom) => atoms.kind(atom) === Kind.class && !saturation.holds(goal, atom));
      if (candidates.length !== before?.candidates.length) stalled = 0;
      ofGoal.set(goal, { proved: before?.proved ?? [], candidates });
    }
    // A candidate is likely to be a subsumer if the model tried to do without it, and failed.
    for (const goal of left) {
      const bound = ofGoal.get(goal);
      const isLikely = round > 0 || model.chooser?.hasTakenBack(model.contexts.find(goal));
      if (!bound?.candidates.length || !isLikely || split.has(goal) || budget.spent) continue;
      split.add(goal);
      yield* proveByCases(saturation, goal, bound, budget);
    }
    left = left.filter((goal) => ofGoal.get(goal)?.candidates.length !== 0);
    // Without a candidate or a failure to steer it, another round would make the same choices.
    isWorthIt = stalled < 2 && left.some((goal) => ofGoal.has(goal) || model.hasFailed(goal));
  }
  return {
    ofGoal,
    model: first,
    isConsistent: rules.hasAssertions ? coversAssertions : hasTopModel || ofGoal.size > 0,
  };
}

/** Gives each case of the goal's own disjunctions a context. Unlike cases.ts, this sees what its successors make of it. */
function* proveByCases(saturation: Saturation, goal: Atom, bound: Bound, budget: Budget): Task<void> {
  const root = [goal];
  for (const disjuncts of saturation.disjunctionsOf(goal).slice(0, TUNING.mostCaseSplits)) {
    const possible: { disjunct: Atom; label: Set<Atom> }[] = [];
    for (const disjunct of disjuncts) {
      const label = yield* saturation.labelOfRoot([...root, disjunct], budget);
      if (budget.spent) return;
      if (label && !(yield* hasTooManySuccessors(saturation, label, budget)))
        possible.push({ disjunct, label: new Set(label) });
    }
    if (possible.length === 1) root.push(possible[0].disjunct);
    bound.proved.push(...bound.candidates.filter((atom) => possible.every(({ label }) => label.has(atom))));
    bound.candidates = bound.candidates.filter((atom) => !bound.proved.includes(atom));
    if (bound.candidates.length === 0) return;
  }
}

/**
 *     K ⊑ ≤n r     K ⊑ ≥m₁ r.C₁ … ≥mₖ r.Cₖ     Cᵢ ⊓ Cⱼ ⊑ ⊥ for i < j     m₁ + … + mₖ > n
 *     ─────────────────────────────────────────────────────────────────────────────────
 *                                          K ⊑ ⊥
 *
 * The fillers are picked greedily, the most specific first. A restriction with a filler counts those that are known to lie below it.
 */
function* hasTooManySuccessors(saturation: Saturation, label: readonly Atom[], budget: Budget): Task<boolean> {
  const { atoms, roles } = saturation.contexts.rules.lexicon;
  const sizeOf = (existential: Atom): number => saturation.labelOf(atoms.second(existential)).length;
  for (const bound of label.filter((atom) => atoms.kind(atom) === Kind.atMost && atoms.bound(atom) > 1)) {
    const apart: Atom[] = [];
    let room = atoms.bound(bound);
    const isCounted = (role: Role): boolean => roles.above(role).has(atoms.first(bound)) && !roles.leadsToValue(role);
    const existentials = label.filter((atom) => atoms.kind(atom) === Kind.some && isCounted(atoms.first(atom)));
    for (const atom of existentials.sort((a, b) => sizeOf(b) - sizeOf(a))) {
      const filler = atoms.second(atom);
      let isApart = atoms.second(bound) === TOP || saturation.holds(filler, atoms.second(bound));
      for (const other of apart) isApart &&= !(yield* saturation.labelOfRoot([filler, other], budget));
      if (!isApart) continue;
      apart.push(filler);
      room -= atoms.bound(atom);
      if (room < 0) return true;
    }
  }
  return false;
}
