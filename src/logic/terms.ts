/**
 * The terms of DL⁴ˣ_D. Concepts and data types are both sets (sort 1 of 4LQSᴿ), abstract and concrete roles are both
 * relations (sort 3), so each pair shares one type and the leaves say which domain they are about.
 */

/** A name's identity: its full IRI if it has one, else the bare word. Anonymous individuals begin with `_:`. */
export type Name = string;

/** The two disjoint, non-empty domains. */
export type Domain = 'individual' | 'value';

export type Sort = 'individual' | 'concept' | 'role' | 'datarole' | 'datatype' | 'proposition';

export interface Individual {
  readonly kind: 'individual';
  readonly name: Name;
}

/** A written data value. `datatype` is a full IRI; a string with a language tag has `rdf:langString`. */
export interface DataLiteral {
  readonly kind: 'literal';
  readonly lexical: string;
  readonly datatype: Name;
  readonly language?: string;
}

/** `name` has no leading `?`. */
export interface Variable {
  readonly kind: 'variable';
  readonly name: string;
  readonly domain: Domain;
}

export type Constant = Individual | DataLiteral;
export type Term = Constant | Variable;

export type FacetName =
  | 'minInclusive'
  | 'minExclusive'
  | 'maxInclusive'
  | 'maxExclusive'
  | 'length'
  | 'minLength'
  | 'maxLength'
  | 'pattern'
  | 'langRange';

export interface Facet {
  readonly facet: FacetName;
  readonly value: DataLiteral;
}

/** A concept or a data type. `rdfs:Literal` is the `top` of the values. `and` and `or` have at least one operand. */
export type SetTerm =
  /** A concept name, or a data type name that only axioms give a meaning to. */
  | { readonly kind: 'name'; readonly domain: Domain; readonly name: Name }
  /** A data type of the OWL 2 data type map, perhaps with facets. */
  | { readonly kind: 'datatype'; readonly name: Name; readonly facets: readonly Facet[] }
  | { readonly kind: 'top' | 'bottom'; readonly domain: Domain }
  | { readonly kind: 'not'; readonly operand: SetTerm }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly SetTerm[] }
  | { readonly kind: 'oneOf'; readonly domain: Domain; readonly members: readonly Constant[] }
  | { readonly kind: 'self'; readonly role: RoleTerm }
  | { readonly kind: 'some' | 'only'; readonly role: RoleTerm; readonly filler: SetTerm }
  | {
      readonly kind: 'atLeast' | 'atMost' | 'exactly';
      readonly count: number;
      readonly role: RoleTerm;
      readonly filler: SetTerm;
    };

/** An abstract role (its range is the individuals) or a concrete one (the values). The empty role is `¬U`. */
export type RoleTerm =
  | { readonly kind: 'name'; readonly range: Domain; readonly name: Name }
  | { readonly kind: 'universal'; readonly range: Domain }
  | { readonly kind: 'inverse' | 'not'; readonly operand: RoleTerm }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly RoleTerm[] }
  /** `r[C|]`, `r[|D]` and `r[C|D]`. */
  | { readonly kind: 'restricted'; readonly operand: RoleTerm; readonly from?: SetTerm; readonly to?: SetTerm }
  | { readonly kind: 'identity'; readonly concept: SetTerm }
  | { readonly kind: 'product'; readonly from: SetTerm; readonly to: SetTerm };

export const concept = (name: Name): SetTerm => ({ kind: 'name', domain: 'individual', name });
export const role = (name: Name, range: Domain = 'individual'): RoleTerm => ({ kind: 'name', range, name });
export const individual = (name: Name): Individual => ({ kind: 'individual', name });
export const top = (domain: Domain = 'individual'): SetTerm => ({ kind: 'top', domain });
export const bottom = (domain: Domain = 'individual'): SetTerm => ({ kind: 'bottom', domain });

export const inverseOf = (term: RoleTerm): RoleTerm =>
  term.kind === 'inverse' ? term.operand : { kind: 'inverse', operand: term };

/** It takes off a ¬, and otherwise puts one on. */
export const complementOf = (set: SetTerm): SetTerm =>
  set.kind === 'not' ? set.operand : { kind: 'not', operand: set };

/** The operands of a conjunction, however it is nested; any other term is its own only conjunct. */
export const conjunctsOf = (set: SetTerm): readonly SetTerm[] =>
  set.kind === 'and' ? set.operands.flatMap(conjunctsOf) : [set];

export const isAnonymous = (name: Name): boolean => name[0] === '_' && name[1] === ':';

/** What follows the last `#` or `/` of an IRI. Any other name is its own. */
export const localPart = (name: Name): string => name.slice(Math.max(name.lastIndexOf('#'), name.lastIndexOf('/')) + 1);

export function domainOfTerm(term: Term): Domain {
  if (term.kind === 'variable') return term.domain;
  return term.kind === 'literal' ? 'value' : 'individual';
}

/** Whether a set is a concept or a data type. */
export function domainOf(set: SetTerm): Domain {
  switch (set.kind) {
    case 'name':
    case 'top':
    case 'bottom':
    case 'oneOf':
      return set.domain;
    case 'datatype':
      return 'value';
    case 'not':
      return domainOf(set.operand);
    case 'and':
    case 'or':
      return domainOf(set.operands[0]);
    default:
      return 'individual';
  }
}

/** Whether a role is abstract or concrete. */
export function rangeOf(term: RoleTerm): Domain {
  switch (term.kind) {
    case 'name':
    case 'universal':
      return term.range;
    case 'inverse':
    case 'not':
    case 'restricted':
      return rangeOf(term.operand);
    case 'and':
    case 'or':
      return rangeOf(term.operands[0]);
    case 'identity':
      return 'individual';
    case 'product':
      return domainOf(term.to);
  }
}
