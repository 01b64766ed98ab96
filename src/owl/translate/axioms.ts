import type { Axiom, Characteristic, Formula } from '../../logic/axioms.ts';
import { type Domain, inverseOf, isAnonymous, type RoleTerm, rangeOf, type SetTerm, top } from '../../logic/terms.ts';
import { type Form, isForm, isLiteral, NotUnderstood, type Part, untyped } from '../form.ts';
import { isOfW3c, isReserved } from '../iri.ts';
import {
  BOTH_PROPERTIES,
  BOTH_SETS,
  BUILT_IN_PROPERTIES,
  identityAtom,
  identityOf,
  isLanguageTerm,
  roleBefore,
  translateConstant,
  translateIndividual,
  translateRole,
  translateSet,
} from './expressions.ts';
import { splitHead } from './heads.ts';
import { translateRule } from './rules.ts';
import { argumentsOf, expected, type Scope } from './scope.ts';

/** The characteristics that only an object property can have. */
export const CHARACTERISTICS: ReadonlyMap<string, Characteristic> = new Map([
  ['SymmetricObjectProperty', 'Sym'],
  ['AsymmetricObjectProperty', 'Asym'],
  ['ReflexiveObjectProperty', 'Ref'],
  ['IrreflexiveObjectProperty', 'Irref'],
  ['TransitiveObjectProperty', 'Tra'],
]);

const fact = (formula: Formula): Axiom => ({ kind: 'formula', formula });

/** Undefined for an axiom that carries no logic. Throws `NotUnderstood` for one that may, and cannot be read. */
export function translateAxiom(axiom: Form, scope: Scope): Axiom | undefined {
  const { construct, domain } = splitHead(axiom.head);
  switch (construct) {
    case 'ClassAssertion': {
      const [set, element] = argumentsOf(axiom, 2);
      return fact({ kind: 'member', element: translateIndividual(element, scope), set: translateClass(set, scope) });
    }
    case 'PropertyAssertion':
    case 'Triple':
      return fact(related(axiom, domain, scope));
    case 'NegativePropertyAssertion':
      return fact({ kind: 'not', operand: related(axiom, domain, scope) });
    case 'SameIndividual':
    case 'DifferentIndividuals':
      return identity(axiom, scope);
    case 'Declaration':
      return declare(argumentsOf(axiom, 1)[0], scope);
    case 'AnnotationAssertion': {
      const [written, subject, value] = argumentsOf(axiom, 3);
      const property = untyped(written, 'AnnotationProperty');
      if (typeof property === 'string' && typeof subject === 'string' && !isAnonymous(subject) && isLiteral(value)) {
        scope.entities.annotate(property, subject, value);
      }
      scope.annotations++;
      return undefined;
    }
    case 'SubAnnotationPropertyOf':
    case 'AnnotationPropertyDomain':
    case 'AnnotationPropertyRange':
      argumentsOf(axiom, 2);
      scope.annotations++;
      return undefined;
    case 'SubClassOf': {
      const sets = argumentsOf(axiom, 2);
      return { kind: 'inclusion', sub: translateClass(sets[0], scope), sup: translateClass(sets[1], scope) };
    }
    case 'EquivalentClasses':
    case 'DisjointClasses': {
      const members = construct === 'DisjointClasses' ? withoutRepeats(axiom.args, scope) : axiom.args;
      const sets = members.map((set) => translateClass(set, scope));
      if (saysNothing(axiom, scope)) return undefined;
      return { kind: construct === 'DisjointClasses' ? 'disjointness' : 'equivalence', sets };
    }
    case 'DisjointUnion': {
      const [whole, ...members] = argumentsOf(axiom, 2, Infinity);
      const [union, ...parts] = [whole, ...withoutRepeats(members, scope)].map((set) => translateClass(set, scope));
      return parts.length > 1
        ? { kind: 'disjointUnion', union, parts }
        : { kind: 'equivalence', sets: [union, ...parts] };
    }
    case 'DatatypeDefinition':
    case 'SubDatatypeOf': {
      const sets = argumentsOf(axiom, 2).map((set) => translateSet(set, 'value', scope));
      return construct === 'SubDatatypeOf'
        ? { kind: 'inclusion', sub: sets[0], sup: sets[1] }
        : { kind: 'equivalence', sets };
    }
    case 'HasKey':
      return key(axiom, scope);
    case 'DLSafeRule':
      return translateRule(axiom, scope);
    default:
      return propertyAxiom(axiom, scope);
  }
}

const translateClass = (part: Part, scope: Scope): SetTerm => translateSet(part, 'individual', scope);

function saysNothing({ head, args }: Form, scope: Scope): boolean {
  if (args.length < 2) scope.warn(`${head} with fewer than two members says nothing.`);
  return args.length < 2;
}

/**
 * The operands of an OWL axiom are a set, so one that is listed twice does not differ from itself. If no other is
 * listed, as in `:A owl:disjointWith :A`, that is all the axiom can mean.
 */
function withoutRepeats(members: readonly Part[], scope: Scope): readonly Part[] {
  if (members.length < 3) return members;
  const distinct = new Map(members.map((member) => [isForm(member) ? JSON.stringify(member) : member, member]));
  if (distinct.size === members.length || distinct.size < 2) return members;
  scope.warn('A member is listed more than once; it was counted once.');
  return [...distinct.values()];
}

function related(assertion: Form, range: Domain | undefined, scope: Scope): Formula {
  const [property, source, target] = argumentsOf(assertion, 3);
  const isSame = identityOf(property);
  if (isSame !== undefined) return identityAtom(isSame, [source, target], (each) => translateIndividual(each, scope));
  const role = translateRole(property, range ?? (isLiteral(target) ? 'value' : 'individual'), scope);
  const subject = translateIndividual(source, scope);
  return { kind: 'related', subject, object: translateConstant(target, rangeOf(role), scope), role };
}

