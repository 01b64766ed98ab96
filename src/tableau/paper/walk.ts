/**
 * The one tuned loop of the procedure Consistency. `procedures/consistency.ts` is the same to be read, and the numbers
 * in the comments are again the paper's lines. Counting, drawing, sharing out and matching are observers of this loop.
 *
 * Invariant: the branch fulfils every instance before `instance`, and the trail marks each PB whose right case is to come.
 * So a right case goes on from the next instance, and reads none of the earlier ones again.
 *
 * Each method of the loop returns the next instance, or `ENDED`. The end of a slice runs no code of its own: V8 drops a
 * compiled loop on coming to code that had never run, and the first visits of a process would pay for that.
 */
import { NO_FORK, type Trail } from './branch.ts';
import { type InstanceReader, NONE_IN_HAND } from './calculi.ts';
import type { Schema } from './instances.ts';
import { type Rewriting, rewritingOf } from './sigma.ts';
import { TUNING } from './tuning.ts';

/** What a walk has visited. */
export interface Tally {
  open: number;
  closed: number;
  /** Applications of PB, of Eγ or E, of γ, and the lines that σ wrote. */
  splits: number;
  eliminations: number;
  instantiations: number;
  substitutions: number;
  /** The most formulae that a branch held at once. */
  stored: number;
}

export const emptyTally = (): Tally => ({
  open: 0,
  closed: 0,
  splits: 0,
  eliminations: 0,
  instantiations: 0,
  substitutions: 0,
  stored: 0,
});

export interface Observer {
  /** Rules are about to be applied to an instance with so many undenied disjuncts. False leaves that subtree out. */
  enters(instance: number, undenied: number): boolean;
  /** The branch is fulfilled, and this is what σ does to it, if it has an equality. */
  fulfils?(rewriting: Rewriting | undefined): void;
  /** The walk has gone on to a right case, or back to where it began. */
  backtracks?(): void;
}

/** In place of the next instance: the branch has ended. */
const ENDED = -1;

/** Visits the subtree below a branch, depth first and left first, and leaves the branch as it was. */
export class Walk {
  readonly tally = emptyTally();
  private readonly base: number = 0;
  /** The clauses of the trunk that are not on the trail. */
  private readonly clauses: number = 0;
  private instance = 0;
  private work = 0;

  /** The branch must fulfil the instances before `from`. */
  constructor(
    private readonly reader: InstanceReader,
    private readonly from = 0,
    private readonly observer?: Observer,
  ) {
    const { size, clauseSet, trunk } = reader.trail;
    this.base = size;
    this.clauses = clauseSet.clauses.length - trunk.length;
    this.instance = from;
    this.noteStored(reader.trail);
  }

  /** Goes on for about `work` instances. Returns whether the subtree is done. */
  run(work: number): boolean {
    const { trail } = this.reader;
    const { count } = trail.instances;
    for (this.work = work; this.work > 0; this.work--) {
      // 5–6. The leftmost branch that has not ended.
      const instance = this.instance === ENDED ? this.backtrack(trail) : this.instance;
      if (instance === ENDED) return true;
      this.instance = instance < count ? this.advance(trail, instance) : this.finish(trail);
    }
    return false;
  }

  /** For an observer: has `run` return before the branch changes again. */
  pause(): void {
    this.work = 0;
  }

  /** 6–9. Goes through the instances of one clause, to the first that has no disjunct on the branch. */
  private advance(trail: Trail, from: number): number {
    const schema = trail.instances.schemaOf(from);
    const to = Math.min(schema.end, from + this.work);
    const instance = this.reader.read(schema, from, to);
    this.work -= instance - from;
    if (this.reader.count === NONE_IN_HAND) return instance;
    if (this.observer?.enters(instance, this.reader.count) === false) return ENDED;
    return this.fulfil(trail, schema, instance);
  }

  /** 10–15. */
  private fulfil(trail: Trail, schema: Schema, instance: number): number {
    const { reader, tally } = this;
    const { undenied, count } = reader;
    tally.instantiations += reader.use(schema, instance);
    if (count === 0) return this.close(trail, schema);
    // 13–14. PB on the first undenied disjunct, again and again, until one is left.
    trail.split(undenied, count - 1, instance);
    tally.splits += count - 1;
    // 10–11. Eγ adds that one, unless it was the left case of the last PB.
    const last = undenied[count - 1];
    if (!trail.has(last)) {
      trail.add(last);
      tally.eliminations++;
    }
    this.noteStored(trail);
    return instance + 1;
  }

  /** Eγ writes a disjunct that is denied, if there is any disjunct to write. */
  private close(trail: Trail, { disjuncts }: Schema): number {
    if (disjuncts.length > 0) this.tally.eliminations++;
    this.tally.closed++;
    this.noteStored(trail);
    return ENDED;
  }

  /** 19–20, 29. The branch is fulfilled. It is open, unless σ closes it. */
  private finish(trail: Trail): number {
    if (trail.hasEquality) return this.substitute(trail);
    this.tally.open++;
    this.observer?.fulfils?.(undefined);
    return ENDED;
  }

  /** 21–30. */
  private substitute(trail: Trail): number {
    const rewriting = rewritingOf(trail);
    this.tally.substitutions += rewriting.rewritten.length;
    if (rewriting.clash === undefined) this.tally.open++;
    else this.tally.closed++;
    this.work -= TUNING.workOfRewriting * trail.size;
    this.observer?.fulfils?.(rewriting);
    return ENDED;
  }

  /** Goes to the right case of the latest PB, which fulfils its instance. `ENDED` if there is none left. */
  private backtrack(trail: Trail): number {
    const fork = trail.backtrack(this.base);
    this.reader.backTo(fork === NO_FORK ? this.from - 1 : fork);
    this.observer?.backtracks?.();
    return fork === NO_FORK ? ENDED : fork + 1;
  }

  private noteStored(trail: Trail): void {
    const stored = this.clauses + trail.size + this.reader.kept;
    if (stored > this.tally.stored) this.tally.stored = stored;
  }
}
