/** What the rest of the program may ask of the `fast` strategy. The branch itself stays inside this folder. */
import type { ClauseSet, Element, Literal } from '../../clauses/clause.ts';
import type { Derivation, StreamedDerivation } from '../../clauses/derivation.ts';
import type { Model } from '../../logic/model.ts';

export type { KnownWitnesses } from './delta.ts';

/** What to look for: a model of all the `assumed` literals, and of as many `preferred` ones as come easily. */
export interface Goal {
  readonly assumed?: readonly Literal[];
  readonly preferred?: readonly Literal[];
  /** If given, the search also ends as `closed` once the assumptions alone have put all of these on the branch. */
  readonly sought?: readonly Literal[];
}

/** One branch, where a search has left it. "The model" is that of a complete branch. */
export interface Solver {
  /** θ's clauses or their normal form, which keeps their predicates and elements and adds helpers. */
  readonly clauseSet: ClauseSet;
  /** The clause set's elements, then the witnesses and values met since. */
  readonly elements: readonly Element[];
  /** About how many steps its tableau has. */
  readonly size: number;

  /** Whether the model satisfies a ground literal. A pair of a role must be among `SearchOptions.pairs`. */
  holds(literal: Literal): boolean;
  /** Whether a literal is on the branch by the assumptions alone, and so follows from them. */
  isForced(literal: Literal): boolean;
  /** Whether a literal is on the trunk, and so follows from the clauses. */
  isFact(literal: Literal): boolean;
  /** The element that stands for this one in the model. */
  representative(element: number): number;
  /** The arguments of the predicate's true atoms on the branch. A missing one is -1. */
  tuplesOf(predicate: number): Iterable<readonly [first: number, second: number]>;
  /** The individuals of the model that are not on the trunk. */
  newcomers(): number[];
  /** The predicates that hold of an element in the model. */
  setsOf(element: number): number[];
  model(): Model;

  /** Of a tableau that has closed with no assumption: the statements that its clashes use. */
  core(): readonly number[];
  /** Of such a tableau: what its clashes use, for the checker. The solver must stand still until it has been read. */
  proof(): StreamedDerivation;
  /** The tableau, written out. With `trimmed`, a closed one keeps only what its clashes use. */
  derivation(status: 'open' | 'closed' | 'unknown', trimmed?: boolean): Derivation;
}
