/**
 * The first-order reading of each kind of axiom, as in the OWL 2 Direct Semantics.
 *
 * Invariant: the variables of a role inclusion run along its path, which `normal/role-box.ts` relies on.
 */
import type { Axiom, Characteristic, Formula } from '../logic/axioms.ts';
import {
  type Domain,
  domainOf,
  individual,
  type RoleTerm,
  rangeOf,
  type SetTerm,
  type Term,
  type Variable,
} from '../logic/terms.ts';
import { freeVariables } from '../logic/walk.ts';
import { TUNING } from './tuning.ts';

/** An axiom as a first-order sentence whose atoms may still hold compound terms. */
export interface Reading {
  readonly sentence: Formula;
  /** The domains in which its variables bind named elements only. */
  readonly safe: readonly Domain[];
}

/** No written variable begins with a space, which tells θ that the name is its own to choose. */
const variable = (index: number, domain: Domain = 'individual'): Variable => ({
  kind: 'variable',
  name: ` ${index}`,
  domain,
});
export const isWritten = ({ name }: Variable): boolean => !name.startsWith(' ');

const member = (element: Term, set: SetTerm): Formula => ({ kind: 'member', element, set });
const related = (subject: Term, object: Term, role: RoleTerm): Formula => ({ kind: 'related', subject, object, role });
const equal = (left: Term, right: Term): Formula => ({ kind: 'equal', left, right });
const not = (operand: Formula): Formula => ({ kind: 'not', operand });
const and = (operands: readonly Formula[]): Formula => ({ kind: 'and', operands });
const or = (operands: readonly Formula[]): Formula => ({ kind: 'or', operands });
const implies = (left: Formula, right: Formula): Formula => ({ kind: 'implies', left, right });
const forall = (variables: readonly Variable[], body: Formula): Formula =>
  variables.length === 0 ? body : { kind: 'forall', variables, body };

export function readingOf(axiom: Axiom): Reading {
  const sentence = sentenceOf(axiom);
  if (axiom.kind === 'key') return { sentence, safe: ['individual'] };
  return { sentence, safe: axiom.kind === 'formula' && axiom.safe ? ['individual', 'value'] : [] };
}

function sentenceOf(axiom: Axiom): Formula {
  const x = variable(0);
  switch (axiom.kind) {
    case 'inclusion':
      return aboutSets([axiom.sub, axiom.sup], ([sub, sup]) => implies(sub, sup));
    case 'equivalence':
      return aboutSets(axiom.sets, allEquivalent);
    case 'disjointness':
      return aboutSets(axiom.sets, pairwiseDisjoint);
    case 'disjointUnion':
      return aboutSets([axiom.union, ...axiom.parts], ([union, ...parts]) =>
        and([allEquivalent([union, or(parts)]), pairwiseDisjoint(parts)]),
      );
    case 'roleInclusion': {
      const path = [x, ...axiom.chain.map((link, i) => variable(i + 1, rangeOf(link)))];
      const links = axiom.chain.map((link, i) => related(path[i], path[i + 1], link));
      return forall(path, implies(and(links), related(x, path[links.length], axiom.sup)));
    }
    case 'roleEquivalence':
      return aboutRoles(axiom.roles, allEquivalent);
    case 'roleDisjointness':
      return aboutRoles(axiom.roles, pairwiseDisjoint);
    case 'characteristic':
      return characteristic(axiom.characteristic, axiom.role);
    case 'domain':
    case 'range': {
      const y = variable(1, rangeOf(axiom.role));
      return forall([x, y], implies(related(x, y, axiom.role), member(axiom.kind === 'domain' ? x : y, axiom.set)));
    }
    case 'same':
      return and(axiom.individuals.slice(1).map((name) => equal(individual(axiom.individuals[0]), individual(name))));
    case 'different':
      if (axiom.individuals.length > TUNING.pairwise) {
        return forall([x], pairwiseDisjoint(axiom.individuals.map((name) => equal(x, individual(name)))));
      }
      return and(pairs(axiom.individuals.map(individual)).map(([a, b]) => not(equal(a, b))));
    case 'key': {
      const y = variable(1);
      const keys = axiom.roles.map((role, i) => variable(i + 2, rangeOf(role)));
      const shared = axiom.roles.flatMap((role, i) => [related(x, keys[i], role), related(y, keys[i], role)]);
      const body = and([member(x, axiom.concept), member(y, axiom.concept), ...shared]);
      return forall([x, y, ...keys], implies(body, equal(x, y)));
    }
    case 'formula':
      return forall(freeVariables(axiom.formula), axiom.formula);
  }
}

function characteristic(kind: Characteristic, role: RoleTerm): Formula {
  const [x, y, z] = [variable(0), variable(1, rangeOf(role)), variable(2, rangeOf(role))];
  switch (kind) {
    case 'Sym':
      return forall([x, y], implies(related(x, y, role), related(y, x, role)));
    case 'Asym':
      return forall([x, y], implies(related(x, y, role), not(related(y, x, role))));
    case 'Ref':
      return forall([x], related(x, x, role));
    case 'Irref':
      return forall([x], not(related(x, x, role)));
    case 'Tra':
      return forall([x, y, z], implies(and([related(x, y, role), related(y, z, role)]), related(x, z, role)));
    case 'Fun':
      return forall([x, y, z], implies(and([related(x, y, role), related(x, z, role)]), equal(y, z)));
  }
}

function aboutSets(sets: readonly SetTerm[], claim: (memberships: Formula[]) => Formula): Formula {
  const x = variable(0, domainOf(sets[0]));
  return forall([x], claim(sets.map((set) => member(x, set))));
}

function aboutRoles(roles: readonly RoleTerm[], claim: (memberships: Formula[]) => Formula): Formula {
  const [x, y] = [variable(0), variable(1, rangeOf(roles[0]))];
  return forall([x, y], claim(roles.map((role) => related(x, y, role))));
}

const allEquivalent = ([first, ...others]: readonly Formula[]): Formula =>
  and(others.flatMap((other) => [implies(first, other), implies(other, first)]));

/** A long list is read by halves, which takes n log n literals and not n²/2. */
function pairwiseDisjoint(parts: readonly Formula[], most: number = TUNING.pairwise): Formula {
  if (parts.length <= most) return and(pairs(parts).map((pair) => not(and(pair))));
  const halves = [parts.slice(0, parts.length >> 1), parts.slice(parts.length >> 1)];
  return and([not(and(halves.map(or))), ...halves.map((half) => pairwiseDisjoint(half, 2))]);
}

function pairs<Item>(items: readonly Item[]): Item[][] {
  return items.flatMap((first, i) => items.slice(i + 1).map((second) => [first, second]));
}
