import type { Axiom, Formula } from '../../logic/axioms.ts';
import type { Question } from '../../worker/services/analysis.ts';
import { setQuery } from '../stores/document.ts';
import { setMode } from '../stores/view.ts';
import { select } from './subject.ts';

/**
 * Opens the debugger on "Why?" if the axiom follows, and on "Why not?" if it does not. Several assertions, such as the
 * conjuncts of an answer, are asked as one. Given nothing, it asks about the inconsistency.
 */
export function askWhy(axioms: readonly Axiom[] | undefined): void {
  if (!axioms) select({ kind: 'inconsistency' });
  else if (axioms.length === 1) select({ kind: 'axiom', axiom: axioms[0] });
  else select({ kind: 'axiom', axiom: { kind: 'formula', formula: { kind: 'and', operands: axioms.map(formulaOf) } } });
  setMode('debug');
}

/** Makes a question the debugger's subject. False for a query, and for a question with premises of its own. */
export function explainQuestion({ text, axiom, concept, hasPremises }: Question): boolean {
  if (!axiom || hasPremises) return false;
  select(concept ? { kind: 'expression', question: text, concept } : { kind: 'axiom', axiom });
  return true;
}

export function askInExplore(question: string): void {
  setQuery(question);
  setMode('explore');
}

function formulaOf(axiom: Axiom): Formula {
  if (axiom.kind !== 'formula') throw new Error('only assertions can be asked together');
  return axiom.formula;
}
