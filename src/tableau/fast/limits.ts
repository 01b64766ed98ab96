/** How a solver ends other than by a complete branch or a closed tableau. */
import type { ClauseSet } from '../../clauses/clause.ts';

/** The search cannot go on. The message completes "Unknown, because …". */
export class GaveUp extends Error {}

/** The search must begin again from these clauses, which say more about large numbers. */
export class Refinement extends Error {
  constructor(readonly clauseSet: ClauseSet) {
    super();
  }
}

export const MOST = {
  // These stand for the memory, where the host does not tell how much is left.
  atoms: 24_000_000,
  /** Integers in the subtrees of all the lemmas. */
  proof: 100_000_000,
  /** In one clause. A join takes a frame of the stack for each. */
  variables: 1000,

  // These end only the search for a finite model. Blocking goes on without them.
  /** Of one restriction. They take an inequality for each pair. */
  witnesses: 2000,
  /** Of a witness below its root. */
  depth: 100_000,

  /** Tried for an unknown argument of a built-in. */
  values: 200,
} as const;
