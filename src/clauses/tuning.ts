/** The numbers that shape θ and the normal form. None bears on what is true. */
export const TUNING = {
  /** A disjunction is multiplied out while it stays within these, so that a student recognises the clauses. */
  small: { clauses: 8, width: 3, besideConjunction: 4, variables: 3 },
  /** A question that asks for more distinct elements than this gets them from δ rather than as fresh ones. */
  freshElements: 6,
  /** Up to this many different individuals, disjoint concepts or disjoint roles are written out pair by pair. */
  pairwise: 100,
  /** Up to this many asserted links, it costs little to write out the pairs of the transitive roles and chains. */
  fewLinks: 150,
  /** How many states of the role automata are written between two looks at the time and the memory. */
  statesPerSlice: 1000,

  /** A demand for more witnesses than this begins with one proxy for them all. */
  fewWitnesses: 8,
  /** A model with more witnesses for one demand makes no picture, so the search with proxies goes first. */
  drawnWitnesses: 50,
  /** A counting lemma that takes more clauses than this is not made. Its demands get more proxies instead. */
  lemmaClauses: 2000,
  /** Likewise if an element has more constants than this among its neighbours, each of which takes an inequality. */
  lemmaConstants: 64,
  /** Likewise if branch and bound finds no whole solution in this many cases. */
  integerCases: 200,
} as const;
