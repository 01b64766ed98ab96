/**
 * What the elements of a clause set must be, where there are infinitely many data values.
 *
 * Invariant: unless a caveat says otherwise, a model on the listed values extends to one on all values.
 */
import { computesFirst, representatives, takesApart, Undecided } from '../logic/data/index.ts';
import {
  type Clause,
  type ClauseSet,
  domainOfElement,
  EQUALITY,
  isVariable,
  type Literal,
  type Predicate,
} from './clause.ts';
import type { Vocabulary } from './vocabulary.ts';

export const computesValues = (predicate: Predicate): boolean =>
  predicate.kind === 'builtIn' && computesFirst(predicate.name);

export const givesParts = (predicate: Predicate): boolean => predicate.kind === 'builtIn' && takesApart(predicate.name);

/** Why the clause set's elements are not all that a tableau needs, which the `paper` strategy takes for granted. */
export function whyDomainGrows({ predicates, elements, clauses }: ClauseSet): string | undefined {
  if (predicates.some((predicate) => predicate.kind === 'helper' && predicate.demand)) {
    return 'it needs unnamed individuals or values (the δ rule)';
  }
  if (predicates.some(computesValues)) return 'its rules compute new values';
  if (elements.some((element) => element.kind === 'fresh' && element.domain === 'value')) {
    return 'it asks about a value that nobody wrote';
  }
  if (elements.some(({ kind }) => kind === 'opaque')) {
    const domainOf = ({ variables }: Clause, arg: number): string =>
      isVariable(arg) ? variables[~arg].domain : domainOfElement(elements[arg]);
    const comparesValues = (clause: Clause): boolean =>
      (clause.counted !== undefined && clause.variables.at(-1)?.domain === 'value') ||
      clause.literals.some(({ predicate, args }) => predicate === EQUALITY && domainOf(clause, args[0]) === 'value');
    if (predicates.some(({ kind }) => kind === 'data' || kind === 'builtIn') || clauses.some(comparesValues))
      return 'it must find out which value a literal of an unknown data type denotes';
  }
  return undefined;
}

/**
 * Most clauses reach a value only through a role, and hold of all other values for free. One that speaks of every
 * value, as `¬p ⊑ q` does, needs representatives of each region that the data types cut the value space into.
 *
 * One per region is enough unless such values can be counted. Then we take one more than all the bounds together, so
 * that each individual has a representative that none of its bounds counts, and the unlisted values can copy that one.
 * The argument fails if a rule or a data type name ties the individuals' choices together: that is the caveat returned.
 */
export function addRepresentatives(vocabulary: Vocabulary, clauses: readonly Clause[]): string | undefined {
  const { predicates, elements } = vocabulary;
  const isStored = ({ predicate }: Literal): boolean => ['name', 'helper'].includes(predicates[predicate].kind);
  const isRole = (literal: Literal): boolean => isStored(literal) && literal.args.length === 2;
  const isBound = (literal: Literal): boolean => ['named', 'builtIn'].includes(predicates[literal.predicate].kind);
  let unguarded = false;
  let spreads = false;
  let tied = predicates.some((predicate) => predicate.kind === 'name' && predicate.sort === 'datatype');
  let bounds = 0;

  for (const { variables, literals, counted } of clauses) {
    if (variables.length === 0) continue;
    const values = variables.flatMap(({ domain }, i) => (domain === 'value' ? [~i] : []));
    const compares = ({ predicate, args }: Literal): boolean =>
      predicate === EQUALITY && args.every((arg) => isVariable(arg) && variables[~arg].domain === 'value');
    const counts = literals.some(compares) || (counted !== undefined && variables.at(-1)?.domain === 'value');
    if (counts) bounds += values.length - 1;
    for (const value of counted ? values.slice(0, values.length - counted + 1 || undefined) : values) {
      const on = literals.filter(({ args }) => args.includes(value));
      const guards = on.filter((literal) => !literal.positive && (isStored(literal) || isBound(literal)));
      if (guards.length === 0) unguarded = true;
      if (!guards.some((guard) => isRole(guard) || isBound(guard)) && (counts || on.some(isRole))) spreads = true;
      if (new Set(on.filter(isRole).map(({ args }) => args[0])).size > 1) tied = true;
    }
  }
  if (!unguarded) return undefined;

  const ranges = predicates.flatMap((predicate) => (predicate.kind === 'data' ? [predicate.range] : []));
  const written = elements.flatMap((element) => (element.kind === 'value' ? [element.literal] : []));
  try {
    for (const value of representatives(ranges, written, spreads ? bounds + 1 : 1)) vocabulary.value(value, false);
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return `an axiom speaks of all data values, and ${error.message}`;
  }
  const computes = predicates.some((predicate) => predicate.kind === 'builtIn');
  return spreads && (computes || (tied && bounds > 0))
    ? 'an axiom relates individuals to infinitely many data values, which other axioms count or compare'
    : undefined;
}
