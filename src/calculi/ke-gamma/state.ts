/** What the lines of a KEγ branch say, indexed for the rules. */

import { type Clause, type Element, EQUALITY, type Literal, type Predicate } from '../../clauses/clause.ts';
import { evaluate, isNamed } from '../../clauses/evident.ts';
import { Equalities } from '../../logic/equalities.ts';
import type { ClauseOrRemark } from '../../proof/textbook/ke-gamma.ts';
import { literalKey } from '../../tableau/procedures/ground.ts';
import type { Candidate, Line } from '../calculus.ts';
import type { Universe } from './universe.ts';

export type AnyLine = Line<ClauseOrRemark>;
export type ClauseLine = Line<Clause> & AnyLine;
export type Application = Candidate<ClauseOrRemark>;

export interface Stated {
  readonly literal: Literal;
  readonly line: AnyLine;
}

/** The `statement` of a line that a rule wrote. */
const DERIVED = -2;

export const ground = (...literals: Literal[]): Clause => ({ variables: [], literals, statement: DERIVED });

/** The literal that a formula is, if it is one. */
export function literalOf(formula: ClauseOrRemark): Literal | undefined {
  return 'literals' in formula && formula.variables.length === 0 && formula.literals.length === 1
    ? formula.literals[0]
    : undefined;
}

export class State {
  readonly predicates: readonly Predicate[];
  readonly elements: readonly Element[];
  /** The elements of the clause set, then what δ and `values` brought in, in that order. */
  readonly domain: number[];
  /** One element of each class of equals: a name or a known value if there is one, and else the oldest. */
  readonly representatives: readonly number[];
  readonly equalities: Equalities<number, AnyLine>;
  /** In order, and without repeats. */
  readonly literals: Stated[] = [];
  readonly clauses: ClauseLine[] = [];
  private readonly origins = new Map<number, AnyLine>();
  private readonly written = new Map<string, AnyLine>();
  private readonly substituted = new Map<string, Stated>();

  constructor(
    readonly universe: Universe,
    readonly lines: readonly AnyLine[],
  ) {
    const { elements, predicates, clauseSet } = universe;
    [this.elements, this.predicates] = [elements, predicates];
    this.domain = [...clauseSet.elements.keys()];
    for (const line of lines) this.read(line);
    const equations = this.literals
      .filter(({ literal }) => literal.positive && literal.predicate === EQUALITY)
      .map(({ literal: { args }, line }) => [args[0], args[1], line] as const);
    const rank = (x: number): number => (elements[x].kind === 'value' ? 0 : 2) + (isNamed(elements[x]) ? 0 : 1);
    this.equalities = new Equalities(
      equations,
      (x, y) => rank(x) - rank(y) || this.domain.indexOf(x) - this.domain.indexOf(y),
    );
    this.representatives = this.domain.filter((x) => this.equalities.representative(x) === x);
    for (const stated of this.literals.toReversed())
      this.substituted.set(literalKey(this.sigma(stated.literal)), stated);
  }

  /** The literal with each element replaced by its representative. */
  sigma(literal: Literal): Literal {
    return this.equalities.isEmpty
      ? literal
      : { ...literal, args: literal.args.map((x) => this.equalities.representative(x)) };
  }

  lineOf(literal: Literal): AnyLine | undefined {
    return this.written.get(literalKey(literal));
  }

  /** The lines that brought these elements in. */
  originsOf(elements: readonly number[]): AnyLine[] {
    return elements.flatMap((x) => this.origins.get(x) ?? []);
  }

  evaluate(literal: Literal): boolean | undefined {
    return evaluate(literal, this.predicates, this.elements);
  }

  /** The first line that says the same, once equals are put for equals. */
  alike(literal: Literal): Stated | undefined {
    return this.substituted.get(literalKey(this.sigma(literal)));
  }

  /** Whether the literal is on the branch or evident, once equals are put for equals. */
  holds(literal: Literal): boolean {
    return this.alike(literal) !== undefined || this.evaluate(this.sigma(literal)) === true;
  }

  /** In the model that the branch spells out, an atom that it does not have is false. Only data decide for themselves. */
  isTrue(literal: Literal): boolean {
    if (this.holds(literal)) return true;
    const { kind } = this.predicates[literal.predicate];
    return !literal.positive && kind !== 'data' && kind !== 'builtIn' && !this.holds({ ...literal, positive: true });
  }

  /** The lines by which the literal `holds`, with no equality if none is needed. An evident literal needs no line. */
  support(literal: Literal): AnyLine[] | undefined {
    const exact = this.lineOf(literal);
    if (exact || this.evaluate(literal)) return exact ? [exact] : [];
    const alike = this.alike(literal);
    if (alike) return [alike.line, ...(this.between(literal, alike.literal) ?? [])];
    return this.evaluate(this.sigma(literal)) ? this.between(literal, this.sigma(literal)) : undefined;
  }

  /** The equalities that turn the arguments of one literal into those of the other, if any do. */
  between(from: Literal, to: Literal): AnyLine[] | undefined {
    const orders = from.predicate === EQUALITY ? [to.args, to.args.toReversed()] : [to.args];
    const ways = orders.flatMap((args) => {
      const chains = from.args.map((x, i) => this.equalities.chain(x, args[i]));
      return chains.every((chain) => chain !== undefined) ? [[...new Set(chains.flat())]] : [];
    });
    return ways.sort((a, b) => a.length - b.length).at(0);
  }

  private read(line: AnyLine): void {
    const { formula } = line;
    if (!('literals' in formula)) return;
    for (const x of formula.literals.flatMap(({ args }) => args)) {
      if (x < this.universe.clauseSet.elements.length || this.origins.has(x)) continue;
      this.domain.push(x);
      this.origins.set(x, line);
    }
    const literal = literalOf(formula);
    if (!literal) this.clauses.push(line as ClauseLine);
    else if (!this.lineOf(literal)) {
      this.written.set(literalKey(literal), line);
      this.literals.push({ literal, line });
    }
  }
}
