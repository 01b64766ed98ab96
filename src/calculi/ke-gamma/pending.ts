/** What a KEγ branch has yet to do. */

import {
  type Clause,
  complement,
  type Demand,
  disjunctsOf,
  domainOfElement,
  EQUALITY,
  instantiate,
  isVariable,
  type Literal,
} from '../../clauses/clause.ts';
import { Undecided } from '../../logic/data/index.ts';
import { instanceOf } from '../../tableau/procedures/ground.ts';
import type { ClauseLine, State, Stated } from './state.ts';
import { LIMITS } from './universe.ts';
import { typesOf, unknownValues, valuesIn } from './values.ts';

export interface Instance {
  readonly line: ClauseLine;
  readonly tau: readonly number[];
}

export const disjunctsUnder = ({ line, tau }: Instance): Literal[] => instanceOf(line.formula, tau);

/**
 * The instances of which no disjunct `passes`, in the paper's order. Each disjunct is looked at as soon as its last
 * variable is bound, so that one that passes rules out every τ that begins alike. Throws `Undecided` if they are many.
 */
export function* instancesFailing(state: State, passes: (disjunct: Literal) => boolean): Generator<Instance> {
  const { representatives, elements } = state;
  let work = 0;
  for (const line of state.clauses) {
    const clause = line.formula;
    const ranges = clause.variables.map(({ domain }) =>
      representatives.filter((x) => domainOfElement(elements[x]) === domain),
    );
    // Among more interchangeable variables than elements, two are always equal.
    if (clause.counted && clause.counted > ranges[ranges.length - 1].length) continue;
    const boundAt = Array.from({ length: ranges.length + 1 }, (): Literal[] => []);
    for (const literal of disjunctsOf(clause)) {
      boundAt[Math.max(0, ...literal.args.filter(isVariable).map((x) => ~x + 1))].push(literal);
    }
    const stack: number[][] = [[]];
    for (let tau = stack.pop(); tau; tau = stack.pop()) {
      const bound = tau;
      work += 1 + boundAt[bound.length].length;
      if (work > LIMITS.work) throw new Undecided('the clauses have too many instances to go through by hand');
      if (boundAt[bound.length].some((literal) => passes(instantiate(literal, bound)))) continue;
      if (bound.length === ranges.length) yield { line, tau: bound };
      else for (const element of ranges[bound.length].toReversed()) stack.push([...bound, element]);
    }
  }
}

export function demandOf(state: State, { positive, predicate }: Literal): Demand | undefined {
  const helper = state.predicates[predicate];
  return positive && helper.kind === 'helper' ? helper.demand : undefined;
}

/** The demands for which the branch's model has too few successors, the oldest first. */
export function unmetDemands(state: State): Stated[] {
  const { representatives, elements } = state;
  return state.literals.filter(({ literal }) => {
    const demand = demandOf(state, literal);
    const fits = (y: number): boolean =>
      domainOfElement(elements[y]) === demand?.domain &&
      demand.body.every((part) => state.holds(instantiate(part, [literal.args[0], y])));
    return demand && representatives.filter(fits).length < demand.count;
  });
}

/** Whether a line is false whatever the branch: `a ≠ a`, `17 ∈ xsd:string`, the empty clause. */
export function isAbsurd(state: State, clause: Clause): boolean {
  const isGround = ({ args }: Literal): boolean => !args.some(isVariable);
  return !clause.counted && clause.literals.every((literal) => isGround(literal) && state.evaluate(literal) === false);
}

export type TowardsClash =
  { readonly close: readonly Stated['line'][] } | { readonly premise: Stated; readonly conclusion: Literal };

/** If the branch can be closed with no more than σ, the next step towards that. */
export function towardsClash(state: State): TowardsClash | undefined {
  const { literals, elements, equalities } = state;
  const absurd = state.lines.find(({ formula }) => 'literals' in formula && isAbsurd(state, formula));
  if (absurd) return { close: [absurd] };
  for (const { literal, line } of literals) {
    const denial = state.lineOf(complement(literal));
    if (denial) return { close: [line, denial] };
  }
  for (const premise of equalities.isEmpty ? [] : literals.toReversed()) {
    const { literal } = premise;
    if (state.evaluate(state.sigma(literal)) === false) return { premise, conclusion: state.sigma(literal) };
    const denial = state.alike(complement(literal));
    if (denial) return { premise, conclusion: complement(denial.literal) };
    if (literal.predicate !== EQUALITY || !literal.positive) continue;
    const values = equalities.classOf(literal.args[0]).filter((x) => elements[x].kind === 'value');
    if (values.length > 1) return { premise, conclusion: { ...literal, args: values.slice(0, 2) } };
  }
  for (const element of unknownValues(state)) {
    const types = typesOf(state, element);
    if (valuesIn(state, types, 1).length > 0) continue;
    const premise = types.find(({ literal }) => !state.lineOf(state.sigma(literal)));
    if (premise) return { premise, conclusion: state.sigma(premise.literal) };
    return { close: types.filter(({ literal }) => literal.args[0] === element).map(({ line }) => line) };
  }
  return undefined;
}
