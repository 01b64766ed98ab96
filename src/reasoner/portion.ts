import { Budget } from '../logic/task.ts';

/** A fraction of another budget's time, from now. It is spent when that one is. */
export class Portion extends Budget {
  constructor(
    private readonly whole: Budget,
    fraction: number,
  ) {
    super(whole.seconds * fraction);
  }

  override get spent(): boolean {
    return this.whole.spent || super.spent;
  }
}
