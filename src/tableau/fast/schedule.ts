/**
 * What the search does between clashes: forgetting lemmas, restarts, the change to PB by activity, and local search.
 *
 * Invariant: none of them loses a literal of the trunk. The stretches between restarts and between reductions grow
 * without bound, so a search that would end without them ends with them.
 */
import type { Learned } from './analyze.ts';
import type { Branch } from './branch.ts';
import type { GroundClauses } from './ground.ts';
import { LocalSearch } from './local-search.ts';
import { TUNING } from './tuning.ts';

export class Schedule {
  private clashes = 0;
  /** How many lemmas have three literals or more, and come from ground clauses alone. */
  private propositionalLemmas = 0;
  private nextReduction: number = TUNING.clashesPerReduction;
  private restarts = 0;
  /** The current term of Luby's sequence. */
  private stretch = 1;
  private lastRestart = { clashes: 0, work: 0 };
  /** Until it has found its model. */
  private localSearch?: LocalSearch = undefined;

  constructor(
    private readonly branch: Branch,
    private readonly ground: GroundClauses,
  ) {}

  afterClash({ size, isGround }: Learned): void {
    const { branch } = this;
    if (++this.clashes >= this.nextReduction) {
      this.ground.watches.reduce();
      this.nextReduction += TUNING.clashesPerReduction + Math.floor(this.clashes / TUNING.clashesPerLongerStretch);
    }
    if (!branch.byActivity && isGround && size > 2) this.countPropositionalLemma();
    if (branch.clash) return;
    if (this.localSearch && this.clashes % TUNING.clashesPerLocalSearch === 0) this.searchLocally(this.localSearch);
    const unit = branch.byActivity ? TUNING.clashesPerRestartByActivity : TUNING.clashesPerRestart;
    if (this.clashes - this.lastRestart.clashes >= unit * this.stretch) this.restartIfCheap();
  }

  restart(): void {
    this.branch.backtrack(0);
    this.ground.restoreUnits();
  }

  /** Where ground clauses make most of the trouble, the problem is one for a SAT solver, and gets its methods. */
  private countPropositionalLemma(): void {
    const { ground } = this;
    const isPuzzle = this.branch.rules.all.length === 0 && ground.trunkCount >= TUNING.propositionalClauses;
    if (
      ++this.propositionalLemmas < (isPuzzle ? 1 : TUNING.propositionalLemmas) ||
      2 * this.propositionalLemmas <= this.clashes
    )
      return;
    ground.orderByActivity();
    // Clauses of two literals make long chains of consequences, which Eγ follows at once and flipping hardly ever.
    let short = 0;
    for (let id = 0; id < ground.trunkCount; id++) if (ground.sizeOf(id) <= 2) short++;
    if (2 * short < ground.trunkCount) this.localSearch = new LocalSearch(this.branch.atoms, ground);
  }

  /** It tends to succeed soon or never, so it has a head start, and then a small share of the time. */
  private searchLocally(search: LocalSearch): void {
    const { work } = this.branch;
    const share = Math.min(TUNING.earlyFlipping * work, TUNING.flippingHeadStart) + work / TUNING.workPerFlipping;
    if (!search.run(Math.min(Math.floor(share), search.work + TUNING.longestFlipping))) return;
    this.restart();
    search.savePhases();
    this.localSearch = undefined;
  }

  /** Restarts go by Luby's sequence, but each waits until it costs less than the search since the last one. */
  private restartIfCheap(): void {
    const { work, trail, trunkSize } = this.branch;
    if (work - this.lastRestart.work < TUNING.workPerUndoneLiteral * (trail.size - trunkSize)) return;
    this.stretch = luby(++this.restarts + 1);
    this.lastRestart = { clashes: this.clashes, work };
    this.restart();
  }
}

/** 1, 1, 2, 1, 1, 2, 4, … (Luby, Sinclair and Zuckerman, Optimal speedup of Las Vegas algorithms, 1993). */
function luby(i: number): number {
  const power = 1 << (31 - Math.clz32(i + 1));
  return power === i + 1 ? power >> 1 : luby(i + 1 - power);
}
