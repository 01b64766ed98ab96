import { OWL, RDFS } from '../../logic/data/namespaces.ts';
import {
  type Domain,
  domainOf,
  type Name,
  type RoleTerm,
  rangeOf,
  type SetTerm,
  type Sort,
  type Term,
} from '../../logic/terms.ts';
import { form, type Part } from '../form.ts';
import { facetIri } from '../translate/data.ts';

/** Thrown for what OWL 2 has no way to say. The message says what that is. */
export class Inexpressible extends Error {}

/** Gives a name its IRI. */
export type Namer = (name: Name) => Name;

export const ENTITY_KINDS: ReadonlyMap<Sort, string> = new Map([
  ['concept', 'Class'],
  ['role', 'ObjectProperty'],
  ['datarole', 'DataProperty'],
  ['datatype', 'Datatype'],
  ['individual', 'NamedIndividual'],
]);

export const SORT_WORDS: Readonly<Record<Domain, string>> = { individual: 'Object', value: 'Data' };

const RESTRICTIONS = {
  some: 'SomeValuesFrom',
  only: 'AllValuesFrom',
  atLeast: 'MinCardinality',
  atMost: 'MaxCardinality',
  exactly: 'ExactCardinality',
} as const;

const ROLE_OPERATORS = {
  not: 'complement',
  and: 'intersection',
  or: 'union',
  restricted: 'restriction',
  identity: 'identity',
  product: 'product',
} as const;

export function writeTerm(term: Term, iri: Namer): Part {
  if (term.kind === 'variable') return form('Variable', [`urn:swrl:var#${term.name}`]);
  return term.kind === 'individual' ? iri(term.name) : { ...term, datatype: iri(term.datatype) };
}

export function writeRole(role: RoleTerm, iri: Namer): Part {
  const word = SORT_WORDS[rangeOf(role)];
  if (role.kind === 'name') return iri(role.name);
  if (role.kind === 'universal') return `${OWL}top${word}Property`;
  if (role.kind === 'not' && role.operand.kind === 'universal') return `${OWL}bottom${word}Property`;
  if (role.kind !== 'inverse')
    throw new Inexpressible(`OWL has no ${ROLE_OPERATORS[role.kind]} among its property expressions`);
  const { operand } = role;
  return operand.kind === 'inverse'
    ? writeRole(operand.operand, iri)
    : form('ObjectInverseOf', [writeRole(operand, iri)]);
}

export function writeSet(set: SetTerm, iri: Namer): Part {
  const word = SORT_WORDS[domainOf(set)];
  switch (set.kind) {
    case 'name':
      return iri(set.name);
    case 'datatype':
      if (set.facets.length === 0) return set.name;
      return form('DatatypeRestriction', [
        set.name,
        ...set.facets.flatMap(({ facet, value }) => [facetIri(facet), value]),
      ]);
    case 'top':
      return set.domain === 'value' ? `${RDFS}Literal` : `${OWL}Thing`;
    case 'bottom':
      return set.domain === 'value' ? form('DataComplementOf', [`${RDFS}Literal`]) : `${OWL}Nothing`;
    case 'not':
      return form(`${word}ComplementOf`, [writeSet(set.operand, iri)]);
    case 'and':
    case 'or': {
      const operands = set.operands.map((operand) => writeSet(operand, iri));
      return operands.length === 1
        ? operands[0]
        : form(word + (set.kind === 'or' ? 'UnionOf' : 'IntersectionOf'), operands);
    }
    case 'oneOf':
      if (set.members.length === 0) return writeSet({ kind: 'bottom', domain: set.domain }, iri);
      return form(
        `${word}OneOf`,
        set.members.map((member) => writeTerm(member, iri)),
      );
    case 'self':
      return form('ObjectHasSelf', [writeRole(set.role, iri)]);
    default:
      return writeRestriction(set, iri);
  }
}

function writeRestriction(set: Extract<SetTerm, { filler: SetTerm }>, iri: Namer): Part {
  const { kind, filler } = set;
  const word = SORT_WORDS[rangeOf(set.role)];
  const role = writeRole(set.role, iri);
  if (kind === 'some' && filler.kind === 'oneOf' && filler.members.length === 1) {
    return form(`${word}HasValue`, [role, writeTerm(filler.members[0], iri)]);
  }
  const head = word + RESTRICTIONS[kind];
  if (!('count' in set)) return form(head, [role, writeSet(filler, iri)]);
  return form(head, filler.kind === 'top' ? [set.count, role] : [set.count, role, writeSet(filler, iri)]);
}
