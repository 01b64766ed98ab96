import type { Axiom } from './axioms.ts';
import { isAnonymous, type Name } from './terms.ts';

/** A copy of an axiom, with new names for the terms of one kind. Axioms are plain data, so JSON can do the walk. */
function renamed(axiom: Axiom, kind: 'individual' | 'variable', rename: (name: Name) => Name): Axiom {
  return JSON.parse(JSON.stringify(axiom), function (this: { readonly kind?: string }, key, value) {
    if (key === 'individuals' && kind === 'individual') return value.map((name: Name) => rename(name));
    return key === 'name' && this.kind === kind ? rename(value) : value;
  });
}

export const renameAnonymous = (axiom: Axiom, rename: (name: Name) => Name): Axiom =>
  renamed(axiom, 'individual', (name) => (isAnonymous(name) ? rename(name) : name));

export const renameVariables = (axiom: Axiom, rename: (name: string) => string): Axiom =>
  renamed(axiom, 'variable', rename);
