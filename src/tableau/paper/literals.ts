import { type ClauseSet, EQUALITY, type Literal } from '../../clauses/clause.ts';
import { grouped } from '../../logic/counting.ts';
import { evidentTruth, oriented } from '../procedures/ground.ts';
import { NONE, Triples } from '../triples.ts';
import { TUNING } from './tuning.ts';

/** The `paper` strategy cannot be applied to this input. The message completes "…, because …". */
export class Unworkable extends Error {}

/**
 * A ground literal as a number: twice its atom's, plus one if it is negative. So `lit >> 1` is its atom, and `lit ^ 1`
 * its complement.
 */
export type Lit = number;

/** No literal has this number, so a new array of them is empty. */
export const NO_LIT: Lit = 0;
/** Every evident literal has this one, and it is on every branch. */
export const EVIDENT: Lit = 2;

/** Numbers ground literals as they are met, so that a role costs only the pairs that some instance mentions. */
export class Literals {
  /** The positive literals that are equalities. */
  readonly equalities: Lit[] = [];
  private readonly atoms = new Triples(3);

  constructor(private readonly clauseSet: ClauseSet) {
    for (let reserved = 0; reserved <= EVIDENT >> 1; reserved++) this.atoms.add(NONE, reserved, NONE);
  }

  encode(literal: Literal): Lit {
    const evident = evidentTruth(this.clauseSet, literal);
    if (evident !== undefined) return EVIDENT ^ Number(!evident);
    const { positive, predicate, args } = oriented(literal);
    const { count } = this.atoms;
    const atom = this.atoms.add(predicate, args[0] ?? NONE, args[1] ?? NONE);
    if (atom === count) this.admit(atom, predicate);
    return 2 * atom + Number(!positive);
  }

  /** Of a literal that is not evident, nor its complement. */
  decode(lit: Lit): Literal {
    const { items } = this.atoms.cells;
    const at = 3 * (lit >> 1);
    const [first, second] = [items[at + 1], items[at + 2]];
    const args = first === NONE ? [] : second === NONE ? [first] : [first, second];
    return { positive: (lit & 1) === 0, predicate: items[at], args };
  }

  predicateOf(lit: Lit): number {
    return this.atoms.cells.items[3 * (lit >> 1)];
  }

  isEquality(lit: Lit): boolean {
    return (lit & 1) === 0 && this.predicateOf(lit) === EQUALITY;
  }

  private admit(atom: number, predicate: number): void {
    if (atom > TUNING.mostAtoms)
      throw new Unworkable(`its instances have more than ${grouped(TUNING.mostAtoms)} atoms`);
    if (predicate === EQUALITY) this.equalities.push(2 * atom);
  }
}
