/** Parts of a knowledge base, each as a knowledge base of its own. */
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase, Place, Statement } from '../logic/knowledge-base.ts';
import { type DataLiteral, isAnonymous, top } from '../logic/terms.ts';
import { signatureOf, visitAxiom } from '../logic/walk.ts';
import { isSafe, type Subset } from '../reasoner/modules.ts';
import { Saturations } from '../saturation/saturations.ts';

/** What is to be explained: that all these axioms follow or, if undefined, that there is no model. */
export type Conclusion = readonly Axiom[] | undefined;

/** Only these statements, but every name. */
export const restrict = (kb: KnowledgeBase, subset: Subset, extra: readonly Statement[] = []): KnowledgeBase => ({
  ...kb,
  statements: [...subset.map((index) => kb.statements[index]), ...extra],
  skipped: [],
});

/**
 * Only the names that the statements use, so that a test costs no more for being part of something large. The other
 * individuals stay where they can matter: a `safe` rule or a key binds one even if its assertions are left out, and an
 * anonymous one in a conclusion means "something" unless it is known.
 */
export function narrowed(kb: KnowledgeBase, conclusion: Conclusion): KnowledgeBase {
  const axioms = kb.statements.map(({ axiom }) => axiom);
  const needsAll =
    [...axioms, ...(conclusion ?? [])].some((axiom) => isSafe(axiom) || axiom.kind === 'key') ||
    signatureOf(conclusion ?? []).individual.some(isAnonymous);
  const signature = signatureOf(axioms);
  return { ...kb, signature: needsAll ? { ...signature, individual: kb.signature.individual } : signature };
}

export function without(subset: Subset, removed: Iterable<number>): Subset {
  const gone = new Set(removed);
  return subset.filter((index) => !gone.has(index));
}

export const everyStatement = (kb: KnowledgeBase): Subset => [...kb.statements.keys()];

/** The place of an axiom that no file states. */
export const UNWRITTEN: Place = { line: 0, column: 0, endLine: 0, endColumn: 0 };

/** A knowledge base of these axioms, in which to test a conclusion that was asked of `kb`. */
export function partOf(kb: KnowledgeBase, axioms: readonly Axiom[], conclusion: Conclusion): KnowledgeBase {
  const statements = axioms.map((axiom) => ({ axiom, place: UNWRITTEN }));
  return narrowed(restrict(kb, [], [...statements, ...mentionOfValues(kb, conclusion)]), conclusion);
}

export const axiomsAt = (kb: KnowledgeBase, subset: Subset): Axiom[] =>
  subset.map((index) => kb.statements[index].axiom);

/**
 * A `safe` conclusion speaks of the written values, and would hold for want of them in a subset that wrote none. For
 * one of those, this is a statement that says nothing, but writes every value that the knowledge base does.
 */
export function mentionOfValues({ statements }: KnowledgeBase, conclusion: Conclusion): Statement[] {
  if (!conclusion?.some(isSafe)) return [];
  const members: DataLiteral[] = [];
  for (const { axiom } of statements)
    visitAxiom(axiom, { term: (term) => term.kind === 'literal' && members.push(term) });
  if (members.length === 0) return [];
  const axiom: Axiom = { kind: 'inclusion', sub: { kind: 'oneOf', domain: 'value', members }, sup: top('value') };
  return [{ axiom, place: { ...statements[0].place } }];
}

/** Some statements to take out, and some axioms to put in. */
export interface Change {
  readonly remove: Subset;
  readonly add: readonly Axiom[];
}

/** Tasks on the new version go on from the saturations of the old. */
export function changed(kb: KnowledgeBase, { remove, add }: Change): KnowledgeBase {
  const added = add.map((axiom) => ({ axiom, place: UNWRITTEN }));
  const rest = restrict(kb, without(everyStatement(kb), remove), added);
  return Saturations.of(kb).adopt({ ...rest, signature: signatureOf(add, kb.signature) });
}
