import type { ClauseSet, Literal } from '../../clauses/clause.ts';
import { whyDomainGrows } from '../../clauses/domain.ts';
import { isGroundLiteral } from '../procedures/ground.ts';
import { Instances } from './instances.ts';
import { EVIDENT, type Lit, Literals, NO_LIT, Unworkable } from './literals.ts';

/** By how much they keep: see `calculi.ts`. */
export const CLAUSE_CALCULI = ['ke-gamma', 'fo-ke', 'ke'] as const;
export type Calculus = (typeof CLAUSE_CALCULI)[number];

/** Of a literal on the trail: it is not the left case of a PB. */
export const NO_FORK = -1;

const FIRST_ROOM = 64;

/**
 * The one branch ϑ that the tuned code holds at a time. It is a trail of literals, which is undone to reach the next
 * branch, as in the procedure of Davis, Logemann and Loveland ("A machine program for theorem-proving").
 *
 * Invariant: `held` has a literal for the atoms on the trail and the evident one, and for no other. No atom is on the
 * trail twice, so with room for every atom that has a number, it cannot overflow.
 */
export class Trail {
  /** For each atom, its literal on the branch, or `NO_LIT`. `encode` may replace the array. */
  held = new Int32Array(FIRST_ROOM);
  size = 0;
  private atoms = new Int32Array(FIRST_ROOM);
  /** For each of `atoms`, the instance whose PB has it as its left case, or `NO_FORK`. */
  private forks = new Int32Array(FIRST_ROOM);
  readonly literals: Literals;
  readonly instances: Instances;
  /** For each literal of the trunk, in the trail's order, its clause. */
  readonly trunk: number[] = [];
  /** The clauses of the trunk that clash with each other, or the one that is false by itself. */
  readonly trunkClash?: readonly number[];

  /** Throws `Unworkable`. */
  constructor(readonly clauseSet: ClauseSet) {
    const obstacle = whyDomainGrows(clauseSet);
    if (obstacle) throw new Unworkable(obstacle);
    this.literals = new Literals(clauseSet);
    this.instances = new Instances(clauseSet, (literal) => this.encode(literal));
    this.held[EVIDENT >> 1] = EVIDENT;
    for (const [index, clause] of clauseSet.clauses.entries()) {
      if (!isGroundLiteral(clause)) continue;
      const lit = this.encode(clause.literals[0]);
      if (!this.trunkClash && this.has(lit ^ 1)) {
        const denial = this.lits().indexOf(lit ^ 1);
        this.trunkClash = denial < 0 ? [index] : [this.trunk[denial], index];
      }
      if (this.held[lit >> 1] !== NO_LIT) continue;
      this.add(lit);
      this.trunk.push(index);
    }
  }

  /** In the order written. */
  lits(): Int32Array {
    return this.atoms.subarray(0, this.size).map((atom) => this.held[atom]);
  }

  has(lit: Lit): boolean {
    return this.held[lit >> 1] === lit;
  }

  get hasEquality(): boolean {
    const { equalities } = this.literals;
    for (let i = 0; i < equalities.length; i++) if (this.has(equalities[i])) return true;
    return false;
  }

  encode(literal: Literal): Lit {
    const lit = this.literals.encode(literal);
    if (lit >> 1 === this.held.length) {
      this.held = doubled(this.held);
      this.atoms = doubled(this.atoms);
      this.forks = doubled(this.forks);
    }
    return lit;
  }

  add(lit: Lit): void {
    this.held[lit >> 1] = lit;
    this.atoms[this.size] = lit >> 1;
    this.forks[this.size++] = NO_FORK;
  }

  /** Takes the left case of a PB on each of the first `count` of `lits`, which is its complement. */
  split(lits: Int32Array, count: number, instance: number): void {
    const { held, atoms, forks, size } = this;
    for (let i = 0; i < count; i++) {
      const lit = lits[i];
      held[lit >> 1] = lit ^ 1;
      atoms[size + i] = lit >> 1;
      forks[size + i] = instance;
    }
    this.size = size + count;
  }

  /**
   * Tidies the first `count` of `lits`, of which the branch says nothing, for `split`, and returns how many are left.
   * An instance is a set, so a repeated disjunct counts once. If it has both A and ¬A, then either case of the PB on
   * the earlier fulfils it: the other is put right after that, as the last.
   */
  withoutRepeats(lits: Int32Array, count: number): number {
    const { held } = this;
    let kept = 0;
    let opposed = count;
    // For the moment, `held` has the complement of each atom's place in `lits`.
    for (let i = 0; i < count; i++) {
      const lit = lits[i];
      const mark = held[lit >> 1];
      if (mark === NO_LIT) {
        held[lit >> 1] = ~kept;
        lits[kept++] = lit;
      } else if (lits[~mark] !== lit) opposed = Math.min(opposed, ~mark);
    }
    for (let i = 0; i < kept; i++) held[lits[i] >> 1] = NO_LIT;
    if (opposed === count) return kept;
    lits[opposed + 1] = lits[opposed] ^ 1;
    return opposed + 2;
  }

  /** Goes to the right case of the latest PB past `base`, and returns its instance; or to `base`, with `NO_FORK`. */
  backtrack(base: number): number {
    const { held, atoms, forks } = this;
    for (let i = this.size - 1; i >= base; i--) {
      const fork = forks[i];
      if (fork !== NO_FORK) {
        held[atoms[i]] ^= 1;
        forks[i] = NO_FORK;
        this.size = i + 1;
        return fork;
      }
      held[atoms[i]] = NO_LIT;
    }
    this.size = base;
    return NO_FORK;
  }

  undoTo(size: number): void {
    while (this.size > size) this.held[this.atoms[--this.size]] = NO_LIT;
  }
}

function doubled(cells: Int32Array): Int32Array<ArrayBuffer> {
  const larger = new Int32Array(2 * cells.length);
  larger.set(cells);
  return larger;
}
