/** What an edit did: the axioms that changed, what follows differently, and which of those axioms each is due to. */
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, concept, type Name, type SetTerm, top } from '../logic/terms.ts';
import { type AxiomDifference, diffAxioms } from '../project/diff.ts';
import { classifierOf } from '../reasoner/classification.ts';
import type { Subset } from '../reasoner/modules.ts';
import type { Classification } from '../reasoner/results.ts';
import { explain } from './explain.ts';

/** Something that follows in one version only. */
export interface Consequence {
  /** The changed statements in one of its justifications, as indices into that version. Absent if none was found. */
  readonly causes?: Subset;
}

export interface Subsumption extends Consequence {
  readonly sub: Name;
  readonly sup: Name;
  /** No third class lies between the two, in the version where it holds. */
  readonly direct: boolean;
}

export interface Emptied extends Consequence {
  readonly name: Name;
}

/** What follows in one version and not in the other. */
export interface Consequences {
  /** Between classes that are satisfiable in both versions. */
  readonly subsumptions: readonly Subsumption[];
  readonly empty: readonly Emptied[];
  /** Present if only this version is inconsistent. If either is, nothing else is listed. */
  readonly inconsistency?: Consequence;
}

export interface Changes extends AxiomDifference {
  /** Of the newer version. */
  readonly gained: Consequences;
  /** Of the older version. */
  readonly lost: Consequences;
  readonly bothInconsistent: boolean;
  /** The axioms are always listed whole. If this is false, the consequences are not, and `reason` says why. */
  readonly complete: boolean;
  readonly reason?: string;
}

const NONE: Consequences = { subsumptions: [], empty: [] };

export const differs = ({ added, removed }: AxiomDifference): boolean =>
  [added, removed].some(({ statements, skipped }) => statements.length + skipped.length > 0);

/** `onFound` hears of the axioms first, and then of the consequences, before their causes are looked for. */
export function* changesBetween(
  older: KnowledgeBase,
  newer: KnowledgeBase,
  budget: Budget,
  onFound?: (soFar: Changes) => void,
): Task<Changes> {
  yield { phase: 'Comparing the axioms' };
  const axioms = diffAxioms(older, newer);
  const bare: Changes = { ...axioms, gained: NONE, lost: NONE, bothInconsistent: false, complete: true };
  if (!differs(axioms)) return bare;
  onFound?.({ ...bare, complete: false, reason: 'the search is still going on' });

  // A class that only one version names is classified in both, as it may lie below something there too.
  const names = [...new Set([...older.signature.concept, ...newer.signature.concept])];
  const widened = (kb: KnowledgeBase): KnowledgeBase => ({ ...kb, signature: { ...kb.signature, concept: names } });
  const classifier = classifierOf(newer);
  classifier.saturations.adopt(older);
  const before = yield* classifier.classify(widened(older), budget);
  const after = yield* classifier.classify(widened(newer), budget);
  const doubt = [after, before].find(({ complete }) => !complete);
  const changes: Changes = {
    ...axioms,
    gained: consequencesOf(after, before),
    lost: consequencesOf(before, after),
    bothInconsistent: before.inconsistent && after.inconsistent,
    complete: !doubt,
    reason: doubt?.reason,
  };
  onFound?.(changes);
  const gained = yield* withCauses(changes.gained, newer, after, axioms.added.statements, budget);
  const lost = yield* withCauses(changes.lost, older, before, axioms.removed.statements, budget);
  return { ...changes, gained, lost };
}

/** A class between the two, if there is one. */
function between({ taxonomy }: Classification, sub: Name, sup: Name): Name | undefined {
  return taxonomy.parents(sub).find((parent) => taxonomy.subsumes(sup, parent) && !taxonomy.subsumes(parent, sup));
}

/** Only what the other version is known to lack, so a class that it did not settle is left out. */
function consequencesOf(own: Classification, other: Classification): Consequences {
  if (other.inconsistent) return NONE;
  const unsettled = new Set(other.unsettled);
  const isSatisfiable = (name: Name): boolean => other.taxonomy.has(name) && !unsettled.has(name);
  if (own.inconsistent)
    return other.complete || other.taxonomy.classes.some(isSatisfiable) ? { ...NONE, inconsistency: {} } : NONE;
  const subsumptions = own.taxonomy.classes.filter(isSatisfiable).flatMap((sub) => {
    const known = new Set(other.taxonomy.subsumers(sub));
    return own.taxonomy
      .subsumers(sub)
      .filter((sup) => !known.has(sup) && isSatisfiable(sup))
      .map((sup) => ({ sub, sup, direct: between(own, sub, sup) === undefined }));
  });
  return { subsumptions, empty: own.unsatisfiable.filter(isSatisfiable).map((name) => ({ name })) };
}

function* withCauses(
  { subsumptions, empty, inconsistency }: Consequences,
  kb: KnowledgeBase,
  classification: Classification,
  changed: Subset,
  budget: Budget,
): Task<Consequences> {
  const isChanged = new Set(changed);
  function* causesOf(sub: SetTerm, sup: SetTerm): Task<Subset | undefined> {
    // Entailment is monotonic, so every justification has a changed axiom. If there is just one, that is the cause.
    if (changed.length === 1) return changed;
    if (budget.spent) return undefined;
    const { justifications } = yield* explain(kb, [{ kind: 'inclusion', sub, sup }], budget, { repairs: 0 });
    return justifications[0]?.filter((index) => isChanged.has(index));
  }
  if (inconsistency) return { ...NONE, inconsistency: { causes: yield* causesOf(top(), bottom()) } };
  const emptied: Emptied[] = [];
  for (const { name } of empty) emptied.push({ name, causes: yield* causesOf(concept(name), bottom()) });

  // An indirect subsumption takes the causes of its two halves, which span fewer classes and so come before it.
  const names = new Set(subsumptions.flatMap(({ sub, sup }) => [sub, sup]));
  const depths = new Map([...names].map((name) => [name, classification.taxonomy.subsumers(name).length]));
  const span = ({ sub, sup }: Subsumption): number => (depths.get(sub) ?? 0) - (depths.get(sup) ?? 0);
  const keyOf = (sub: Name, sup: Name): string => JSON.stringify([sub, sup]);
  const found = new Map<string, Subset | undefined>();
  for (const { sub, sup, direct } of subsumptions.toSorted((a, b) => span(a) - span(b))) {
    yield { phase: 'Looking for causes', done: found.size, total: subsumptions.length };
    const middle = direct || changed.length === 1 ? undefined : between(classification, sub, sup);
    const halves = middle === undefined ? [] : [keyOf(sub, middle), keyOf(middle, sup)].filter((key) => found.has(key));
    const inherited = halves.map((key) => found.get(key));
    const isKnown = halves.length > 0 && inherited.every((causes) => causes !== undefined);
    found.set(keyOf(sub, sup), isKnown ? [...new Set(inherited.flat())] : yield* causesOf(concept(sub), concept(sup)));
  }
  return {
    subsumptions: subsumptions.map((each) => ({ ...each, causes: found.get(keyOf(each.sub, each.sup)) })),
    empty: emptied,
  };
}
