/**
 * Orders a join greedily, so that each pattern is matched with as many of its arguments known as may be: the "bound is
 * easier" rule of Datalog engines (Ullman, Principles of database and knowledge-base systems, volume 2, 1989).
 *
 * Invariant: a plan looks up or enumerates each pattern once, and binds each variable before it is read.
 */
import { type Argument, isVariable, type Predicate } from '../../clauses/clause.ts';
import { computesValues, givesParts } from '../../clauses/domain.ts';
import { NONE } from '../triples.ts';
import { GaveUp, MOST } from './limits.ts';
import type { Pattern, Plan, Rule, Stage } from './rule.ts';

/** The order in which to match a rule once the variables among `given` are bound. */
export function planFor(rule: Rule, given: readonly Argument[], predicates: readonly Predicate[]): Plan {
  const variables = given.filter(isVariable);
  const key = variables.join();
  let plan = rule.plans.get(key);
  if (!plan) {
    plan = makePlan(rule, new Set(variables), predicates);
    rule.plans.set(key, plan);
  }
  return plan;
}

function makePlan({ patterns, variableCount }: Rule, bound: Set<Argument>, predicates: readonly Predicate[]): Plan {
  if (variableCount > MOST.variables) throw new GaveUp(`a clause has more than ${MOST.variables} variables`);
  const isKnown = (arg: Argument): boolean => !isVariable(arg) || bound.has(arg);
  /** Lower is better: compute, follow an edge, scan a set, scan a role, take a value apart, and only then scan a whole domain. */
  const cost = ({ head, access, args, predicate, silent }: Pattern): number => {
    if (head || access === 'tested') return Number.POSITIVE_INFINITY;
    if (access === 'builtIn') {
      if (computesValues(predicates[predicate]) && args.slice(1).every(isKnown)) return 2;
      return givesParts(predicates[predicate]) && isKnown(args[0]) ? 4.5 : Number.POSITIVE_INFINITY;
    }
    if (args.length === 2 && args.some(isKnown)) return isKnown(args[0]) ? 0 : 1;
    return silent ? 5 : 2 + args.length;
  };

  const stages: Stage[] = [];
  let remaining = [...patterns.keys()];
  for (;;) {
    const ready = remaining.filter((i) => patterns[i].args.every(isKnown));
    const checks = [...ready.filter((i) => !patterns[i].head), ...ready.filter((i) => patterns[i].head)];
    remaining = remaining.filter((i) => !patterns[i].args.every(isKnown));
    if (remaining.length === 0) return [...stages, { checks, binder: NONE, knows: [true, true] }];
    const binder = remaining.reduce((best, i) => (cost(patterns[i]) < cost(patterns[best]) ? i : best));
    const { args } = patterns[binder];
    stages.push({
      checks,
      binder,
      knows: [isKnown(args[0]), args.length > 1 && isKnown(args[1]), ...args.slice(2).map(isKnown)],
    });
    remaining = remaining.filter((i) => i !== binder);
    for (const arg of args) bound.add(arg);
  }
}
