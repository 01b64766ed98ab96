/**
 * Why each literal is on the branch: the implication graph (Marques-Silva and Sakallah, GRASP, 1999), which learning and
 * the written tableau both read. Reasons lie in one array of integers, as there is one for each literal.
 *
 * Invariant: a reason holds all that its step needs, so it can be copied into a lemma's proof and outlive the branch.
 */
import { IntStack } from '../int-stack.ts';
import type { Lit } from './atoms.ts';

/** How a literal came on the branch, and what a reason's `source` and `tau` then hold. */
export const Why = {
  /** Eγ on clause `source` under `tau`. */
  gamma: 0,
  /** Eγ on ground clause or lemma `source`, whose other literals are the premises. */
  ground: 1,
  /** It is clause `source` of the trunk. */
  fact: 2,
  sigma: 3,
  delta: 4,
  /** The premises leave `tau[0]` only the values after it, and rule out all but one. */
  values: 5,
  /** PB for the instance of clause `source` under `tau`, or for none if that is `NONE`. */
  split: 6,
  /** PB to try an element in place of a new witness. */
  reuse: 7,
  /** PB to settle an unknown value. */
  settle: 8,
  /** No value satisfies the premises. */
  noValue: 9,
  /** Too few values satisfy the premises. */
  tooFewValues: 10,
} as const;

export const isSplit = (why: number): boolean => why === Why.split || why === Why.reuse || why === Why.settle;

/** The commonest reason takes no room: it is a number below `EVIDENT`. */
export const byGroundClause = (id: number): number => -2 - id;

export const NOTHING: readonly number[] = [];

/** The header of a reason. The last three cells count what follows it. */
const WHY = 0;
const SOURCE = 1;
const TAU = 2;
const PREMISES = 3;
const EQUALITIES = 4;
const HEADER = 5;

/** A stack of reasons, each known by its offset: a header, then τ, the premises and the equalities used. */
export class Reasons extends IntStack {
  add(
    why: number,
    source: number,
    tau: ArrayLike<number> = NOTHING,
    premises: readonly Lit[] = NOTHING,
    equalities: readonly Lit[] = NOTHING,
  ): number {
    this.reserve(HEADER + tau.length + premises.length + equalities.length);
    const { items, size: start } = this;
    items[start + WHY] = why;
    items[start + SOURCE] = source;
    items[start + TAU] = tau.length;
    items[start + PREMISES] = premises.length;
    items[start + EQUALITIES] = equalities.length;
    let at = start + HEADER;
    for (let i = 0; i < tau.length; i++) items[at++] = tau[i];
    for (let i = 0; i < premises.length; i++) items[at++] = premises[i];
    for (let i = 0; i < equalities.length; i++) items[at++] = equalities[i];
    this.size = at;
    return start;
  }

  copy(from: Reasons, reason: number): number {
    if (reason < 0) return reason;
    const end = from.end(reason);
    const start = this.size;
    this.reserve(end - reason);
    for (let at = reason; at < end; at++) this.items[this.size++] = from.items[at];
    return start;
  }

  why(reason: number): number {
    return reason < 0 ? Why.ground : this.items[reason + WHY];
  }

  source(reason: number): number {
    return reason < 0 ? -2 - reason : this.items[reason + SOURCE];
  }

  tau(reason: number): number[] {
    if (reason < 0) return [];
    return this.slice(reason + HEADER, this.premisesStart(reason));
  }

  premises(reason: number): Lit[] {
    if (reason < 0) return [];
    return this.slice(this.premisesStart(reason), this.premisesStart(reason) + this.items[reason + PREMISES]);
  }

  equalities(reason: number): Lit[] {
    if (reason < 0) return [];
    return this.slice(this.end(reason) - this.items[reason + EQUALITIES], this.end(reason));
  }

  /** The premises and the equalities together. */
  pushAntecedents(reason: number, onto: IntStack): void {
    const end = this.end(reason);
    for (let at = this.premisesStart(reason); at < end; at++) onto.push(this.items[at]);
  }

  private premisesStart(reason: number): number {
    return reason + HEADER + this.items[reason + TAU];
  }

  private end(reason: number): number {
    return this.premisesStart(reason) + this.items[reason + PREMISES] + this.items[reason + EQUALITIES];
  }
}
