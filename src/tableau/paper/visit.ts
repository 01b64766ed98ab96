/**
 * Visiting every branch of the `paper` tableau: whole, or in shares for a pool of threads.
 *
 * The shares are the subtrees below the first few forks, numbered from the left, and then the top of the tree as the
 * last. Invariant: their tallies add up to the whole's. Each thread walks the top once, and goes down into its own.
 */
import type { ClauseSet } from '../../clauses/clause.ts';
import { bytesHeldBy } from '../../logic/bytes.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { type Calculus, Trail } from './branch.ts';
import { type InstanceReader, readerFor } from './calculi.ts';
import { TUNING } from './tuning.ts';
import { emptyTally, type Observer, type Tally, Walk } from './walk.ts';

/** If not `complete`, the budget ran out and the figures are those of the branches seen so far. */
export type Visited = Tally & { readonly complete: boolean };

export function addTallies(a: Tally, b: Tally): Tally {
  return {
    open: a.open + b.open,
    closed: a.closed + b.closed,
    splits: a.splits + b.splits,
    eliminations: a.eliminations + b.eliminations,
    instantiations: a.instantiations + b.instantiations,
    substitutions: a.substitutions + b.substitutions,
    stored: Math.max(a.stored, b.stored),
  };
}

/** One thread's visit of one tableau. It is asked for the whole, or for shares in rising order. */
export class Visitor {
  private readonly trail: Trail;
  private reader?: InstanceReader;
  private top?: Top;

  /** `mostBytes` is what KE may take for its instances. Throws `Unworkable`, and later `NoRoomForInstances`. */
  constructor(
    clauseSet: ClauseSet,
    private readonly calculus: Calculus,
    private readonly mostBytes?: number,
  ) {
    this.trail = new Trail(clauseSet);
  }

  /** What the calculus has allocated for atoms, the branch and instances. It gives none back, so this is its peak. */
  get bytes(): number {
    return bytesHeldBy(this, this.trail.clauseSet);
  }

  /** Whether the tree is known to have more shares than one. */
  get isShared(): boolean {
    return this.top !== undefined && this.top.passed > 0;
  }

  *whole(budget: Budget): Task<Visited> {
    const reader = yield* this.prepare(budget);
    if (!reader) return { ...emptyTally(), complete: false };
    return this.withTrunk(yield* this.visit(new Walk(reader), budget), reader);
  }

  /** Undefined if the tree has no share with so high a number. */
  *share(number: number, budget: Budget): Task<Visited | undefined> {
    const reader = yield* this.prepare(budget);
    if (!reader) return { ...emptyTally(), complete: false };
    this.top ??= new Top(reader);
    const { top } = this;
    top.wanted = number;
    while (top.passed <= number && !this.trail.trunkClash && !top.walk.run(TUNING.slice)) {
      if (budget.spent) return { ...emptyTally(), complete: false };
      yield { phase: 'Visiting branches' };
    }
    if (top.passed > number) return yield* this.visit(new Walk(reader, top.instance), budget);
    return top.passed === number ? this.withTrunk({ ...top.walk.tally, complete: true }, reader) : undefined;
  }

  /** How many shares there are, once `share` has been asked for the last or beyond. */
  get shares(): number {
    return (this.top?.passed ?? 0) + 1;
  }

  private *prepare(budget: Budget): Task<InstanceReader | undefined> {
    this.reader ??= yield* readerFor(this.calculus, this.trail, budget, this.mostBytes);
    return this.reader;
  }

  private *visit(walk: Walk, budget: Budget): Task<Visited> {
    while (!this.trail.trunkClash && !walk.run(TUNING.slice)) {
      yield { phase: 'Visiting branches', done: walk.tally.open + walk.tally.closed };
      if (budget.spent) return { ...walk.tally, complete: false };
    }
    return { ...walk.tally, complete: true };
  }

  /** Adds what comes before the first step: a clash on the trunk, or the instances that KE wrote out. */
  private withTrunk(visited: Visited, { kept }: InstanceReader): Visited {
    if (this.trail.trunkClash) return { ...visited, closed: 1, stored: this.trail.clauseSet.clauses.length };
    return this.calculus === 'ke' ? { ...visited, instantiations: kept } : visited;
  }
}

/** Walks the top of the tree, leaves out each subtree that is a share, and pauses at the one that is wanted. */
class Top implements Observer {
  readonly walk: Walk;
  wanted = 0;
  /** The shares that it has come to, and the instance at which the latest begins. */
  passed = 0;
  instance = 0;
  /** For each instance that forked on this branch: the trail's size before it, and the cases down to it, multiplied. */
  private readonly above: { readonly size: number; readonly cases: number }[] = [];

  constructor(private readonly reader: InstanceReader) {
    this.walk = new Walk(reader, 0, this);
  }

  enters(instance: number, undenied: number): boolean {
    const { above } = this;
    const { size } = this.reader.trail;
    while (above.length > 0 && above[above.length - 1].size >= size) above.pop();
    if (undenied <= 1) return true;
    const cases = above.at(-1)?.cases ?? 1;
    if (cases < TUNING.shares) {
      above.push({ size, cases: cases * undenied });
      return true;
    }
    this.instance = instance;
    if (this.passed++ === this.wanted) this.walk.pause();
    return false;
  }
}
