/**
 * Proves candidates by giving each case of a goal's own disjunctions a context. Unlike cases.ts, this sees what the
 * successors make of a case, and so it is used only where a model has failed to refute the candidate.
 *
 * Invariant: the atoms of `root` follow from the goal. Nothing is written into the goal's own context, so what is proved
 * here needs no bookkeeping after an edit.
 */
import type { Budget, Task } from '../logic/task.ts';
import { type Atom, Kind, TOP } from './atoms.ts';
import type { Role } from './roles.ts';
import type { Saturation } from './saturation.ts';
import { TUNING } from './tuning.ts';

/** Returns the candidates that subsume the goal, as far as it finds them. The goal must be satisfiable. */
export function* proveByCases(
  saturation: Saturation,
  goal: Atom,
  candidates: readonly Atom[],
  budget: Budget,
): Task<Atom[]> {
  const root = [goal];
  const left = new Set(candidates);
  const isCandidate = (atom: Atom): number => Number(candidates.includes(atom));
  const disjunctions = saturation
    .disjunctionsOf(goal)
    .map((disjuncts) => disjuncts.toSorted((a, b) => isCandidate(a) - isCandidate(b)))
    .sort((a, b) => isCandidate(b[b.length - 1]) - isCandidate(a[a.length - 1]));
  for (const disjuncts of disjunctions.slice(0, TUNING.mostCaseSplits)) {
    if (disjuncts.some((each) => isCandidate(each) && !left.has(each))) continue;
    const possible: { disjunct: Atom; label: Atom[] }[] = [];
    for (const disjunct of disjuncts) {
      // A candidate that is the only case left needs no context.
      const isProved = possible.length === 0 && disjunct === disjuncts.at(-1) && isCandidate(disjunct);
      const label = isProved
        ? [disjunct, ...saturation.labelOf(disjunct)]
        : yield* saturation.labelOfRoot([...root, disjunct], budget);
      if (label && !(yield* hasTooManySuccessors(saturation, label, budget))) possible.push({ disjunct, label });
      if (budget.spent) return [];
    }
    if (possible.length === 1) root.push(possible[0].disjunct);
    for (const atom of left) if (possible.every(({ label }) => label.includes(atom))) left.delete(atom);
    if (left.size === 0) break;
  }
  const label = left.size > 0 && root.length > 1 ? yield* saturation.labelOfRoot(root, budget) : [];
  return candidates.filter((atom) => !left.has(atom) || label?.includes(atom));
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
