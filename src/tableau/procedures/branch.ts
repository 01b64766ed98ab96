import { type ClauseSet, complement, type Literal } from '../../clauses/clause.ts';
import type { Line } from '../../clauses/derivation.ts';
import { evidentTruth, literalKey } from './ground.ts';

/** A literal of a branch, with its line. */
export interface Fact<Place = Line> {
  readonly literal: Literal;
  readonly line: Place;
}

/**
 * The paper's ϑ: the literals of one branch, in the order written. The clauses are the same on every branch, and stay
 * in φ. A fork copies the branch, so nothing is ever undone.
 */
export class PlainBranch {
  /** The lines that close it, as soon as there are any: a literal and its complement, or one such as `x ≠ x`. */
  clash?: readonly Line[];

  constructor(
    private readonly phi: ClauseSet,
    private readonly written = new Map<string, Fact>(),
  ) {}

  get facts(): Fact[] {
    return [...this.written.values()];
  }

  /** Unlike in the paper, `x = x` and true literals about data values are on every branch, with no line. */
  has(literal: Literal): boolean {
    return evidentTruth(this.phi, literal) ?? this.written.has(literalKey(literal));
  }

  denies(literal: Literal): boolean {
    return this.has(complement(literal));
  }

  /** The lines of the complements of these literals. */
  denialsOf(literals: readonly Literal[]): Line[] {
    return literals.flatMap((literal) => this.written.get(literalKey(complement(literal)))?.line ?? []);
  }

  add(literal: Literal, line: Line): void {
    if (this.denies(literal)) this.clash ??= [...this.denialsOf([literal]), line];
    else if (!this.has(literal)) this.written.set(literalKey(literal), { literal, line });
  }

  copy(): PlainBranch {
    return new PlainBranch(this.phi, new Map(this.written));
  }
}
