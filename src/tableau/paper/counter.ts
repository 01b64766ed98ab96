import type { Counts, Key, SubtreeCache } from './cache.ts';
import type { InstanceReader } from './calculi.ts';
import type { Rewriting } from './sigma.ts';
import { type Observer, Walk } from './walk.ts';

/** A subtree whose counts go in the cache once it is done. */
interface Pending {
  /** The size of the trail at its root. */
  readonly size: number;
  readonly instance: number;
  readonly key: Key;
  readonly before: Counts;
}

/**
 * Counts the subtree below a branch exactly, by a walk that leaves out what the cache has.
 *
 * Invariant: `settled` and the walk's tally together are the size of all that has been visited or left out.
 */
export class Counter implements Observer {
  readonly walk: Walk;
  private readonly pending: Pending[] = [];
  private settled: Counts = { open: 0n, closed: 0n, steps: 0n };

  /** `onOpen` is called on each complete open branch, and on each branch above a cached subtree that has one. */
  constructor(
    private readonly reader: InstanceReader,
    from: number,
    private readonly cache?: SubtreeCache,
    private readonly onOpen?: () => void,
  ) {
    this.walk = new Walk(reader, from, cache || onOpen ? this : undefined);
  }

  /** The size so far. The tally is emptied into it, since only a `bigint` can hold the whole. */
  counts(): Counts {
    const { tally } = this.walk;
    const { open, closed, splits, eliminations, instantiations, substitutions } = tally;
    const steps = open + closed + 2 * splits + eliminations + instantiations + substitutions;
    if (steps > 0) this.add({ open: BigInt(open), closed: BigInt(closed), steps: BigInt(steps) });
    tally.open = tally.closed = tally.splits = tally.eliminations = tally.instantiations = tally.substitutions = 0;
    return this.settled;
  }

  enters(instance: number, undenied: number): boolean {
    const key = undenied > 1 ? this.cache?.keyAt(instance) : undefined;
    if (key === undefined) return true;
    const known = this.cache?.get(instance, key);
    if (!known) {
      this.pending.push({ size: this.reader.trail.size, instance, key, before: this.counts() });
      return true;
    }
    this.add(known);
    if (known.open > 0n) this.onOpen?.();
    return false;
  }

  fulfils(rewriting: Rewriting | undefined): void {
    if (rewriting?.clash === undefined) this.onOpen?.();
  }

  /** A pending subtree is done once the walk has gone back above its root. */
  backtracks(): void {
    const { pending, reader } = this;
    while (pending.length > 0 && pending[pending.length - 1].size >= reader.trail.size) {
      const { instance, key, before } = pending.pop() as Pending;
      this.cache?.set(instance, key, less(this.counts(), before));
    }
  }

  private add({ open, closed, steps }: Counts): void {
    const { settled } = this;
    this.settled = { open: settled.open + open, closed: settled.closed + closed, steps: settled.steps + steps };
  }
}

export function less(whole: Counts, part: Counts): Counts {
  return { open: whole.open - part.open, closed: whole.closed - part.closed, steps: whole.steps - part.steps };
}
