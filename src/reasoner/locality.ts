/** Syntactic locality (Cuenca Grau and others, "Modular reuse of ontologies"), extended to formulas and Boolean roles. */
import type { Axiom, Formula } from '../logic/axioms.ts';
import type { Name, RoleTerm, SetTerm } from '../logic/terms.ts';

/** Whether a term holds of everything (true) or of nothing (false); undefined if that depends on the model. */
type Extent = boolean | undefined;

type Reading = (name: Name) => Extent;

const not = (extent: Extent): Extent => (extent === undefined ? undefined : !extent);
const or = (extents: readonly Extent[]): Extent => not(and(extents.map(not)));

function and(extents: readonly Extent[]): Extent {
  if (extents.includes(false)) return false;
  return extents.includes(undefined) ? undefined : true;
}

const allAlike = (extents: readonly Extent[]): boolean => and(extents) === true || or(extents) === false;
const atMostOneInhabited = (extents: readonly Extent[]): boolean => extents.filter((each) => each !== false).length < 2;

/**
 * An axiom is local when it holds in every interpretation that makes some names empty, or full, as `reading` says.
 * The test is syntactic, so it may answer no for an axiom that is local, but never the other way round.
 */
export function isLocal(axiom: Axiom, reading: Reading): boolean {
  const set = (term: SetTerm): Extent => ofSet(term, reading);
  const role = (term: RoleTerm): Extent => ofRole(term, reading);
  switch (axiom.kind) {
    case 'inclusion':
      return set(axiom.sub) === false || set(axiom.sup) === true;
    case 'equivalence':
      return allAlike(axiom.sets.map(set));
    case 'disjointness':
      return atMostOneInhabited(axiom.sets.map(set));
    case 'disjointUnion': {
      const parts = axiom.parts.map(set);
      return atMostOneInhabited(parts) && allAlike([set(axiom.union), or(parts)]);
    }
    case 'roleInclusion':
      return and(axiom.chain.map(role)) === false || role(axiom.sup) === true;
    case 'roleEquivalence':
      return allAlike(axiom.roles.map(role));
    case 'roleDisjointness':
      return atMostOneInhabited(axiom.roles.map(role));
    case 'characteristic':
      if (axiom.characteristic === 'Sym' || axiom.characteristic === 'Tra') return role(axiom.role) !== undefined;
      return role(axiom.role) === (axiom.characteristic === 'Ref');
    case 'domain':
    case 'range':
      return role(axiom.role) === false || set(axiom.set) === true;
    case 'same':
    case 'different':
      return false;
    case 'key':
      return and([set(axiom.concept), ...axiom.roles.map(role)]) === false;
    case 'formula':
      return ofFormula(axiom.formula, reading) === true;
  }
}

function ofSet(set: SetTerm, reading: Reading): Extent {
  switch (set.kind) {
    case 'name':
      // A literal belongs to its own data type, which so cannot be taken to be empty.
      return set.domain === 'value' ? undefined : reading(set.name);
    case 'top':
    case 'bottom':
      return set.kind === 'top';
    case 'datatype':
    case 'oneOf':
      return undefined;
    case 'not':
      return not(ofSet(set.operand, reading));
    case 'and':
    case 'or':
      return (set.kind === 'and' ? and : or)(set.operands.map((operand) => ofSet(operand, reading)));
    case 'self':
      return ofRole(set.role, reading);
    case 'only':
      return or([not(ofRole(set.role, reading)), ofSet(set.filler, reading)]);
    default: {
      const some = and([ofRole(set.role, reading), ofSet(set.filler, reading)]);
      const atLeast = (count: number): Extent => (count === 0 ? true : count > 1 && some ? undefined : some);
      if (!('count' in set)) return some;
      if (set.kind === 'atLeast') return atLeast(set.count);
      const atMost = not(atLeast(set.count + 1));
      return set.kind === 'atMost' ? atMost : and([atLeast(set.count), atMost]);
    }
  }
}

function ofRole(role: RoleTerm, reading: Reading): Extent {
  const end = (set?: SetTerm): Extent => (set ? ofSet(set, reading) : true);
  switch (role.kind) {
    case 'name':
      return reading(role.name);
    case 'universal':
      return true;
    case 'inverse':
      return ofRole(role.operand, reading);
    case 'not':
      return not(ofRole(role.operand, reading));
    case 'and':
    case 'or':
      return (role.kind === 'and' ? and : or)(role.operands.map((operand) => ofRole(operand, reading)));
    case 'restricted':
      return and([ofRole(role.operand, reading), end(role.from), end(role.to)]);
    case 'identity':
      return and([end(role.concept), undefined]);
    case 'product':
      return and([end(role.from), end(role.to)]);
  }
}

function ofFormula(formula: Formula, reading: Reading): Extent {
  const of = (part: Formula): Extent => ofFormula(part, reading);
  switch (formula.kind) {
    case 'member':
      return ofSet(formula.set, reading);
    case 'related':
      return ofRole(formula.role, reading);
    case 'proposition':
      return reading(formula.name);
    case 'equal':
    case 'builtIn':
      return undefined;
    case 'not':
      return not(of(formula.operand));
    case 'and':
    case 'or':
      return (formula.kind === 'and' ? and : or)(formula.operands.map(of));
    case 'implies':
      return or([not(of(formula.left)), of(formula.right)]);
    case 'iff': {
      const [left, right] = [of(formula.left), of(formula.right)];
      return left === undefined || right === undefined ? undefined : left === right;
    }
    // A `safe` variable may have nothing to range over, so each quantifier is settled in one direction only.
    case 'forall':
      return or([of(formula.body), undefined]);
    case 'exists':
      return and([of(formula.body), undefined]);
  }
}
