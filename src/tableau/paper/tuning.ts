/** The numbers by which the `paper` strategy is tuned and limited. None of them changes a tableau. */
export const TUNING = {
  /** The instances that a walk looks at between two yields: a few milliseconds. */
  slice: 1 << 17,
  /** The same where each fork also costs a look-up in the cache, and where each open branch is then matched. */
  countingSlice: 1 << 14,
  matchingSlice: 1 << 8,
  /** σ takes about as long over one literal as the walk does over so many instances. */
  workOfRewriting: 4,
  /** A pool shares out the subtrees that lie below this many cases of PB, multiplied along the branch. */
  shares: 1 << 10,

  /** Instances and literals are numbered in 32 bits. */
  mostInstances: 2 ** 31 - 1,
  mostAtoms: 10_000_000,
  /** The cells of all tables of literals. Past that a literal is looked up by its hash, which is ten times slower. */
  mostTableCells: 1 << 25,
  /** What KE may take for its instances: about as much as for any one array of the reasoner. */
  mostBytesWrittenOut: 1e9,
  /** KE's picture has a line for each instance. */
  mostInstancesDrawn: 200_000,
  /** When this many forks of a picture are unfolded, all are forgotten. Any of them can be derived again. */
  mostForksKept: 300_000,
  /** The open branches that are remembered, so that another which says the same is not matched again. */
  mostBranchesRemembered: 200_000,

  cache: {
    /** It reads every instance first, so with more than this there is no cache. */
    mostInstances: 2_000_000,
    mostEntries: 1_500_000,
    /** Branches seldom agree on more atoms than this. */
    widestFrontier: 400,
    /** An instance is given up on after this many misses for each hit. */
    missesPerHit: 20_000,
  },
} as const;
