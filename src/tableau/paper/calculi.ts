/**
 * The three calculi that the paper compares. They take the instances in one order and apply one PB, so they grow the
 * same branches. They differ in where the literals of an instance come from, and each keeps just what it says:
 *
 *   KEγ     nothing: Eγ works each βᵢτ out from the clause, and forgets it
 *   FO-KE   the instances that γ has put on the current branch, for E to work on
 *   KE      every instance, written out before the first step
 */
import { inBytes } from '../../logic/bytes.ts';
import { grouped } from '../../logic/counting.ts';
import { type Budget, OutOfMemory, type Task } from '../../logic/task.ts';
import { IntStack } from '../int-stack.ts';
import type { Calculus, Trail } from './branch.ts';
import type { Schema } from './instances.ts';
import { NO_LIT } from './literals.ts';
import { TUNING } from './tuning.ts';

/** In place of a count of disjuncts: no instance is in hand. */
export const NONE_IN_HAND = -1;

/** How a calculus reads the instances, over one trail. */
export abstract class InstanceReader {
  /** The instances that it keeps now. */
  kept = 0;
  /** Of the instance in hand, the first `count` of these are the disjuncts that the branch does not deny. */
  readonly undenied: Int32Array;
  count = 0;

  constructor(readonly trail: Trail) {
    this.undenied = new Int32Array(trail.instances.widest);
  }

  /**
   * Passes over instances of a clause that the branch fulfils, at most up to about `to`, and returns where it stopped.
   * If it stopped at an instance that is not fulfilled, it has that one in hand.
   */
  abstract read(schema: Schema, from: number, to: number): number;

  /** A rule is about to be applied to the instance in hand. Returns the applications of γ that this takes. */
  use(_schema: Schema, _instance: number): number {
    return 0;
  }

  /** The branch has gone back to where it had used no later instance than this. */
  backTo(_instance: number): void {}

  /** Takes in hand an instance that is written in `cells`, unless the branch fulfils it. */
  protected takes(schema: Schema, cells: Int32Array, at: number): boolean {
    const { undenied } = this;
    const { held } = this.trail;
    let count = 0;
    for (let i = at, end = at + schema.disjuncts.length; i < end; i++) {
      const lit = cells[i];
      const onBranch = held[lit >> 1];
      if (onBranch === lit) return false;
      if (onBranch === NO_LIT) undenied[count++] = lit;
    }
    this.hold(schema, count);
    return true;
  }

  protected hold(schema: Schema, count: number): void {
    const { undenied } = this;
    // Two different literals are as `split` wants them, even if one is the other's complement.
    const isTidy = !schema.mayRepeat || count < 2 || (count === 2 && undenied[0] !== undenied[1]);
    this.count = isTidy ? count : this.trail.withoutRepeats(undenied, count);
  }
}

/** It has the clause before it, so one disjunct on the branch passes over every τ that gives the same literal. */
export class KeGamma extends InstanceReader {
  /**
   * Reads no further than the end of a block, so that τ is just a row and a column. An instance's number is spelt out at
   * each exit, as calls to a helper would use up what V8 is willing to inline.
   */
  read(schema: Schema, from: number, to: number): number {
    this.count = NONE_IN_HAND;
    schema.select(from);
    const { undenied } = this;
    const { held } = this.trail;
    const { tables } = this.trail.instances;
    const { firstDisjunct, firstVarying, columns } = schema;
    const end = Math.min(to - schema.block, schema.blockSize);
    let { row, column } = schema;
    let count = 0;
    // Of the disjuncts before `firstVarying`, which are read once for a whole row.
    let countInRow = 0;
    for (let disjunct = firstDisjunct; disjunct !== undefined; ) {
      const lit = tables[disjunct.cellAt(row, column)];
      const onBranch = held[lit >> 1];
      if (onBranch !== lit) {
        if (onBranch === NO_LIT) undenied[count++] = lit;
        disjunct = disjunct.next;
        if (disjunct === firstVarying) countInRow = count;
      } else if (lit === NO_LIT) return this.readAfresh(schema, row, column);
      else if (disjunct.columnStride > 0 && ++column < columns) {
        disjunct = firstVarying;
        count = countInRow;
      } else if (disjunct.span > columns) return schema.after(disjunct);
      else if (++row * columns >= end) return schema.block + row * columns;
      else {
        disjunct = firstDisjunct;
        count = column = 0;
      }
    }
    this.hold(schema, count);
    return schema.block + row * columns + column;
  }

