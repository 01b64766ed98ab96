/**
 * Laconic justifications (Horridge, Parsia and Sattler, "Laconic and precise justifications in OWL"): each axiom is cut
 * down to the part of it that the conclusion needs. Every cut is tested, so what is left still entails the conclusion.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import type { SetTerm } from '../logic/terms.ts';
import { namesIn } from '../reasoner/modules.ts';
import { detachable, directionsOf, occurrencesIn, withoutParts } from './parts.ts';
import type { Conclusion } from './subsets.ts';
import { followsFrom } from './subtests.ts';

export interface Laconic {
  /** A copy of the axiom in which no set object stands twice. */
  readonly whole: Axiom;
  /** What is left of it. */
  readonly axiom: Axiom;
  /** The set objects of `whole` that play no role. */
  readonly idle: ReadonlySet<SetTerm>;
}

/** Past this many tests, the rest of the axioms stay whole. */
const MOST_TESTS = 300;

export function* laconicOf(
  kb: KnowledgeBase,
  axioms: readonly Axiom[],
  conclusion: Conclusion,
  budget: Budget,
): Task<Laconic[]> {
  const copies: Axiom[] = JSON.parse(JSON.stringify(axioms));
  const found = copies.map((axiom): Laconic => ({ whole: axiom, axiom, idle: new Set() }));
  let tests = 0;
  function* attempt(index: number, axiom: Axiom, idle: ReadonlySet<SetTerm>): Task<boolean> {
    const tried = found.map((each) => each.axiom).with(index, axiom);
    if (++tests > MOST_TESTS || !(yield* followsFrom(kb, tried, conclusion, budget))) return false;
    found[index] = { whole: copies[index], axiom, idle };
    return true;
  }

  for (const [index, whole] of copies.entries()) {
    for (const direction of directionsOf(whole)) {
      const idle = whole.kind === 'disjointUnion' && direction.kind === 'disjointness' ? [whole.union] : [];
      if (yield* attempt(index, direction, new Set(idle))) break;
    }
    const { axiom } = found[index];
    function* drop(parts: readonly SetTerm[]): Task<void> {
      const idle = new Set([...found[index].idle, ...parts]);
      if (idle.size > found[index].idle.size) yield* attempt(index, withoutParts(axiom, idle), idle);
    }
    // A long list goes in one test: its members that nothing else speaks of are hardly ever needed.
    const spokenOf = new Set([...axioms.toSpliced(index, 1), ...(conclusion ?? [])].flatMap(namesIn));
    const parts = detachable(axiom);
    yield* drop(parts.filter((part) => part.kind === 'name' && !spokenOf.has(part.name)));
    for (const part of [...parts, ...fillersOf(axiom)]) yield* drop([part]);
  }
  return found;
}

/** Where it may matter only that there is a successor, and not what it is. */
function fillersOf(axiom: Axiom): SetTerm[] {
  return occurrencesIn(axiom).flatMap(({ set, positive, parent }) => {
    const isDemanded = positive && (parent?.kind === 'some' || parent?.kind === 'atLeast');
    return isDemanded && set.kind !== 'top' && set.kind !== 'oneOf' ? [set] : [];
  });
}
