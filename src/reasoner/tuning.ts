/** The numbers that steer verdicts and answers. None bears on what is true. */
export const TUNING = {
  /** From this many on, questions share one tableau. It gets this much of the time, in case just one of them is hard. */
  shared: { questions: 4, time: 0.6 },

  /** With this many individuals, a search asks saturation for an inconsistent part after so many slices of work. */
  beforeSaturation: { individuals: 50, slices: 20, clausesPerSlice: 200 },
  /** The share of the time that saturation may then take. */
  saturationTime: 0.5,

  /** How many candidates for a possible answer one tableau tries to make true. */
  candidatesPerTableau: 2000,
  /** This many candidate answers stand for the memory. */
  mostCandidates: 2_000_000,
} as const;
