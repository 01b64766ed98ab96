/**
 * How much each atom has had to do with recent clashes: VSIDS (Moskewicz and others, Chaff, 2001), in MiniSat's form
 * (Eén and Sörensson, An extensible SAT-solver, 2003). Splitting on active atoms finds a short refutation sooner.
 *
 * Invariant: `heap` is a binary heap with the most active atom first, and `places` gives each member's index plus one.
 */
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { TUNING } from './tuning.ts';

const RESCALE_ABOVE = 1e100;

export class Activity {
  private scores = new Float64Array(0);
  private places = new Int32Array(0);
  private readonly heap = new IntStack();
  /** It grows, which is cheaper than letting every score decay. */
  private increment = 1;

  of(atom: number): number {
    return atom < this.scores.length ? this.scores[atom] : 0;
  }

  /** The atoms that one clash depended on. */
  bump({ items, size }: IntStack): void {
    for (let i = 0; i < size; i++) {
      const atom = items[i];
      if (atom >= this.scores.length) this.grow(atom);
      this.scores[atom] += this.increment;
      if (this.places[atom] > 0) this.raise(atom, this.places[atom] - 1);
    }
    this.increment *= TUNING.activityGrowth;
    if (this.increment < RESCALE_ABOVE) return;
    this.scores = this.scores.map((score) => score / this.increment);
    this.increment = 1;
  }

  enqueue(atom: number): void {
    if (atom >= this.scores.length) this.grow(atom);
    if (this.places[atom] > 0) return;
    this.heap.push(atom);
    this.raise(atom, this.heap.size - 1);
  }

  /** Takes the most active atom out of the heap, or returns `NONE`. */
  dequeue(): number {
    const { heap, scores, places } = this;
    if (heap.size === 0) return NONE;
    const { items } = heap;
    const top = items[0];
    const last = heap.pop();
    let at = 0;
    for (let child = 1; child < heap.size; child = 2 * at + 1) {
      if (child + 1 < heap.size && scores[items[child + 1]] > scores[items[child]]) child++;
      if (scores[items[child]] <= scores[last]) break;
      items[at] = items[child];
      places[items[at]] = at + 1;
      at = child;
    }
    items[at] = last;
    places[last] = at + 1;
    places[top] = 0;
    return top;
  }

  private raise(atom: number, from: number): void {
    const { scores, places } = this;
    const { items } = this.heap;
    let at = from;
    while (at > 0 && scores[items[(at - 1) >> 1]] < scores[atom]) {
      items[at] = items[(at - 1) >> 1];
      places[items[at]] = at + 1;
      at = (at - 1) >> 1;
    }
    items[at] = atom;
    places[atom] = at + 1;
  }

  private grow(atom: number): void {
    const [scores, places] = [new Float64Array(2 * atom + 64), new Int32Array(2 * atom + 64)];
    scores.set(this.scores);
    places.set(this.places);
    this.scores = scores;
    this.places = places;
  }
}
