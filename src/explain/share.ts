import { Budget } from '../logic/task.ts';

/** How much of the whole budget one subtest may use, so that one that never ends does not starve the rest. */
const SHARE = 0.25;

export class Share extends Budget {
  /** With `isPhase` it is for a step of the whole work, and not one test. */
  constructor(
    private readonly whole: Budget,
    seconds: number = whole.seconds * SHARE,
    private readonly isPhase: boolean = false,
  ) {
    super(seconds);
  }

  override get spent(): boolean {
    return this.whole.spent || super.spent;
  }

  override get reason(): string {
    if (this.whole.spent) return this.whole.reason;
    const what = this.isPhase ? 'a part of the work' : 'a test of part of the axioms';
    return `${what} did not end within ${Number(this.seconds.toPrecision(3))} s`;
  }
}
