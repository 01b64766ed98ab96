import type { Formula } from '../logic/axioms.ts';
import type { Naming } from '../logic/knowledge-base.ts';
import { application, printFormula, type Style } from '../logic/print.ts';
import type { Conjunct, Query } from '../logic/query.ts';
import { top } from '../logic/terms.ts';

/** A query as it could be typed. */
export function printQuery({ conjuncts }: Query, naming: Naming): string {
  const print = ({ positive, atom }: Conjunct): string => {
    const predicate = atom.kind === 'member' ? atom.set : atom.kind === 'related' ? atom.role : undefined;
    const signed = (formula: Formula, style?: Style): string =>
      printFormula(positive ? formula : { kind: 'not', operand: formula }, naming, style);
    if (predicate?.kind !== 'predicateVariable') return signed(atom as Formula);
    const anyPredicate = { ...atom, set: top(), role: { kind: 'universal', range: 'individual' } } as Formula;
    return signed(anyPredicate, { literal: (sign, _, terms) => application(sign, `?${predicate.name}`, terms) });
  };
  return conjuncts.map(print).join(' ∧ ');
}
