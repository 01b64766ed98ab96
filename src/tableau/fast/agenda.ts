/**
 * Work that is put off until Eγ has nothing more to give, as most of it is then found to be done.
 *
 * Invariant: no entry before `head` needs a step on this branch. Backtracking moves the head back.
 */
import { IntStack } from '../int-stack.ts';

/** A queue of work that waits for Eγ's fixpoint. An entry is a tag, a count and that many elements, and is known by its offset. */
export class Agenda extends IntStack {
  /** The first entry that is not known to be settled on this branch. */
  head = 0;

  add(tag: number, elements: ArrayLike<number>): void {
    this.push(tag);
    this.push(elements.length);
    for (let i = 0; i < elements.length; i++) this.push(elements[i]);
  }

  get isWaiting(): boolean {
    return this.head < this.size;
  }

  save(marks: IntStack): void {
    marks.push(this.head);
    marks.push(this.size);
  }

  restore(marks: IntStack): void {
    this.size = marks.pop();
    this.head = marks.pop();
  }

  tag(entry: number): number {
    return this.items[entry];
  }

  elements(entry: number): number[] {
    return this.slice(entry + 2, this.after(entry));
  }

  after(entry: number): number {
    return entry + 2 + this.items[entry + 1];
  }

  /** Hands entries to `act` until it returns true for having taken a step. That entry stays first, to be seen again. */
  work(act: (tag: number, elements: number[]) => boolean): boolean {
    for (; this.head < this.size; this.head = this.after(this.head)) {
      if (act(this.tag(this.head), this.elements(this.head))) return true;
    }
    return false;
  }
}
