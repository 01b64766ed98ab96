/**
 * Narrows down the subsumers of the goals that saturation leaves in doubt: by models from above, by cases from below
 * (the known and possible subsumers of Glimm and others, "A novel approach to ontology classification").
 *
 * Invariant: each subsumer of a goal that has a bound is in the goal's label, or proved, or a candidate.
 */
import type { Budget, Task } from '../logic/task.ts';
import { type Atom, Kind, TOP } from './atoms.ts';
import { proveByCases } from './case-split.ts';
import type { Chooser } from './chooser.ts';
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
}

/**
 * Each round builds one model of all the goals that are still in doubt, and tries to keep their candidates out of it.
 * A candidate may come from a choice made anywhere, but avoiding it everywhere may be too much, so rounds try both.
 */
export function* findBounds(
  { rules, saturation, models }: Version<unknown>,
  goals: readonly Atom[],
  budget: Budget,
  rounds: number = TUNING.mostModelRounds,
): Task<Bounds> {
  const { atoms } = rules.lexicon;
  const ofGoal = new Map<Atom, Bound>();
  const failures = new Map<Atom, number>();
  models[0] ??= new Saturation(rules, true);
  let coversAssertions = false;
  const hasTopModel = saturation.hasModel(TOP);
  const split = new Set<Atom>();
  let left = goals;
  let stale: ReadonlySet<Atom> | undefined;
  let isWorthIt = goals.length > 0 || (rules.nominals.length > 0 && !rules.hasUnreadAssertions);
  for (let round = 0, stalled = 0; round < rounds && isWorthIt; round++) {
    const avoided = new Map(left.map((goal) => [goal, new Set(ofGoal.get(goal)?.candidates)]));
    const everywhere = round % 2 === 1 ? new Set([...avoided.values()].flatMap((set) => [...set])) : undefined;
    models[round] ??= new Saturation(rules, true);
    const model = models[round];
    const chooser = model.chooser as Chooser;
    chooser.preferences = { avoided: (goal) => everywhere ?? avoided.get(goal), failures, stale };
    if (!(yield* model.run(left, budget, 'Looking for models'))) break;
    if (round === 0 || model.needsAssertions) {
      if (!(yield* model.run(rules.nominals, budget, 'Looking for models'))) break;
      coversAssertions ||= model.satisfiesAssertions;
    }
    stalled++;
    stale = chooser.chosen;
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
      const isLikely = round > 0 || chooser.hasTakenBack(model.contexts.find(goal));
      if (!bound?.candidates.length || !isLikely || split.has(goal) || budget.spent) continue;
      split.add(goal);
      bound.proved.push(...(yield* proveByCases(saturation, goal, bound.candidates, budget)));
      bound.candidates = bound.candidates.filter((atom) => !bound.proved.includes(atom));
    }
    left = left.filter((goal) => ofGoal.get(goal)?.candidates.length !== 0);
    // Without a candidate or a failure to steer it, another round would make the same choices.
    isWorthIt = stalled < 2 && left.some((goal) => ofGoal.has(goal) || model.hasFailed(goal));
  }
  return { ofGoal, isConsistent: rules.hasAssertions ? coversAssertions : hasTopModel || ofGoal.size > 0 };
}
