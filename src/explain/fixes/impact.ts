import type { Axiom } from '../../logic/axioms.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import type { Budget, Task } from '../../logic/task.ts';
import type { Name } from '../../logic/terms.ts';
import { type Classifier, classifierOf } from '../../reasoner/classification.ts';
import type { Classification } from '../../reasoner/results.ts';
import { atomsOf } from '../parts.ts';
import { reachable, statedSubsumers } from '../stated.ts';
import { axiomsAt, type Change, changed } from '../subsets.ts';
import { followsIn } from '../subtests.ts';

export interface Loss {
  readonly sub: Name;
  readonly sup: Name;
  readonly stated: boolean;
}

/** What else changes when a fix is applied. */
export interface Impact {
  /** The subsumptions between names that no longer follow, the stated ones first. */
  readonly lost: readonly Loss[];
  /** What else the removed axioms said that no longer follows: a disjointness, a domain, a range, a restriction. */
  readonly lostAxioms: readonly Axiom[];
  /** The classes that were empty and can have members afterwards. */
  readonly cured: readonly Name[];
  readonly stillEmpty: readonly Name[];
  readonly stillInconsistent: boolean;
  /** If false, more may be lost than is listed. */
  readonly complete: boolean;
}

const MOST_TESTED = 200;

/**
 * Classifies the repaired knowledge base and compares. An empty class lies under everything, and so does every class
 * of an inconsistent knowledge base; nobody would miss all that, so for those only the stated chains count.
 */
export function* impactOf(
  kb: KnowledgeBase,
  before: Classification,
  fix: Change,
  budget: Budget,
  classifier: Classifier = classifierOf(kb),
): Task<Impact> {
  const repaired = changed(kb, fix);
  const after = yield* classifier.classify(repaired, budget);
  const stated = statedSubsumers(kb);
  const unsettled = new Set(after.unsettled);
  const [had, has] = [before.subsumers, after.subsumers];
  const lost: Loss[] = [];
  for (const [sub, names] of has) {
    if (unsettled.has(sub)) continue;
    const kept = new Set(names);
    for (const sup of had.get(sub) ?? reachable(stated, sub)) {
      if (!kept.has(sup)) lost.push({ sub, sup, stated: stated.get(sub)?.has(sup) ?? false });
    }
  }
  const isSubsumption = (axiom: Axiom): boolean =>
    axiom.kind === 'inclusion' && axiom.sub.kind === 'name' && axiom.sup.kind === 'name';
  const atoms = after.inconsistent
    ? []
    : axiomsAt(kb, fix.remove)
        .flatMap(atomsOf)
        .filter((atom) => !isSubsumption(atom));
  const lostAxioms: Axiom[] = [];
  let isWhole = atoms.length <= MOST_TESTED;
  for (const atom of atoms.slice(0, MOST_TESTED)) {
    const follows = yield* followsIn(repaired, [atom], budget);
    if (follows === false) lostAxioms.push(atom);
    isWhole &&= follows !== undefined;
  }
  return {
    lost: lost.sort((a, b) => Number(b.stated) - Number(a.stated)),
    lostAxioms,
    cured: before.unsatisfiable.filter((name) => has.has(name)),
    stillEmpty: after.unsatisfiable,
    stillInconsistent: after.inconsistent,
    complete: after.inconsistent || (isWhole && after.complete && (before.complete || before.inconsistent)),
  };
}
