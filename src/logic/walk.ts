import type { Axiom, Formula } from './axioms.ts';
import type { Signature } from './knowledge-base.ts';
import { memoize } from './memoize.ts';
import { individual, type Name, type RoleTerm, type SetTerm, type Sort, type Term, type Variable } from './terms.ts';

export interface Visitor {
  set?(set: SetTerm): unknown;
  role?(role: RoleTerm): unknown;
  term?(term: Term): unknown;
  formula?(formula: Formula): unknown;
}

export const SORTS: readonly Sort[] = ['individual', 'concept', 'role', 'datarole', 'datatype', 'proposition'];

/** Visits every subterm, in written order. */
export function visitAxiom(axiom: Axiom, visitor: Visitor): void {
  const sets = (all: readonly SetTerm[]): void => {
    for (const set of all) visitSet(set, visitor);
  };
  const roles = (all: readonly RoleTerm[]): void => {
    for (const role of all) visitRole(role, visitor);
  };
  if (axiom.kind === 'formula') visitFormula(axiom.formula, visitor);
  else if (axiom.kind === 'inclusion') sets([axiom.sub, axiom.sup]);
  else if (axiom.kind === 'disjointUnion') sets([axiom.union, ...axiom.parts]);
  else if (axiom.kind === 'roleInclusion') roles([...axiom.chain, axiom.sup]);
  else if ('individuals' in axiom) for (const name of axiom.individuals) visitor.term?.(individual(name));
  else {
    if ('concept' in axiom) sets([axiom.concept]);
    if ('roles' in axiom) roles(axiom.roles);
    if ('role' in axiom) roles([axiom.role]);
    if ('sets' in axiom) sets(axiom.sets);
    if ('set' in axiom) sets([axiom.set]);
  }
}

function visitSet(set: SetTerm, visitor: Visitor): void {
  visitor.set?.(set);
  if ('operand' in set) visitSet(set.operand, visitor);
  if ('operands' in set) for (const operand of set.operands) visitSet(operand, visitor);
  if ('members' in set) for (const member of set.members) visitor.term?.(member);
  if ('role' in set) visitRole(set.role, visitor);
  if ('filler' in set) visitSet(set.filler, visitor);
}

function visitRole(role: RoleTerm, visitor: Visitor): void {
  visitor.role?.(role);
  if ('operand' in role) visitRole(role.operand, visitor);
  if ('operands' in role) for (const operand of role.operands) visitRole(operand, visitor);
  if (role.kind === 'identity') visitSet(role.concept, visitor);
  if (role.kind !== 'restricted' && role.kind !== 'product') return;
  if (role.from) visitSet(role.from, visitor);
  if (role.to) visitSet(role.to, visitor);
}

function visitFormula(formula: Formula, visitor: Visitor): void {
  visitor.formula?.(formula);
  for (const term of termsOf(formula)) visitor.term?.(term);
  if (formula.kind === 'member') visitSet(formula.set, visitor);
  else if (formula.kind === 'related') visitRole(formula.role, visitor);
  else for (const part of subformulasOf(formula)) visitFormula(part, visitor);
}

export function termsOf(formula: Formula): readonly Term[] {
  if (formula.kind === 'member') return [formula.element];
  if (formula.kind === 'related') return [formula.subject, formula.object];
  if (formula.kind === 'equal') return [formula.left, formula.right];
  return formula.kind === 'builtIn' ? formula.args : [];
}

function subformulasOf(formula: Formula): readonly Formula[] {
  if (formula.kind === 'implies' || formula.kind === 'iff') return [formula.left, formula.right];
  if ('operands' in formula) return formula.operands;
  if ('operand' in formula) return [formula.operand];
  return 'body' in formula ? [formula.body] : [];
}

/** In order of first appearance. */
export function freeVariables(formula: Formula): Variable[] {
  const free = new Map<string, Variable>();
  const walk = (part: Formula, bound: ReadonlySet<string>): void => {
    for (const term of termsOf(part)) {
      if (term.kind === 'variable' && !bound.has(term.name)) free.set(term.name, term);
    }
    const inside = 'variables' in part ? new Set([...bound, ...part.variables.map(({ name }) => name)]) : bound;
    for (const inner of subformulasOf(part)) walk(inner, inside);
  };
  walk(formula, new Set());
  return [...free.values()];
}

/** Collects names by sort, in order of first appearance. */
export class SignatureBuilder {
  private readonly names = Object.fromEntries(SORTS.map((sort) => [sort, new Set()])) as Record<Sort, Set<Name>>;
  private readonly visitor: Visitor = {
    term: (term) => term.kind === 'individual' && this.declare('individual', term.name),
    set: (set) => set.kind === 'name' && this.declare(set.domain === 'value' ? 'datatype' : 'concept', set.name),
    role: (role) => role.kind === 'name' && this.declare(role.range === 'value' ? 'datarole' : 'role', role.name),
    formula: (formula) => formula.kind === 'proposition' && this.declare('proposition', formula.name),
  };

  declare(sort: Sort, name: Name): void {
    this.names[sort].add(name);
  }

  add(axiom: Axiom): void {
    visitAxiom(axiom, this.visitor);
  }

  build(): Signature {
    return Object.fromEntries(SORTS.map((sort) => [sort, [...this.names[sort]]])) as Record<Sort, Name[]>;
  }
}

/** The names of `base`, then those that the axioms add. */
export function signatureOf(axioms: Iterable<Axiom>, base?: Signature): Signature {
  const builder = new SignatureBuilder();
  for (const sort of SORTS) for (const name of base?.[sort] ?? []) builder.declare(sort, name);
  for (const axiom of axioms) builder.add(axiom);
  return builder.build();
}

const indexOf = memoize((signature: Signature) => SORTS.map((sort) => new Set(signature[sort])));

/** The sorts that a name has in a signature, in the order of `SORTS`. */
export function sortsIn(signature: Signature, name: Name): Sort[] {
  const index = indexOf(signature);
  return SORTS.filter((_, i) => index[i].has(name));
}
