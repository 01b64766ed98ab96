/**
 * The order in which a join matches a rule's patterns, by the rule of Datalog engines that a bound argument makes a
 * match cheaper (Ullman, Principles of database and knowledge-base systems, volume 2, 1989). Plans are made on first use.
 *
 * Invariant: only a stored atom of the body, or a built-in that can be computed, binds a variable.
 */
import { type Argument, isVariable, type Predicate } from '../../clauses/clause.ts';
import { computesValues, givesParts } from '../../clauses/domain.ts';
import { joinOrder } from '../join-order.ts';
import { GaveUp, MOST } from './limits.ts';
import type { Pattern, Plan, Rule } from './rule.ts';

/** The order in which to match a rule once the variables among `given` are bound. */
export function planFor(rule: Rule, given: readonly Argument[], predicates: readonly Predicate[]): Plan {
  const variables = given.filter(isVariable);
  const key = variables.join();
  let plan = rule.plans.get(key);
  if (!plan) {
    plan = makePlan(rule, variables, predicates);
    rule.plans.set(key, plan);
  }
  return plan;
}

function makePlan(
  { patterns, variableCount }: Rule,
  given: readonly Argument[],
  predicates: readonly Predicate[],
): Plan {
  // A join recurses once for each variable.
  if (variableCount > MOST.variables) throw new GaveUp(`a clause has more than ${MOST.variables} variables`);
  /** Lower is better: follow an edge, compute, scan a set, scan a role, take a value apart, and only then scan a whole domain. */
  const cost = ({ head, access, args, predicate, silent }: Pattern, isKnown: (arg: Argument) => boolean): number => {
    if (head || access === 'tested') return Number.POSITIVE_INFINITY;
    if (access === 'builtIn') {
      if (computesValues(predicates[predicate]) && args.slice(1).every(isKnown)) return 2;
      return givesParts(predicates[predicate]) && isKnown(args[0]) ? 4.5 : Number.POSITIVE_INFINITY;
    }
    if (args.length === 2 && args.some(isKnown)) return isKnown(args[0]) ? 0 : 1;
    return silent ? 5 : 2 + args.length;
  };
  return joinOrder(patterns, given, cost).map(({ checks, binder, knows }) => ({
    // The body comes first: an absent atom of it ends the match before any atom of the head is made.
    checks: [...checks.filter((i) => !patterns[i].head), ...checks.filter((i) => patterns[i].head)],
    binder,
    knows: knows.length === 1 ? [knows[0], false] : knows,
  }));
}
