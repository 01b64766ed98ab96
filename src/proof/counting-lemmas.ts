/**
 * Verifies the lemmas that the search adds about large numbers, by arithmetic alone.
 *
 * Give each neighbour of x the weight of the demands that it meets, less that of the limits that count it. Over all the
 * neighbours, this adds up to at least the weighted demands less the weighted limits. If that is positive, some
 * neighbour has a positive weight. The lemma's role is read as "has a positive weight", and its demand as "has such a
 * neighbour". Nothing else mentions the two, so a model of the other clauses becomes a model of the lemma's too.
 */
import {
  type Argument,
  type Clause,
  type ClauseSet,
  type CountingLemma,
  complement,
  type Demand,
  domainOfElement,
  EQUALITY,
  isVariable,
  type Limit,
  type Literal,
} from '../clauses/clause.ts';
import { valuesOf } from '../logic/data/index.ts';
import { type Domain, type SetTerm, top } from '../logic/terms.ts';
import { keyOf } from './congruence.ts';
import { ensure } from './fault.ts';

/** The element and its neighbour. */
const [X, Y] = [~0, ~1];

/** Unless a literal of `unless` holds of X, at most `most` elements Y falsify all of `escapes`. */
interface Bound {
  readonly most: number;
  readonly escapes: readonly Literal[];
  readonly unless: readonly Literal[];
}

export function checkCountingLemmas(clauseSet: ClauseSet): void {
  for (const lemma of clauseSet.countingLemmas ?? []) checkLemma(clauseSet, lemma);
}

function checkLemma(clauseSet: ClauseSet, lemma: CountingLemma): void {
  const demandOf = (predicate: number): Demand => {
    const meaning = clauseSet.predicates[predicate];
    ensure(meaning?.kind === 'helper' && meaning.demand && meaning.arity === 1, 'a counting lemma lacks a demand');
    return meaning.demand;
  };
  const { count, domain, body } = demandOf(lemma.demand);
  const [edge] = body;
  ensure(count === 1 && body.length === 1 && `${edge.args}` === `${[X, Y]}`, 'a counting lemma asks for too much');
  const lower = lemma.lower.map(({ demand, weight }) => ({ ...demandOf(demand), predicate: demand, weight }));
  const wanted = sum(lower.map((each) => each.weight * each.count));
  const upper = lemma.upper.map(({ limit, weight }) => ({ ...boundOf(clauseSet, limit, domain, wanted), weight }));
  ensure(
    lower.every((each) => each.domain === domain) &&
      [...lower, ...upper].every(({ weight }) => Number.isInteger(weight) && weight > 0) &&
      Number.isSafeInteger(wanted) &&
      wanted > sum(upper.map((each) => each.weight * each.most)),
    'the numbers of a counting lemma do not add up',
  );

  const isOwn = ({ predicate }: Pick<Literal, 'predicate'>): boolean =>
    predicate === lemma.demand || predicate === edge.predicate;
  const others = [
    ...clauseSet.clauses.flatMap((clause) => (lemma.clauses.includes(clause) ? [] : clause.literals)),
    ...clauseSet.predicates.flatMap(
      (each, i) => (each.kind === 'helper' && i !== lemma.demand && each.demand?.body) || [],
    ),
    ...lower,
    ...upper.flatMap(({ escapes, unless }) => [...escapes, ...unless]),
  ];
  const isNew = clauseSet.predicates[edge.predicate].kind === 'helper' && !others.some(isOwn);
  ensure(isNew, 'the helpers of a counting lemma are not its own');

  for (const { variables, literals, counted } of lemma.clauses) {
    const keys = new Set(literals.map(keyOf));
    const has = (literal: Literal): boolean => keys.has(keyOf(literal));
    const callsForNeighbour =
      has({ positive: true, predicate: lemma.demand, args: [X] }) &&
      lower.every(({ predicate }) => has({ positive: false, predicate, args: [X] })) &&
      upper.every(({ unless }) => unless.every(has));
    // Where the clause is false, the neighbour meets no demand that has a literal in it, and escapes no such limit.
    const greatestWeight =
      sum(lower.map((each) => (each.body.some(has) ? 0 : each.weight))) -
      sum(upper.map((each) => (each.escapes.every(has) ? each.weight : 0)));
    const describesNeighbour = has(complement(edge)) && variables[1]?.domain === domain && greatestWeight <= 0;
    ensure(
      !counted && variables[0]?.domain === 'individual' && (callsForNeighbour || describesNeighbour),
      'a clause of a counting lemma does not follow',
    );
  }
}

function boundOf(clauseSet: ClauseSet, limit: Limit, domain: Domain, wanted: number): Bound {
  if (limit.kind === 'constant') {
    return { most: 1, escapes: [{ positive: false, predicate: EQUALITY, args: [Y, limit.constant] }], unless: [] };
  }
  if (limit.kind === 'clause') return boundOfClause(clauseSet, limit, domain);
  const operands = limit.types.map(({ positive, predicate, args }): SetTerm => {
    const meaning = clauseSet.predicates[predicate];
    ensure(domain === 'value' && meaning.kind === 'data' && args[0] === Y, 'a limit is not a data type');
    return positive ? meaning.range : { kind: 'not', operand: meaning.range };
  });
  const most = valuesOf({ kind: 'and', operands: [top('value'), ...operands] }, wanted).length;
  return { most, escapes: limit.types.map(complement), unless: [] };
}

/** If as many different neighbours as the clause equates all falsified what it says of any, only `unless` would be left. */
function boundOfClause(
  { clauses, elements }: ClauseSet,
  { clause, centre, equated }: Extract<Limit, { clause: Clause }>,
  domain: Domain,
): Bound {
  const { variables, literals, counted = 0 } = clause;
  const ys = new Set(equated);
  const domainOf = (arg: Argument): Domain =>
    isVariable(arg) ? variables[~arg].domain : domainOfElement(elements[arg]);
  ensure(
    clauses.includes(clause) &&
      domainOf(centre) === 'individual' &&
      !ys.has(centre) &&
      equated.every((y) => isVariable(y) && domainOf(y) === domain) &&
      variables.every((_, i) => ys.has(~i) || (~i === centre && i < variables.length - counted)),
    'a limit is not a clause about one element and its neighbours',
  );
  const escapes: Literal[] = [];
  const unless: Literal[] = isVariable(centre) ? [] : [{ positive: false, predicate: EQUALITY, args: [X, centre] }];
  for (const literal of literals) {
    const { size } = new Set(literal.args.filter((arg) => ys.has(arg)));
    const args = literal.args.map((arg) => (ys.has(arg) ? Y : arg === centre ? X : arg));
    if (size > 1) ensure(literal.positive && literal.predicate === EQUALITY, 'a limit relates two neighbours');
    else (size === 1 ? escapes : unless).push({ ...literal, args });
  }
  return { most: ys.size - 1, escapes, unless };
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, each) => total + each, 0);
