/** The W3C mapping from OWL 2 to RDF graphs (its table 1), as nested descriptions that either syntax can write. */
import { OWL, RDF, RDFS, XSD } from '../../logic/data/namespaces.ts';
import type { Name } from '../../logic/terms.ts';
import { type Form, form, isForm, literal, type Part } from '../form.ts';
import { SWRL } from '../iri.ts';
import { splitHead } from '../translate/heads.ts';
import { type Node, TYPE } from './graph.ts';
import { AXIOM_PREDICATES, PROPERTY_TYPES } from './vocabulary.ts';

export type Value = Node | Description | List;
export type Property = readonly [Name, Value];

/** With no subject, it is of a blank node that has no label. */
export interface Description {
  readonly kind: 'description';
  readonly subject?: Name;
  readonly properties: readonly Property[];
}

export interface List {
  readonly kind: 'list';
  readonly members: readonly Value[];
}

/** An axiom is one triple, whose subject may be an expression, or else a node of its own. */
type Mapped = { readonly subject: Name | Description; readonly property: Property } | { readonly node: Description };

export const described = (properties: readonly Property[], subject?: Name): Description => ({
  kind: 'description',
  subject,
  properties,
});
export const isDescription = (value: Value): value is Description =>
  typeof value === 'object' && value.kind === 'description';

const list = (parts: readonly Part[]): List => ({ kind: 'list', members: parts.map(termOf) });

function typed(type: Name, namespace: string, properties: Record<string, Value>): Description {
  return described([
    [TYPE, type],
    ...Object.entries(properties).map(([name, value]): Property => [namespace + name, value]),
  ]);
}

const DECLARED: Readonly<Record<string, Name>> = {
  Datatype: `${RDFS}Datatype`,
  DataProperty: `${OWL}DatatypeProperty`,
};
const OWN_NODES: Readonly<Record<string, string>> = {
  DisjointClasses: 'AllDisjointClasses',
  DisjointProperties: 'AllDisjointProperties',
  DifferentIndividuals: 'AllDifferent',
};

/** RDF says that three things are equal in two triples. */
export function split(axiom: Form): Form[] {
  const { head, args } = axiom;
  return /^(Equivalent|SameIndividual)/.test(head)
    ? args.slice(1).map((other) => form(head, [args[0], other]))
    : [axiom];
}

export function mapAxiom(axiom: Form): Mapped {
  const { construct, domain } = splitHead(axiom.head);
  const { args } = axiom;
  const [first, second, third] = args;
  const triple = (subject: Part, predicate: Name, object: Value): Mapped => ({
    subject: termOf(subject) as Name | Description,
    property: [predicate, object],
  });
  const type = [...PROPERTY_TYPES].find(([, head]) => head === construct)?.[0];
  if (type) return triple(first, TYPE, type);
  if (OWN_NODES[construct] && args.length > 2) {
    // OWL 1 tools know only this word.
    const members = construct === 'DifferentIndividuals' ? 'distinctMembers' : 'members';
    return { node: typed(OWL + OWN_NODES[construct], OWL, { [members]: list(args) }) };
  }
  switch (construct) {
    case 'Declaration': {
      const { head, args } = first as Form;
      return triple(args[0], TYPE, DECLARED[head] ?? OWL + head);
    }
    case 'ClassAssertion':
      return triple(second, TYPE, termOf(first));
    case 'PropertyAssertion':
      return isForm(first)
        ? triple(third, first.args[0] as Name, termOf(second))
        : triple(second, first as Name, termOf(third));
    case 'NegativePropertyAssertion': {
      const target = domain === 'value' ? 'targetValue' : 'targetIndividual';
      const parts = { sourceIndividual: termOf(second), assertionProperty: termOf(first), [target]: termOf(third) };
      return { node: typed(`${OWL}NegativePropertyAssertion`, OWL, parts) };
    }
    case 'DatatypeDefinition':
      return triple(first, `${OWL}equivalentClass`, termOf(second));
    case 'DisjointUnion':
      return triple(first, `${OWL}disjointUnionOf`, list(args.slice(1)));
    case 'HasKey':
      return triple(first, `${OWL}hasKey`, list(args.slice(1).flatMap((group) => (group as Form).args)));
    case 'DLSafeRule':
      return {
        node: typed(`${SWRL}Imp`, SWRL, { body: list((first as Form).args), head: list((second as Form).args) }),
      };
  }
  if (isForm(first) && first.head === 'ObjectPropertyChain')
    return triple(second, `${OWL}propertyChainAxiom`, list(first.args));
  const [predicate] = [...AXIOM_PREDICATES].find(([, [head]]) => head === construct) as [Name, unknown];
  const isTurned = isForm(first) && !isForm(second) && /^(Equivalent|Disjoint|Inverse)/.test(construct);
  return isTurned ? triple(second, predicate, termOf(first)) : triple(first, predicate, termOf(second));
}

