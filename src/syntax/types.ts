import type { Domain, Sort } from '../logic/terms.ts';
import type { TypeVariable } from '../logic/unify.ts';
import type { Span } from './expression.ts';

export type Unknown<Value> = TypeVariable<Value, Span>;

export type Kind = 'set' | 'role' | 'proposition';

/** A predicate's sort in two components. For a role, `domain` is where its second argument lies. */
export interface Type {
  readonly kind: Unknown<Kind>;
  readonly domain: Unknown<Domain>;
}

const COMPONENTS: Readonly<Record<string, readonly [Kind, Domain]>> = {
  concept: ['set', 'individual'],
  datatype: ['set', 'value'],
  role: ['role', 'individual'],
  datarole: ['role', 'value'],
  proposition: ['proposition', 'individual'],
};
export const WORDS: Readonly<Record<string, string>> = {
  individual: 'an individual',
  concept: 'a concept',
  datatype: 'a data type',
  role: 'a role',
  datarole: 'a data role',
  proposition: 'a proposition',
  predicate: 'a concept or a role',
  value: 'a data value',
};

export const fixed = <Value>(value: Value): Unknown<Value> => ({ value });
export const [INDIVIDUAL, VALUE] = [fixed<Domain>('individual'), fixed<Domain>('value')];
export const [SET, ROLE] = [fixed<Kind>('set'), fixed<Kind>('role')];
export const CONCEPT: Type = { kind: SET, domain: INDIVIDUAL };
export const ABSTRACT: Type = { kind: ROLE, domain: INDIVIDUAL };
export const typeOfSort = (sort: string, at?: Span): Type => ({
  kind: { value: COMPONENTS[sort][0], at },
  domain: { value: COMPONENTS[sort][1], at },
});

export function sortOfComponents(kind: Kind | undefined, domain: Domain | undefined): Exclude<Sort, 'individual'> {
  if (kind === 'proposition') return kind;
  if (kind === 'role') return domain === 'value' ? 'datarole' : 'role';
  return domain === 'value' ? 'datatype' : 'concept';
}
