/**
 * Large numbers, by arithmetic in place of thousands of witnesses (after Faddoul and Haarslev, Algebraic tableau
 * reasoning for the description logic SHOQ, 2010). A demand for many witnesses begins with one *proxy*. Where no
 * multiplicities of an element's neighbours meet its bounds, the search begins again with a lemma that calls for a
 * neighbour of a new kind, as in column generation; or, failing that, with twice the proxies.
 *
 * Invariant: δ on some of a demand's witnesses is still δ, and each lemma follows from the bounds that it names, which
 * the checker verifies. There are finitely many lemmas and doublings, so the search begins again finitely often.
 */
import { type Domain, top } from '../../logic/terms.ts';
import {
  type Clause,
  type ClauseSet,
  type CountingLemma,
  complement,
  type Demand,
  distinct,
  type Limit,
  type Literal,
  type Predicate,
  QUESTION,
} from '../clause.ts';
import { X, Y } from '../normal/definitions.ts';
import { TUNING } from '../tuning.ts';
import { subscript } from '../vocabulary.ts';
import type { UpperBound } from './bounds.ts';

const demandOf = (predicate: Predicate): Demand | undefined =>
  predicate.kind === 'helper' ? predicate.demand : undefined;

/** The most individuals that one demand asks for. */
export const largestDemand = ({ predicates }: ClauseSet): number =>
  predicates
    .map(demandOf)
    .reduce((most, each) => (each?.domain === 'individual' ? Math.max(most, each.count) : most), 0);

/** Gives one proxy to each demand for more than `few` neighbours in one of the domains. */
export function withProxies(
  clauseSet: ClauseSet,
  domains: readonly Domain[],
  few: number = TUNING.fewWitnesses,
): ClauseSet {
  return changeProxies(clauseSet, ({ count, domain, body }) =>
    count > few && domains.includes(domain) && body[0]?.args.length === 2 ? 1 : undefined,
  );
}

/** Doubles the proxies of some demands. One that would have as many as it asks for gets its witnesses instead. */
export function withMoreProxies(clauseSet: ClauseSet, demands: readonly number[]): ClauseSet {
  return changeProxies(clauseSet, ({ count, proxies }, predicate) => {
    if (!proxies || !demands.includes(predicate)) return proxies;
    return 2 * proxies < count ? 2 * proxies : undefined;
  });
}

function changeProxies(
  clauseSet: ClauseSet,
  proxiesOf: (demand: Demand, predicate: number) => number | undefined,
): ClauseSet {
  const predicates = clauseSet.predicates.map((each, predicate) => {
    const demand = demandOf(each);
    const proxies = demand && proxiesOf(demand, predicate);
    return demand && proxies !== demand.proxies ? { ...each, demand: { ...demand, proxies } } : each;
  });
  return predicates.every((each, i) => each === clauseSet.predicates[i]) ? clauseSet : { ...clauseSet, predicates };
}

/**
 * Adds the lemma that an element under these bounds has a neighbour in *surplus*: one with more weight of demands that
 * it meets than of upper bounds that count it. So `≥200 p ⊓ ≥300 q ⊓ ≤499 r` needs a neighbour that is in both p and
 * q, or in one and not in r. Undefined if that takes too many clauses, or is known already.
 */
export function withLemma(
  clauseSet: ClauseSet,
  lower: CountingLemma['lower'],
  upper: readonly { readonly bound: UpperBound; readonly weight: number }[],
): ClauseSet | undefined {
  const { predicates, countingLemmas = [] } = clauseSet;
  const demands = lower.map(({ demand }) => demandOf(predicates[demand]) as Demand);
  const [{ domain }] = demands;
  const conditions = atLeast(
    upper.reduce((sum, { weight }) => sum + weight, 1),
    [
      ...lower.map(({ weight }, i) => ({ weight, cnf: demands[i].body.map((literal) => [literal]) })),
      ...upper.map(({ weight, bound }) => ({ weight, cnf: [bound.template] })),
    ],
  );
  if (!conditions) return undefined;

  const [surplus, demand] = [predicates.length, predicates.length + 1];
  const edge: Literal = { positive: true, predicate: surplus, args: [X, Y] };
  const role = { kind: 'name', range: domain, name: `surplus${subscript(countingLemmas.length + 1)}` } as const;
  const helpers: Predicate[] = [
    { kind: 'helper', arity: 2, meaning: { kind: 'role', role } },
    {
      kind: 'helper',
      arity: 1,
      meaning: { kind: 'set', set: { kind: 'some', role, filler: top(domain) } },
      demand: { count: 1, domain, body: [edge] },
    },
  ];
  const limits = upper.map(({ bound, weight }) => ({ limit: bound.limit as Limit, weight }));
  const sources = limits.flatMap(({ limit }) => (limit.kind === 'clause' ? limit.clause : []));
  const [statement = QUESTION, ...alsoFrom] = sources.flatMap((each) => [each.statement, ...(each.alsoFrom ?? [])]);
  const variables = [
    { name: 'z', domain: 'individual' },
    { name: domain === 'value' ? 'v' : 'w', domain },
  ] as const;
  const premises = [
    ...lower.map((each): Literal => ({ positive: false, predicate: each.demand, args: [X] })),
    ...upper.flatMap(({ bound }) => bound.unless),
  ];
  const clause = (literals: readonly Literal[], arity: number): Clause => ({
    variables: variables.slice(0, arity),
    literals: distinct(literals).sort((a, b) => Number(a.positive) - Number(b.positive)),
    statement,
    alsoFrom,
  });
  const clauses = [
    clause([...premises, { positive: true, predicate: demand, args: [X] }], 1),
    ...conditions.map((literals) => clause([complement(edge), ...literals], 2)),
  ];
  const key = JSON.stringify([premises, conditions]);
  if (countingLemmas.some((each) => each.key === key)) return undefined;
  return {
    ...clauseSet,
    predicates: [...predicates, ...helpers],
    clauses: [...clauseSet.clauses, ...clauses],
    countingLemmas: [...countingLemmas, { lower, upper: limits, demand, clauses, key }],
  };
}

interface Weighted {
  readonly weight: number;
  readonly cnf: readonly (readonly Literal[])[];
}

/** The clauses that say that the true terms weigh at least `least`: of any that cannot all be spared, one is true. */
function atLeast(least: number, terms: readonly Weighted[]): Literal[][] | undefined {
  const sorted = terms.toSorted((a, b) => b.weight - a.weight);
  const from = sorted.map((_, i) => sorted.slice(i).reduce((sum, { weight }) => sum + weight, 0));
  const clauses: Literal[][] = [];
  let steps = TUNING.lemmaClauses * terms.length;
  const extend = (clause: Literal[], next: number, spare: number): boolean => {
    if (spare < 0) return clauses.push(clause) <= TUNING.lemmaClauses;
    for (let i = next; i < sorted.length && from[i] > spare; i++) {
      for (const literals of sorted[i].cnf) {
        const longer = distinct([...clause, ...literals]);
        const isTautology = distinct(longer.map((each) => ({ ...each, positive: true }))).length < longer.length;
        if (--steps < 0 || !(isTautology || extend(longer, i + 1, spare - sorted[i].weight))) return false;
      }
    }
    return true;
  };
  return extend([], 0, from[0] - least) ? clauses : undefined;
}
