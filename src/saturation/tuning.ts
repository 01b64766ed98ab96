/** Every number by which classification trades time for reach. None bears on what is sound, or is marked complete. */
export const TUNING = {
  // Normalising

  /** Axioms normalised between two yields. */
  axiomsPerSlice: 5000,
  /** Past either of these, a role's automaton is cut short and the tableau takes the classes that use it. */
  mostAutomatonStates: 1000,
  deepestChainNesting: 500,
  /** Up to this many disjoint sets get a rule for each pair. */
  mostPairwiseDisjoint: 8,
  /** Up to this many assertions are read even if no other axiom names an individual: the tableau may then be spared. */
  mostOptionalAssertions: 5000,
  /** A `safe` rule is written out for each individual, if there are at most this many. */
  mostIndividualsRolledUp: 60,

  // Saturating

  /** Conclusions drawn between two looks at the budget: a few milliseconds. */
  slice: 40_000,
  /** A review of a context takes about as long as this many conclusions. */
  reviewCost: 100,
  /** Looking up a pair of atoms costs about as much as this many tests of a label. */
  pairLookupCost: 4,

  /** A test on at least this share of a knowledge base's axioms is made in the saturation of the whole. */
  leastShareTestedInWhole: 0.25,

  // Looking for models

  /** How often one context may take back a choice. */
  mostRetries: 12,
  /** Successors are merged by choice if they are at most this many too many, and this many in all. */
  mostMergesByChoice: 2,
  mostEdgesPaired: 6,
  /** The most searches for models of one set of goals. */
  mostModelRounds: 6,
  /** The most disjunctions of one goal whose cases get contexts of their own. */
  mostCaseSplits: 12,
  /** What a disjunct costs for each thing that it brings, and for being the last round's choice. The cheapest is taken. */
  choiceCost: { existential: 1, failure: 2, newClass: 8, nominal: 30, stale: 100, candidate: 200, unsupported: 1e6 },

  // The tableau's part

  /** ⊥- and ⊤-modules are taken in turn at most this often. */
  mostLocalityRounds: 3,
  localityTestsPerSlice: 2000,
  /** The tableau gets the rules in place of the axioms only if that takes at most this many inclusions for each atom. */
  mostModuleGrowth: 20,
  /** The contexts that the tableau calls for may take as much work as the first model did, and this many slices more. */
  slicesForWitnesses: 50,
  /** Slices for each tableau in the first pass, so that one hard name does not hold up the easy ones. */
  firstEffort: 30,
  effortGrowth: 8,
  /** An element of a model is not read if it is in more concepts than this: that would cost more than it saves. */
  mostConceptsRead: 500,
  /** A model with this many witnesses is worth sharing among a batch of classes. */
  largeModel: 40,
  classesPerBatch: 1000,
  slicesPerBatchedClass: 0.25,
  /** The least time between two partial results. */
  msBetweenPartials: 200,
  /** A query's role is followed from each candidate for one end, if there are at most this many. */
  mostAnchors: 200,

  // Verifying

  /** How many results share a tableau. A stated link needs no witness. */
  statedClaimsPerProof: 200,
  inferredClaimsPerProof: 40,
  /** The first try at some claims ends after this many slices for each, and one more for every so many axioms. */
  slicesPerClaim: 15,
  axiomsPerExtraSlice: 100,
  /** A claim that is hard on its own has its module cut down to about this many axioms. */
  fewAxiomsToProveFrom: 200,
} as const;
