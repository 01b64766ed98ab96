/** What the first pass finds in a text, before anything is known of sorts. */
import type { Formula } from '../logic/axioms.ts';
import type { DataLiteral, Individual, RoleTerm, SetTerm, Sort } from '../logic/terms.ts';
import type { Expression, Span } from './expression.ts';

interface Written extends Span {
  readonly expression: Expression;
  readonly safe: boolean;
  readonly origin?: string;
}

interface Declared {
  readonly sort: Sort;
  readonly names: readonly Expression[];
}

/** One spelling in one kind of place, with all that has been worked out about it at its first use. */
export interface Word<Term> {
  readonly expression: Expression;
  readonly sort: Exclude<Sort, 'datatype'>;
  isSound?: boolean;
  term?: Term;
}

export type PlainAssertion = Span & { readonly origin?: string; readonly subject: Word<Individual> } & (
    | { readonly object: undefined; readonly predicate: Word<SetTerm> }
    | { readonly object: Word<Individual> | DataLiteral; readonly predicate: Word<RoleTerm> }
  );

/** `p ∨ ¬q`. */
export interface PlainClause extends Span {
  readonly origin?: string;
  readonly atoms: readonly Word<Formula>[];
  readonly signs: readonly boolean[];
}

export type PlainLine = PlainAssertion | PlainClause;

export type Item = Written | Declared | PlainLine;