function identity(axiom: Form, scope: Scope): Axiom | undefined {
  const listed = axiom.head === 'SameIndividual' ? axiom.args : withoutRepeats(axiom.args, scope);
  const members = listed.map((member) => translateIndividual(member, scope));
  if (saysNothing(axiom, scope)) return undefined;
  const kind = axiom.head === 'SameIndividual' ? 'same' : 'different';
  if (members.length > 2) return { kind, individuals: members.map((member) => member.name) };
  const equal: Formula = { kind: 'equal', left: members[0], right: members[1] };
  return fact(kind === 'same' ? equal : { kind: 'not', operand: equal });
}

function declare(entity: Part, scope: Scope): undefined {
  const name = isForm(entity) ? argumentsOf(entity, 1)[0] : undefined;
  if (!isForm(entity) || typeof name !== 'string') throw expected('an entity', entity, scope);
  const { entities } = scope;
  if (entity.head === 'NamedIndividual') translateIndividual(name, scope);
  else if (entity.head === 'AnnotationProperty') entities.annotationProperties.add(name);
  else if (entity.head === 'Class' || entity.head === 'Datatype') {
    if (isOfW3c(name) && (isReserved(name) || isLanguageTerm(name))) return;
    const domain = entity.head === 'Class' ? 'individual' : 'value';
    if ((entities.domainOf(name) ?? domain) !== domain) scope.warnAbout(scope.show(name), BOTH_SETS);
    entities.declareSet(name, domain);
  } else if (entity.head === 'ObjectProperty' || entity.head === 'DataProperty') {
    if (isLanguageTerm(name) || BUILT_IN_PROPERTIES.has(name)) return;
    if (isAnonymous(name)) throw expected('a property', name, scope);
    const range = entity.head === 'DataProperty' ? 'value' : 'individual';
    if ((entities.rangeOf(name) ?? range) !== range) scope.warnAbout(scope.show(name), BOTH_PROPERTIES);
    entities.declareRole(name, range);
  } else throw expected('an entity', entity, scope);
}

/** Functional syntax brackets the object properties and then the data properties; the others give one flat list. */
function key(axiom: Form, scope: Scope): Axiom {
  const [concept, ...rest] = argumentsOf(axiom, 2, Infinity);
  const roles = rest.flatMap((part, i) => {
    if (!isForm(part) || part.head !== '') return [translateRole(part, undefined, scope)];
    return part.args.map((property) => translateRole(property, i === 0 ? 'individual' : 'value', scope));
  });
  if (roles.length === 0) throw new NotUnderstood('a key needs at least one property');
  return { kind: 'key', concept: translateClass(concept, scope), roles };
}

function propertyAxiom(axiom: Form, scope: Scope): Axiom | undefined {
  const { construct, domain } = splitHead(axiom.head);
  const only = (range: Domain | undefined): RoleTerm => translateRole(argumentsOf(axiom, 1)[0], range, scope);
  const characteristic = CHARACTERISTICS.get(construct);
  if (characteristic) return { kind: 'characteristic', characteristic, role: only('individual') };
  switch (construct) {
    case 'FunctionalProperty':
      return { kind: 'characteristic', characteristic: 'Fun', role: only(domain) };
    case 'InverseFunctionalProperty': {
      const role = only(domain);
      if (rangeOf(role) === 'individual')
        return { kind: 'characteristic', characteristic: 'Fun', role: inverseOf(role) };
      scope.warnAbout(scope.show(axiom.args[0]), 'is a data property, so "inverse functional" was read as a key.');
      return { kind: 'key', concept: top(), roles: [role] };
    }
    case 'SubPropertyOf': {
      const [sub, sup] = argumentsOf(axiom, 2);
      const isChain = isForm(sub) && sub.head === 'ObjectPropertyChain';
      const links = isChain ? argumentsOf(sub, 1, Infinity) : [sub];
      const roles = sameSort([...links, sup], isChain ? 'individual' : domain, scope);
      return { kind: 'roleInclusion', chain: roles.slice(0, -1), sup: roles[links.length] };
    }
    case 'EquivalentProperties':
    case 'DisjointProperties': {
      const members = construct === 'DisjointProperties' ? withoutRepeats(axiom.args, scope) : axiom.args;
      const roles = sameSort(members, domain, scope);
      if (saysNothing(axiom, scope)) return undefined;
      return { kind: construct === 'DisjointProperties' ? 'roleDisjointness' : 'roleEquivalence', roles };
    }
    case 'InverseObjectProperties': {
      const [first, second] = sameSort(argumentsOf(axiom, 2), 'individual', scope);
      return { kind: 'roleEquivalence', roles: [first, inverseOf(second)] };
    }
    case 'PropertyDomain':
    case 'PropertyRange': {
      const [property, set] = argumentsOf(axiom, 2);
      const role = roleBefore(construct === 'PropertyRange' ? set : undefined, property, domain, scope);
      if (construct === 'PropertyDomain') return { kind: 'domain', role, set: translateClass(set, scope) };
      return { kind: 'range', role, set: translateSet(set, rangeOf(role), scope) };
    }
    default:
      throw new NotUnderstood(`${axiom.head || 'a bare list'} is not an axiom of OWL 2`);
  }
}

function sameSort(properties: readonly Part[], given: Domain | undefined, scope: Scope): RoleTerm[] {
  let range = given;
  return properties.map((property) => {
    const role = translateRole(property, range, scope);
    range = rangeOf(role);
    return role;
  });
}
