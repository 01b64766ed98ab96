/** What "t = qρ for some ρ" means, in line 13 of `hocqa`. */
import { EQUALITY, isVariable, type Literal } from '../../clauses/clause.ts';
import { evaluate } from '../../clauses/evident.ts';
import type { TranslatedQuery } from '../../clauses/query.ts';
import type { Fact } from './branch.ts';
import type { OpenBranch } from './consistency.ts';
import { choices, isEquality, substitute } from './ground.ts';

/** σ′: for each variable of the query, an element (under σ_ϑ) or a predicate; or `UNBOUND`. */
export type Binding = readonly number[];

export const UNBOUND = -1;

export interface Match<Place> {
  /** The literal t, and its line. An evident one, such as `a = a`, has none. */
  readonly matched: Literal;
  readonly line: Place | undefined;
  /** σ′ρ. */
  readonly binding: Binding;
}

/** qσ′. A variable may stand for the predicate too, which is what makes a query higher-order. */
export function bind({ positive, predicate, args }: Literal, binding: Binding): Literal {
  const resolve = (place: number): number =>
    isVariable(place) && binding[~place] !== UNBOUND ? binding[~place] : place;
  return { positive, predicate: resolve(predicate), args: args.map(resolve) };
}

/** Matches the conjuncts of one query against one branch ϑσ_ϑ. */
export class Matcher<Place> {
  private readonly facts: readonly Fact<Place | undefined>[];
  /** For each variable, from what it may be bound to, to the names that this stands for. */
  private readonly names: readonly Map<number, number[]>[];

  constructor(
    private readonly translated: TranslatedQuery,
    { facts, sigma }: OpenBranch<Place>,
  ) {
    // A line that needs no rewriting is cited before one that does, and an inequality matches both ways round.
    const moves = ({ literal }: Fact<Place>): boolean => literal.args.some((element) => sigma.has(element));
    this.facts = [...facts.filter((fact) => !moves(fact)), ...facts.filter(moves)]
      .filter(({ literal }) => !isEquality(literal))
      .flatMap(({ literal, line }) => {
        const image = substitute(literal, sigma);
        const ways = image.predicate === EQUALITY ? [image, { ...image, args: image.args.toReversed() }] : [image];
        return ways.map((way) => ({ literal: way, line }));
      });
    this.names = translated.ranges.map((range, i) => {
      const merges = translated.query.variables[i].sort === 'individual';
      const classes = new Map<number, number[]>();
      for (const item of range) {
        const image = (merges ? sigma.get(item) : undefined) ?? item;
        classes.set(image, [...(classes.get(image) ?? []), item]);
      }
      return classes;
    });
  }

  /** One match for each different ρ, in the order of the branch. */
  matchesOf(q: Literal, binding: Binding): Match<Place>[] {
    const matches = new Map<string, Match<Place>>();
    for (const { literal, line } of this.facts.concat(this.evidentInstances(q))) {
      const extended = this.unify(q, literal, binding);
      if (extended && !matches.has(extended.join()))
        matches.set(extended.join(), { matched: literal, line, binding: extended });
    }
    return [...matches.values()];
  }

  /** Where σ_ϑ merged some names, one match is an answer for each of them. */
  answersOf(binding: Binding): Binding[] {
    return choices(binding.map((item, i) => this.names[i].get(item) ?? []));
  }

  private unify(q: Literal, t: Literal, binding: Binding): Binding | undefined {
    if (q.positive !== t.positive || q.args.length !== t.args.length) return undefined;
    const extended = [...binding];
    const fits = (place: number, item: number): boolean => {
      if (!isVariable(place)) return place === item;
      if (extended[~place] === UNBOUND && this.names[~place].has(item)) extended[~place] = item;
      return extended[~place] === item;
    };
    return fits(q.predicate, t.predicate) && q.args.every((arg, i) => fits(arg, t.args[i])) ? extended : undefined;
  }

  /** `x = x` and true literals about data values are on every branch, with no line. */
  private evidentInstances(q: Literal): Fact<undefined>[] {
    const { predicates, elements } = this.translated.clauseSet;
    const range = (place: number): number[] => (isVariable(place) ? [...this.names[~place].keys()] : [place]);
    const candidates = range(q.predicate).flatMap((predicate): Literal[] => {
      if (predicates[predicate].kind === 'data') return range(q.args[0]).map((x) => ({ ...q, predicate, args: [x] }));
      if (predicate !== EQUALITY) return [];
      const others = q.positive ? undefined : range(q.args[1]).filter((y) => elements[y].kind === 'value');
      return range(q.args[0]).flatMap((x) => (others ?? [x]).map((y) => ({ ...q, args: [x, y] })));
    });
    return candidates
      .filter((literal) => evaluate(literal, predicates, elements))
      .map((literal) => ({ literal, line: undefined }));
  }
}
