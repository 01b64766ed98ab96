/** Every number that steers the search. None bears on what is true, only on how soon it is found. */
export const TUNING = {
  /** Units of work in one turn: a few milliseconds. */
  slice: 100_000,
  /** The first solver works alone for one turn, and one more for each so many clauses. */
  clausesPerTurnAhead: 200,
  /** Where a model will be drawn, blocking waits this many turns more. */
  turnsForPicture: 4,

  /** While a clash lies at most this many PB steps back, the next PB goes by the activity of atoms. */
  recentClash: 40,
  /** A disjunct that has led to this many clashes is as dear as one that calls for a witness. */
  clashesPerCost: 2,
  /** How many violated instances are then compared. */
  instancesCompared: 200,
  /** Each clash counts this much more than the one before towards an atom's activity. */
  activityGrowth: 1.04,
  /** Undoing more PB steps than this would throw away much unrelated work, so only the last is undone. */
  longestJump: 200,
  /** The unit of Luby's sequence. */
  clashesPerRestart: 100,
  clashesPerRestartByActivity: 1000,
  /** A restart must be paid for with this much work for each literal that it takes back. */
  workPerUndoneLiteral: 200,
  /** Half the lemmas are forgotten after this many clashes, and then after ever longer stretches. */
  clashesPerReduction: 700,
  /** Each stretch is longer by one for every so many clashes so far. */
  clashesPerLongerStretch: 32,
  /** A lemma that spans at most this many PB levels is kept for good. */
  keptGlue: 2,
  /** One that spans at most this many is kept while clashes use it. */
  keptGlueIfUsed: 4,
  /** How far back minimising a lemma follows reasons. */
  minimisationDepth: 60,
  /** After this many lemmas from ground clauses alone, if they are most of the lemmas, PB goes by activity alone. */
  propositionalLemmas: 25,
  /** One such lemma is enough where there are this many ground clauses and no others: nobody will read that tableau. */
  propositionalClauses: 150,

  /** Local search has a turn after this many clashes, in which it reads at most `longestFlipping` occurrences. */
  clashesPerLocalSearch: 16,
  longestFlipping: 1_000_000,
  /** It reads this many for each unit of the search's work, until it has had its head start. */
  earlyFlipping: 40,
  flippingHeadStart: 4_000_000,
  /** After that it reads one for this many units, which takes about a tenth of the time. */
  workPerFlipping: 2,
  /** Each clause that a flip would violate makes it this many times less likely, by the clauses' mean length (CaDiCaL's). */
  flipBases: [2, 2, 2, 2.5, 2.85, 3.7, 5.1, 7.4],

  /** How many elements like it a witness tries to share witnesses with. */
  blockersTried: 3,
  /** An unknown value with at most this many candidates is settled by cases at once. */
  fewValues: 4,
  /** A join looks at the clock after this many matches. */
  matchesPerClockReading: 1 << 20,
  /** Up to this many triggers of one predicate are simply tried in turn. */
  fewTriggers: 8,
} as const;