const COUNTS: Readonly<Record<string, readonly [string, string]>> = {
  MinCardinality: ['minCardinality', 'minQualifiedCardinality'],
  MaxCardinality: ['maxCardinality', 'maxQualifiedCardinality'],
  ExactCardinality: ['cardinality', 'qualifiedCardinality'],
};

function termOf(part: Part): Value {
  if (typeof part === 'number') return literal(`${part}`, `${XSD}nonNegativeInteger`);
  if (!isForm(part)) return typeof part === 'object' && part.kind === 'individual' ? part.name : part;
  const { construct, domain } = splitHead(part.head);
  if (construct.endsWith('Atom')) return atomOf(part);
  const [first, second, third] = part.args;
  const word = construct[0].toLowerCase() + construct.slice(1);
  const set = (properties: Record<string, Value>): Value =>
    typed(domain === 'individual' ? `${OWL}Class` : `${RDFS}Datatype`, OWL, properties);
  const restriction = (property: Part, rest: Record<string, Value>): Value =>
    typed(`${OWL}Restriction`, OWL, { onProperty: termOf(property), ...rest });
  switch (construct) {
    case 'Variable':
      return first as Name;
    case 'ObjectInverseOf':
      return described([[`${OWL}inverseOf`, termOf(first)]]);
    case 'IntersectionOf':
    case 'UnionOf':
    case 'OneOf':
      return set({ [word]: list(part.args) });
    case 'ComplementOf':
      return set({ [domain === 'value' ? 'datatypeComplementOf' : word]: termOf(first) });
    case 'DatatypeRestriction': {
      const members = part.args.flatMap((facet, i) =>
        i % 2 === 1 ? described([[facet as Name, termOf(part.args[i + 1])]]) : [],
      );
      return set({ onDatatype: termOf(first), withRestrictions: { kind: 'list', members } });
    }
    case 'HasSelf':
      return restriction(first, { hasSelf: literal('true', `${XSD}boolean`) });
    case 'SomeValuesFrom':
    case 'AllValuesFrom':
    case 'HasValue':
      return restriction(first, { [word]: termOf(second) });
  }
  const [plain, qualified] = COUNTS[construct];
  if (third === undefined) return restriction(second, { [plain]: termOf(first) });
  return restriction(second, {
    [qualified]: termOf(first),
    [domain === 'value' ? 'onDataRange' : 'onClass']: termOf(third),
  });
}

function atomOf({ head, args }: Form): Value {
  const [first, second, third] = args.map(termOf);
  const atom = (type: string, properties: Record<string, Value>): Value => typed(SWRL + type, SWRL, properties);
  if (head === 'BuiltInAtom') return atom('BuiltinAtom', { builtin: first, arguments: list(args.slice(1)) });
  if (head === 'ClassAtom') return atom(head, { classPredicate: first, argument1: second });
  if (head === 'DataRangeAtom') return atom(head, { dataRange: first, argument1: second });
  if (!head.endsWith('PropertyAtom')) return atom(head, { argument1: first, argument2: second });
  const type = head === 'DataPropertyAtom' ? 'DatavaluedPropertyAtom' : 'IndividualPropertyAtom';
  return atom(type, { propertyPredicate: first, argument1: second, argument2: third });
}

/** The variables of a rule, each of which has to be typed as one. */
export const variablesOf = (part: Part): Name[] =>
  isForm(part) ? (part.head === 'Variable' ? [part.args[0] as Name] : part.args.flatMap(variablesOf)) : [];

/** A list as the cells that it stands for. */
export const cellsOf = (members: readonly Value[]): Value =>
  members.reduceRight<Value>(
    (rest, member) =>
      described([
        [`${RDF}first`, member],
        [`${RDF}rest`, rest],
      ]),
    `${RDF}nil`,
  );
