/**
 * The lemmas that the search has learned, each with the closed subtree that proves it.
 *
 * Invariant: a lemma's steps lead from its denial and the trunk to a clash. So a lemma is PB on a clause, one of whose
 * children has closed, and the whole search can be written out as a tableau.
 */
import { OutOfMemory } from '../../logic/task.ts';
import { IntStack } from '../int-stack.ts';
import type { Lit } from './atoms.ts';
import { MOST } from './limits.ts';
import { Reasons, Why } from './reasons.ts';

export interface Lemma {
  /** Its number among the ground clauses. */
  readonly id: number;
  /** How long the trunk was when it was learned. */
  readonly trunkSize: number;
  /** Its steps have the numbers from `start` up to `end`. The last is the clash. */
  readonly start: number;
  readonly end: number;
  /** Each of its steps is Eγ on a ground clause. */
  readonly isGround: boolean;
}

export class Lemmas {
  readonly all: Lemma[] = [];
  /** Those of the steps, copied from the branch. */
  readonly reasons = new Reasons();
  /** Pairs of a conclusion and its reason. */
  private readonly steps = new IntStack();
  private isGround = true;

  get stepCount(): number {
    return this.steps.size >> 1;
  }

  conclusion(step: number): Lit {
    return this.steps.items[2 * step];
  }

  reason(step: number): number {
    return this.steps.items[2 * step + 1];
  }

  /** Adds a step to the subtree of the next lemma. */
  addStep(conclusion: Lit, reasons: Reasons, reason: number): void {
    const copy = this.reasons.copy(reasons, reason);
    this.steps.push(conclusion);
    this.steps.push(copy);
    if (reasons.why(reason) !== Why.ground) this.isGround = false;
  }

  /** Ends that subtree. */
  add(id: number, trunkSize: number): Lemma {
    if (this.reasons.size + this.steps.size > MOST.proof) throw new OutOfMemory();
    const start = this.all.length > 0 ? this.all[this.all.length - 1].end : 0;
    const lemma = { id, trunkSize, start, end: this.stepCount, isGround: this.isGround };
    this.all.push(lemma);
    this.isGround = true;
    return lemma;
  }
}