  /** An instance with a literal that has no number yet. It is rare, and so is kept out of the loop. */
  private readAfresh(schema: Schema, row: number, column: number): number {
    const instance = schema.block + row * schema.columns + column;
    this.trail.instances.write(schema, instance, this.undenied, 0);
    return this.takes(schema, this.undenied, 0) ? instance : instance + 1;
  }
}

/** It makes each instance whole when its turn comes. One that the branch already fulfils is dropped at once. */
class FoKe extends InstanceReader {
  /** The instances on the branch: for each its literals, and then its number. */
  private readonly written = new IntStack();

  read(schema: Schema, from: number, to: number): number {
    this.count = NONE_IN_HAND;
    this.written.reserve(schema.disjuncts.length + 1);
    const { items, size } = this.written;
    for (let instance = from; instance < to; instance++) {
      this.trail.instances.write(schema, instance, items, size);
      if (this.takes(schema, items, size)) return instance;
    }
    return to;
  }

  override use(schema: Schema, instance: number): number {
    // A clause with no variables is on the trunk as it is.
    if (!schema.isQuantified) return 0;
    this.written.size += schema.disjuncts.length;
    this.written.push(instance);
    this.kept++;
    return 1;
  }

  override backTo(instance: number): void {
    const { written } = this;
    for (; written.size > 0 && written.items[written.size - 1] > instance; this.kept--) {
      written.size -= 1 + this.trail.instances.schemaOf(written.items[written.size - 1]).disjuncts.length;
    }
  }
}

class Ke extends InstanceReader {
  /** The literals of every instance, in order. */
  private readonly written: Int32Array;

  constructor(trail: Trail, mostBytes: number) {
    super(trail);
    const { disjunctCount, quantified } = trail.instances;
    const bytes = disjunctCount * Int32Array.BYTES_PER_ELEMENT;
    if (bytes > mostBytes) throw new NoRoomForInstances(quantified, bytes, mostBytes);
    this.written = new Int32Array(disjunctCount);
  }

  /** False if the budget runs out first. */
  *writeOut(budget: Budget): Task<boolean> {
    const { count, quantified } = this.trail.instances;
    for (let done = 0; done < count; done += TUNING.slice) {
      if (budget.spent) return false;
      this.write(done, Math.min(count, done + TUNING.slice));
      yield { phase: 'Writing out the instances', done, total: count };
    }
    this.kept = quantified;
    return true;
  }

  read(schema: Schema, from: number, to: number): number {
    this.count = NONE_IN_HAND;
    for (let instance = from; instance < to; instance++)
      if (this.takes(schema, this.written, placeOf(schema, instance))) return instance;
    return to;
  }

  private write(from: number, to: number): void {
    for (let instance = from; instance < to; instance++) {
      const schema = this.trail.instances.schemaOf(instance);
      this.trail.instances.write(schema, instance, this.written, placeOf(schema, instance));
    }
  }
}

const placeOf = ({ first, disjuncts, disjunctsBefore }: Schema, instance: number): number =>
  disjunctsBefore + (instance - first) * disjuncts.length;

/** KE's need is known before it writes anything, so it is refused and does not take the process or the tab with it. */
export class NoRoomForInstances extends OutOfMemory {
  constructor(
    instances: number,
    readonly bytes: number,
    mostBytes: number,
  ) {
    super();
    this.message += `: KE needs ${inBytes(bytes)} for ${grouped(instances)} instances, and may take ${inBytes(mostBytes)}`;
  }
}

/** Undefined if the budget runs out while KE writes. Throws `NoRoomForInstances`. */
export function* readerFor(
  calculus: Calculus,
  trail: Trail,
  budget: Budget,
  mostBytes: number = TUNING.mostBytesWrittenOut,
): Task<InstanceReader | undefined> {
  if (calculus === 'ke-gamma' || trail.trunkClash) return new KeGamma(trail);
  if (calculus === 'fo-ke') return new FoKe(trail);
  const ke = new Ke(trail, mostBytes);
  return (yield* ke.writeOut(budget)) ? ke : undefined;
}
