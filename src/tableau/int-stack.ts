import { OutOfMemory } from '../logic/task.ts';

/** One GiB. A page cannot ask how much memory is left, and past a few such arrays the browser ends the whole tab. */
const MOST_ITEMS = 2 ** 28;

/** A growable array of integers that also serves as a stack. Cells never written read as 0. */
export class IntStack {
  items = new Int32Array(64);
  size = 0;

  push(item: number): void {
    if (this.size === this.items.length) this.reserve(1);
    this.items[this.size++] = item;
  }

  pop(): number {
    return this.items[--this.size];
  }

  slice(start: number, end: number): number[] {
    const { items } = this;
    const copy = new Array<number>(end - start);
    for (let at = start; at < end; at++) copy[at - start] = items[at];
    return copy;
  }

  /** Makes room for `more` items. `items` may be another array afterwards. */
  reserve(more: number): void {
    if (this.size + more <= this.items.length) return;
    if (this.size + more > MOST_ITEMS) throw new OutOfMemory();
    // Memory that is never written costs nothing, and copying does, so a middling array grows fourfold.
    const { length } = this.items;
    const larger = new Int32Array(Math.max(this.size + more, length * (length < 1 << 24 ? 4 : 2)));
    larger.set(this.items);
    this.items = larger;
  }
}
