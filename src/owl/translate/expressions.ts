import type { Formula } from '../../logic/axioms.ts';
import { OWL, SWRLB } from '../../logic/data/namespaces.ts';
import { LIMITS } from '../../logic/limits.ts';
import {
  bottom,
  type Constant,
  type Domain,
  type Individual,
  inverseOf,
  isAnonymous,
  type Name,
  type RoleTerm,
  rangeOf,
  type SetTerm,
  type Term,
  top,
} from '../../logic/terms.ts';
import { type Form, Invalid, isForm, NotUnderstood, type Part, untyped } from '../form.ts';
import { isReserved, localName, namespaceOf, SWRL } from '../iri.ts';
import { isStandardName, resembledName } from '../standard-names.ts';
import { isStandardDatatype, standardDatatype, translateDatatypeRestriction, translateLiteral } from './data.ts';
import { BUILT_IN_ANNOTATIONS } from './entities.ts';
import { domainOfConstant, evidentDomain } from './evident.ts';
import { splitHead } from './heads.ts';
import { argumentsOf, expected, type Scope } from './scope.ts';

const SET_WORDS = { individual: 'a class', value: 'a data type' } as const;
export const PROPERTY_WORDS = { individual: 'an object property', value: 'a data property' } as const;

export const BUILT_IN_CLASSES: ReadonlyMap<Name, SetTerm> = new Map([
  [`${OWL}Thing`, top()],
  [`${OWL}Nothing`, bottom()],
]);

const universal = (range: Domain): RoleTerm => ({ kind: 'universal', range });

export const BUILT_IN_PROPERTIES: ReadonlyMap<Name, RoleTerm> = new Map<Name, RoleTerm>([
  [`${OWL}topObjectProperty`, universal('individual')],
  [`${OWL}topDataProperty`, universal('value')],
  [`${OWL}bottomObjectProperty`, { kind: 'not', operand: universal('individual') }],
  [`${OWL}bottomDataProperty`, { kind: 'not', operand: universal('value') }],
]);

/** The terms that OWL gives a meaning of its own, such as `rdf:type`. Read as plain properties, they would lose it. */
export const isLanguageTerm = (name: Name): boolean =>
  isReserved(name)
    ? !BUILT_IN_PROPERTIES.has(name) && !BUILT_IN_ANNOTATIONS.includes(name)
    : isStandardDatatype(name) || name.startsWith(SWRLB);

/**
 * Whether a property is `owl:sameAs` (true) or `owl:differentFrom` (false), which stand for identity in an atom. Editors
 * of rules write them under SWRL's namespaces too, and as built-ins under any.
 */
export function identityOf(property: Part, isBuiltIn = false): boolean | undefined {
  const name = untyped(property, 'ObjectProperty');
  if (typeof name !== 'string' || !(isBuiltIn || name.startsWith('http://www.w3.org/'))) return undefined;
  const word = localName(name).toLowerCase();
  if (word !== 'sameas' && word !== 'differentfrom') return undefined;
  return isBuiltIn || [OWL, SWRL, SWRLB].includes(namespaceOf(name)) ? word === 'sameas' : undefined;
}

const COUNTING = { MinCardinality: 'atLeast', MaxCardinality: 'atMost', ExactCardinality: 'exactly' } as const;

export function identityAtom(isSame: boolean, pair: readonly Part[], read: (part: Part) => Term): Formula {
  const [left, right] = pair.map(read);
  const equal: Formula = { kind: 'equal', left, right };
  return isSame ? equal : { kind: 'not', operand: equal };
}

export function translateIndividual(written: Part, scope: Scope): Individual {
  const part = untyped(written, 'NamedIndividual');
  if (typeof part === 'object' && part.kind === 'individual') return part;
  if (typeof part !== 'string') throw expected('an individual', part, scope);
  if (!isAnonymous(part)) return scope.entities.individual(part);
  const name = scope.blankNodes.get(part) ?? scope.entities.freshBlank(part);
  scope.blankNodes.set(part, name);
  return scope.entities.individual(name);
}

export function translateConstant(part: Part, domain: Domain, scope: Scope): Constant {
  return domain === 'value' ? translateLiteral(part, scope) : translateIndividual(part, scope);
}

/** A property expression. Where the syntax does not give the range, it is the one that the name already has. */
export function translateRole(part: Part, range: Domain | undefined, scope: Scope): RoleTerm {
  if (typeof part === 'string' && !isAnonymous(part)) return namedRole(part, range, scope);
  if (!isForm(part) || !/^(ObjectInverseOf|ObjectProperty|DataProperty)$/.test(part.head))
    throw expected('a property', part, scope);
  const own = part.head === 'DataProperty' ? 'value' : 'individual';
  if (range !== undefined && range !== own) throw misused(part, own, scope);
  const role = translateRole(argumentsOf(part, 1)[0], own, scope);
  return part.head === 'ObjectInverseOf' ? inverseOf(role) : role;
}

const misused = (property: Part, range: Domain, scope: Scope): NotUnderstood =>
  new NotUnderstood(
    `${scope.show(property)} is ${PROPERTY_WORDS[range]}, but is used here as ${PROPERTY_WORDS[range === 'value' ? 'individual' : 'value']}`,
  );

export const BOTH_PROPERTIES =
  'is both an object and a data property; as in Protégé, these are two unrelated properties.';
export const BOTH_SETS = 'is both a class and a data type; as in Protégé, these two are unrelated.';

