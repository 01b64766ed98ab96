/**
 * Ground literals as integers, so that the inner loops allocate nothing. The encoding is MiniSat's.
 *
 * Invariant: an atom keeps its number for good, on every branch, so a lemma can mention it at any time.
 */
import { EQUALITY, type Literal } from '../../clauses/clause.ts';
import { evaluateAtom } from '../../clauses/evident.ts';
import { OutOfMemory } from '../../logic/task.ts';
import { NONE, Triples } from '../triples.ts';
import { MOST } from './limits.ts';
import type { Universe } from './universe.ts';

/** A ground literal: twice its atom's number, plus one if it is negative. */
export type Lit = number;

export const positive = (atom: number): Lit => atom << 1;
export const negative = (atom: number): Lit => (atom << 1) | 1;
export const atomOf = (lit: Lit): number => lit >> 1;
export const isPositive = (lit: Lit): boolean => (lit & 1) === 0;
export const not = (lit: Lit): Lit => lit ^ 1;

/** The `reason` of what needs none: an evident literal, or an element's existence. */
export const EVIDENT = -1;

/** The cells of an atom. A missing argument is `NONE`. */
const PREDICATE = 0;
const FIRST = 1;
const SECOND = 2;
const LEVEL = 3;
const REASON = 4;
const FLAGS = 5;
const POSITION = 6;
const WIDTH = 7;

export const Flag = {
  /** It is in the extensions that joins read. */
  indexed: 1,
  /** It is an edge of a transitive role that a path of other edges already implies. */
  composite: 2,
  /** It occurs in a ground clause. */
  inGroundClause: 4,
  /** Its saved phase: it was true when last on the branch. */
  wasTrue: 8,
  /** Conflict analysis has met it. */
  seen: 16,
  /** Minimising has found that it follows from what was met, or that it does not. */
  implied: 32,
  needed: 64,
  /** It occurs in a ground clause of the trunk. */
  inTrunkClause: 128,
  /** It is a proposition that nothing but ground clauses speaks of. */
  propositional: 256,
} as const;

/** The flags that backtracking leaves alone. */
const LASTING = Flag.inGroundClause | Flag.inTrunkClause | Flag.propositional;

/** The ground atoms met so far, with what the branch says of each. They are made on demand, so roles stay sparse. */
export class Atoms {
  /** For each literal: 1 if it is on the branch, -1 if its complement is, else 0. It may be replaced when an atom is made. */
  truths = new Int8Array(256);
  private readonly table = new Triples(WIDTH);
  private cells = this.table.cells.items;
  private readonly evaluated: boolean[];

  constructor(private readonly universe: Universe) {
    this.evaluated = universe.predicates.map(({ kind }) => kind === 'equality' || kind === 'data');
    this.evaluated.push(false, false);
  }

  get count(): number {
    return this.table.count;
  }

  /** The atom, or `NONE` if nothing has ever been said of it. */
  find(predicate: number, first: number, second: number): number {
    if (!this.evaluated[predicate]) return this.table.find(predicate, first, second);
    const mayBeEvident = predicate !== EQUALITY || first === second || this.universe.elements[first].kind === 'value';
    if (mayBeEvident) return this.get(predicate, first, second);
    return this.table.find(predicate, Math.min(first, second), Math.max(first, second));
  }

  /** The atom, made if need be. An evident one has its value for good. */
  get(predicate: number, first: number, second: number): number {
    const { table } = this;
    const count = table.count;
    const atom =
      predicate === EQUALITY && first > second
        ? table.add(predicate, second, first)
        : table.add(predicate, first, second);
    if (atom < count) return atom;
    if (count >= MOST.atoms) throw new OutOfMemory();
    this.cells = table.cells.items;
    if (negative(atom) >= this.truths.length) {
      const larger = new Int8Array(4 * this.truths.length);
      larger.set(this.truths);
      this.truths = larger;
    }
    if (this.evaluated[predicate]) {
      const truth = evaluateAtom(this.universe.predicates[predicate], [first, second], this.universe.elements);
      if (truth !== undefined) this.set(truth ? positive(atom) : negative(atom), 0, EVIDENT, NONE);
    }
    return atom;
  }

  encode({ positive: sign, predicate, args }: Literal): Lit {
    const atom = this.get(predicate, args[0] ?? NONE, args[1] ?? NONE);
    return sign ? positive(atom) : negative(atom);
  }

  decode(lit: Lit): Literal {
    const atom = atomOf(lit);
    const args = [this.first(atom), this.second(atom)].filter((element) => element !== NONE);
    return { positive: isPositive(lit), predicate: this.predicate(atom), args };
  }

  predicate(atom: number): number {
    return this.cells[atom * WIDTH + PREDICATE];
  }

  first(atom: number): number {
    return this.cells[atom * WIDTH + FIRST];
  }

  second(atom: number): number {
    return this.cells[atom * WIDTH + SECOND];
  }

  /** 1 if the atom is on the branch, -1 if its negation is, else 0. `NONE` is on no branch. */
  value(atom: number): number {
    return atom === NONE ? 0 : this.truths[atom << 1];
  }

  truth(lit: Lit): number {
    return this.truths[lit];
  }

  /** Whether the literal is on the branch above every PB step, or is evident. */
  isOnTrunk(lit: Lit): boolean {
    return this.truths[lit] > 0 && this.level(atomOf(lit)) === 0;
  }

  /** How many PB steps lay above it when it came on the branch. */
  level(atom: number): number {
    return this.cells[atom * WIDTH + LEVEL];
  }

  reason(atom: number): number {
    return this.cells[atom * WIDTH + REASON];
  }

  position(atom: number): number {
    return this.cells[atom * WIDTH + POSITION];
  }

  set(lit: Lit, level: number, reason: number, position: number): void {
    const at = atomOf(lit) * WIDTH;
    this.truths[lit] = 1;
    this.truths[lit ^ 1] = -1;
    this.cells[at + LEVEL] = level;
    this.cells[at + REASON] = reason;
    this.cells[at + POSITION] = position;
  }

  unset(lit: Lit): void {
    const at = atomOf(lit) * WIDTH;
    this.truths[lit] = this.truths[lit ^ 1] = 0;
    this.cells[at + FLAGS] = (this.cells[at + FLAGS] & LASTING) | (isPositive(lit) ? Flag.wasTrue : 0);
  }

  has(atom: number, flag: number): boolean {
    return (this.cells[atom * WIDTH + FLAGS] & flag) !== 0;
  }

  raise(atom: number, flag: number): void {
    this.cells[atom * WIDTH + FLAGS] |= flag;
  }

  lower(atom: number, flag: number): void {
    this.cells[atom * WIDTH + FLAGS] &= ~flag;
  }
}
