/**
 * Concepts and roles to clauses, by their definitions.
 *
 * Invariant: the clauses speak of the given arguments, and quantify only variables made during the call.
 */
import { isOpaque } from '../logic/data/index.ts';
import { complementOf, domainOf, type RoleTerm, rangeOf, type SetTerm } from '../logic/terms.ts';
import { absorbed } from './absorb.ts';
import type { Argument } from './clause.ts';
import { type Cnf, equality, truth, unit } from './cnf.ts';
import { atLeast, atMost, type Unfolding } from './restrictions.ts';
import type { Subterm, Translation } from './translation.ts';

export function setSubterm(t: Translation, set: SetTerm, positive: boolean, x: Argument): Subterm {
  return {
    source: set,
    positive,
    meaning: (negated) => ({ kind: 'set', set: negated ? complementOf(set) : set }),
    args: () => [x],
    domains: () => [domainOf(set)],
    clauses: (args) => unfoldSet(t, set, positive, args ? args[0] : x),
  };
}

export function roleSubterm(t: Translation, role: RoleTerm, positive: boolean, x: Argument, y: Argument): Subterm {
  return {
    source: role,
    positive,
    meaning: (negated) => ({ kind: 'role', role: negated ? { kind: 'not', operand: role } : role }),
    args: () => [x, y],
    domains: () => ['individual', rangeOf(role)],
    clauses: (args) => unfoldRole(t, role, positive, args ? args[0] : x, args ? args[1] : y),
  };
}

const unfolding = (t: Translation): Unfolding => ({
  t,
  set: (set, positive, x) => setSubterm(t, set, positive, x),
  role: (role, positive, x, y) => roleSubterm(t, role, positive, x, y),
});

/** The clauses that say `x ∈ set`, or `x ∉ set` if not `positive`. */
export function unfoldSet(t: Translation, set: SetTerm, positive: boolean, x: Argument): Cnf {
  switch (set.kind) {
    case 'name':
      return unit(positive, t.vocabulary.name(set.domain === 'value' ? 'datatype' : 'concept', set.name), [x]);
    case 'top':
    case 'bottom':
      return truth((set.kind === 'top') === positive);
    case 'not':
      return unfoldSet(t, set.operand, !positive, x);
    case 'datatype':
      return unit(positive, dataPredicate(t, set), [x]);
    case 'and':
    case 'or':
      if (isClosedRange(set)) return unit(positive, dataPredicate(t, set), [x]);
      return t.combine(
        (set.kind === 'and') === positive,
        (set.kind === 'and' && !positive && !t.skolemise ? absorbed(set.operands) : set.operands).map((operand) =>
          setSubterm(t, operand, positive, x),
        ),
      );
    case 'oneOf':
      if (isClosedRange(set)) return unit(positive, dataPredicate(t, set), [x]);
      return t.combine(
        !positive,
        set.members.map((member) => equality(positive, x, t.vocabulary.constant(member))),
      );
    case 'self':
      return unfoldRole(t, set.role, positive, x, x);
    case 'some':
      return positive
        ? atLeast(unfolding(t), 1, set.role, set.filler, x)
        : atMost(unfolding(t), 0, set.role, set.filler, x);
    case 'only': {
      const filler = complementOf(set.filler);
      return positive ? atMost(unfolding(t), 0, set.role, filler, x) : atLeast(unfolding(t), 1, set.role, filler, x);
    }
    case 'atLeast':
      return positive
        ? atLeast(unfolding(t), set.count, set.role, set.filler, x)
        : atMost(unfolding(t), set.count - 1, set.role, set.filler, x);
    case 'atMost':
      return positive
        ? atMost(unfolding(t), set.count, set.role, set.filler, x)
        : atLeast(unfolding(t), set.count + 1, set.role, set.filler, x);
    case 'exactly': {
      const bounds: SetTerm[] = [
        { ...set, kind: 'atLeast' },
        { ...set, kind: 'atMost' },
      ];
      return unfoldSet(t, { kind: 'and', operands: bounds }, positive, x);
    }
  }
}

/** The clauses that say `⟨x, y⟩ ∈ role`, or `⟨x, y⟩ ∉ role` if not `positive`. */
export function unfoldRole(t: Translation, role: RoleTerm, positive: boolean, x: Argument, y: Argument): Cnf {
  const ends = (from?: SetTerm, to?: SetTerm): Subterm[] => [
    ...(from ? [setSubterm(t, from, positive, x)] : []),
    ...(to ? [setSubterm(t, to, positive, y)] : []),
  ];
  switch (role.kind) {
    case 'name':
      return unit(positive, t.vocabulary.name(role.range === 'value' ? 'datarole' : 'role', role.name), [x, y]);
    case 'universal':
      return truth(positive);
    case 'inverse':
      return unfoldRole(t, role.operand, positive, y, x);
    case 'not':
      return unfoldRole(t, role.operand, !positive, x, y);
    case 'and':
    case 'or':
      return t.combine(
        (role.kind === 'and') === positive,
        role.operands.map((operand) => roleSubterm(t, operand, positive, x, y)),
      );
    case 'restricted':
      return t.combine(positive, [roleSubterm(t, role.operand, positive, x, y), ...ends(role.from, role.to)]);
    case 'identity':
      return t.combine(positive, [equality(positive, x, y), ...ends(role.concept)]);
    case 'product':
      return t.combine(positive, ends(role.from, role.to));
  }
}

/** A data type with no free name can be evaluated on a value, and so stays one atom however it is built. */
function isClosedRange(set: SetTerm): boolean {
  switch (set.kind) {
    case 'not':
      return isClosedRange(set.operand);
    case 'and':
    case 'or':
      return set.operands.every(isClosedRange);
    case 'oneOf':
      return set.domain === 'value' && !set.members.some((member) => member.kind === 'literal' && isOpaque(member));
    default:
      return set.kind !== 'name' && domainOf(set) === 'value';
  }
}

export function dataPredicate(t: Translation, range: SetTerm): number {
  return t.vocabulary.predicate(JSON.stringify(range), () => {
    noteWrittenValues(t, range);
    return { kind: 'data', range };
  });
}

function noteWrittenValues(t: Translation, range: SetTerm): void {
  if (range.kind === 'oneOf') for (const member of range.members) t.vocabulary.constant(member);
  else if (range.kind === 'not') noteWrittenValues(t, range.operand);
  else if (range.kind === 'and' || range.kind === 'or') for (const part of range.operands) noteWrittenValues(t, part);
}