function namedRole(name: Name, range: Domain | undefined, scope: Scope): RoleTerm {
  const { entities } = scope;
  const known = entities.roles.get(name) ?? BUILT_IN_PROPERTIES.get(name);
  if (known && (range === undefined || rangeOf(known) === range)) return known;
  if (known && known.kind !== 'name') throw misused(name, rangeOf(known), scope);
  if (!known && isLanguageTerm(name)) throw expected('a property that OWL 2 DL lets axioms speak of', name, scope);
  if (!known && entities.unsure.has(name)) throw new NotUnderstood(entities.unsure.get(name));
  const role = entities.role(name, range ?? entities.rangeOf(name) ?? 'individual');
  if (role.name !== name) scope.warnAbout(scope.show(name), BOTH_PROPERTIES);
  return role;
}

/** The property of a restriction or a range axiom. Where the syntax does not give its sort, the filler may. */
export const roleBefore = (
  filler: Part | undefined,
  property: Part,
  range: Domain | undefined,
  scope: Scope,
): RoleTerm => translateRole(property, range ?? evidentDomain(filler, scope.entities), scope);

/** A class expression or a data range, as `domain` says. */
export function translateSet(written: Part, domain: Domain, scope: Scope): SetTerm {
  const part = untyped(written, domain === 'value' ? 'Datatype' : 'Class');
  if (typeof part === 'string' && !isAnonymous(part)) return namedSet(part, domain, scope);
  const set = isForm(part) ? (booleanSet(part, domain, scope) ?? restrictedSet(part, domain, scope)) : undefined;
  if (!set) throw expected(SET_WORDS[domain], part, scope);
  return set;
}

function namedSet(name: Name, domain: Domain, scope: Scope): SetTerm {
  const known = scope.entities.sets.get(name);
  if (known?.domain === domain) return known;

  const builtIn = domain === 'value' ? standardDatatype(name, scope) : BUILT_IN_CLASSES.get(name);
  if (builtIn) return builtIn;
  const isOtherBuiltIn = domain === 'value' ? BUILT_IN_CLASSES.has(name) : isStandardDatatype(name);
  if (name.startsWith(SWRLB) || BUILT_IN_PROPERTIES.has(name) || (isOtherBuiltIn && domain === 'value'))
    throw expected(SET_WORDS[domain], name, scope);
  if (isReserved(name) && !isStandardDatatype(name)) noteReserved(name, scope);
  if (isOtherBuiltIn || (scope.entities.domainOf(name) ?? domain) !== domain)
    scope.warnAbout(scope.show(name), BOTH_SETS);
  return isOtherBuiltIn ? scope.entities.classOf(name) : scope.entities.set(name, domain);
}

/** Vocabularies often have `rdfs:Class` or the like as a range, and OWL reasoners take that for any other name. */
function noteReserved(name: Name, scope: Scope): void {
  const meant = isStandardName(name) ? undefined : resembledName(name);
  if (meant && (BUILT_IN_CLASSES.has(meant) || isStandardDatatype(meant)))
    throw new NotUnderstood(`${scope.show(name)} has no meaning in OWL 2; perhaps ${scope.show(meant)} was meant`);
  scope.warnAbout(scope.show(name), 'has no meaning here in OWL 2 DL; it was read as an ordinary name.');
}

/** OWL 1 allows lists of one member or none. */
function booleanSet(set: Form, domain: Domain, scope: Scope): SetTerm | undefined {
  const head = splitHead(set.head);
  if (head.domain && head.domain !== domain) return undefined;
  switch (head.construct) {
    case 'IntersectionOf':
    case 'UnionOf': {
      const kind = head.construct === 'UnionOf' ? 'or' : 'and';
      const operands = set.args.map((operand) => translateSet(operand, domain, scope));
      if (operands.length > 1) return { kind, operands };
      return operands[0] ?? (kind === 'or' ? bottom(domain) : top(domain));
    }
    case 'ComplementOf':
      return { kind: 'not', operand: translateSet(argumentsOf(set, 1)[0], domain, scope) };
    case 'OneOf': {
      const members = set.args.map((member) => translateConstant(member, domain, scope));
      return members.length > 0 ? { kind: 'oneOf', domain, members } : bottom(domain);
    }
    default:
      return undefined;
  }
}

function restrictedSet(set: Form, domain: Domain, scope: Scope): SetTerm | undefined {
  if (domain === 'value')
    return set.head === 'DatatypeRestriction' ? translateDatatypeRestriction(set, scope) : undefined;
  const { construct, domain: range } = splitHead(set.head);
  switch (construct) {
    case 'SomeValuesFrom':
    case 'AllValuesFrom': {
      const [property, filler] = argumentsOf(set, 2);
      const role = roleBefore(filler, property, range, scope);
      const kind = construct === 'SomeValuesFrom' ? 'some' : 'only';
      return { kind, role, filler: translateSet(filler, rangeOf(role), scope) };
    }
    case 'HasValue': {
      const [property, value] = argumentsOf(set, 2);
      const role = translateRole(property, range ?? domainOfConstant(value), scope);
      const members = [translateConstant(value, rangeOf(role), scope)];
      return { kind: 'some', role, filler: { kind: 'oneOf', domain: rangeOf(role), members } };
    }
    case 'HasSelf':
      return { kind: 'self', role: translateRole(argumentsOf(set, 1)[0], 'individual', scope) };
    case 'MinCardinality':
    case 'MaxCardinality':
    case 'ExactCardinality': {
      const [count, property, qualifier] = argumentsOf(set, 2, 3);
      if (typeof count !== 'number') throw expected('a cardinality', count, scope);
      if (count > LIMITS.cardinality) throw new Invalid(`a cardinality is over the limit of ${LIMITS.cardinality}`);
      const role = roleBefore(qualifier, property, range, scope);
      const filler = qualifier === undefined ? top(rangeOf(role)) : translateSet(qualifier, rangeOf(role), scope);
      return { kind: COUNTING[construct], count, role, filler };
    }
    default:
      return undefined;
  }
}
