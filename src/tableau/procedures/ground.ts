/** Ground literals and instances, as every KEγ on clauses reads them: the procedures, `paper/` and `calculi/ke-gamma/`. */
import {
  type Clause,
  type ClauseSet,
  disjunctsOf,
  domainOfElement,
  EQUALITY,
  instantiate,
  type Literal,
  NAMED,
} from '../../clauses/clause.ts';
import { evaluate } from '../../clauses/evident.ts';
import type { Domain } from '../../logic/terms.ts';

/** The paper's σ: where it sends the elements that it moves. */
export type Sigma = ReadonlyMap<number, number>;

export const isGroundLiteral = ({ variables, literals }: Clause): boolean =>
  variables.length === 0 && literals.length === 1;

export const isEquality = ({ positive, predicate }: Literal): boolean => positive && predicate === EQUALITY;

/** `x = y` and `y = x` are one literal, which is written with the lesser element first. */
export function oriented(literal: Literal): Literal {
  const { predicate, args } = literal;
  return predicate === EQUALITY && args[0] > args[1] ? { ...literal, args: args.toReversed() } : literal;
}

/** Equal exactly for the same literal. */
export function literalKey(literal: Literal): string {
  return `${literal.positive ? '+' : '-'}${literal.predicate}(${oriented(literal).args})`;
}

/** β₁τ, …, βₙτ. An instance is a set: a repeated disjunct counts once. */
export function instanceOf(clause: Clause, tau: readonly number[]): Literal[] {
  const disjuncts = disjunctsOf(clause).map((literal) => instantiate(literal, tau));
  return [...new Map(disjuncts.map((literal) => [literalKey(literal), literal])).values()];
}

export function substitute(literal: Literal, sigma: Sigma): Literal {
  return { ...literal, args: literal.args.map((element) => sigma.get(element) ?? element) };
}

/**
 * True if a literal counts as being on every branch, as `x = x` does, and false if its complement does. The domain is
 * fixed, so an individual that has no name now never gets one.
 */
export function evidentTruth({ predicates, elements }: ClauseSet, literal: Literal): boolean | undefined {
  return evaluate(literal, predicates, elements) ?? (literal.predicate === NAMED ? !literal.positive : undefined);
}

/** The paper's Var₀(φ), parted into what a variable for individuals and one for data values ranges over. */
export function domainsOf({ elements }: ClauseSet): Readonly<Record<Domain, readonly number[]>> {
  const domains: Record<Domain, number[]> = { individual: [], value: [] };
  for (const [i, element] of elements.entries()) domains[domainOfElement(element)].push(i);
  return domains;
}

/** Every way of choosing one item from each list, the last varying fastest. */
export function choices<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>((begun, list) => begun.flatMap((each) => list.map((item) => [...each, item])), [[]]);
}
