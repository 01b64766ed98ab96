/**
 * What is kept from one version of a knowledge base to the next. Classification, the search for empty roles and the tests
 * of justifications and repairs all work on it, so each finds the contexts that the others have saturated.
 *
 * Invariant: a terminology is lent to one task at a time. Nothing rests on what it held before: `Terminology.load`
 * discards whatever the axioms in hand do not support.
 */
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Task } from '../logic/task.ts';
import { Terminology } from './terminology.ts';

/**
 * `whole` is for a knowledge base with a few axioms more or less. A small `part` of it is kept apart, as loading that
 * would discard every other context, and comparing rules takes time for all the atoms that a terminology has ever had.
 */
export type Extent = 'whole' | 'part';

const byKnowledgeBase = new WeakMap<KnowledgeBase, Saturations>();

export class Saturations {
  private readonly idle = new Map<Extent, Terminology>();

  /** Those that tasks on this knowledge base use. They last as long as it does. */
  static of(kb: KnowledgeBase): Saturations {
    const saturations = byKnowledgeBase.get(kb) ?? new Saturations();
    saturations.adopt(kb);
    return saturations;
  }

  /** Makes these the saturations of another version too, and returns that version. */
  adopt(kb: KnowledgeBase): KnowledgeBase {
    byKnowledgeBase.set(kb, this);
    return kb;
  }

  /** A task that begins while another has the terminology gets a new one. One that throws may have left it half changed. */
  *lend<Result>(extent: Extent, task: (terminology: Terminology) => Task<Result>): Task<Result> {
    const terminology = this.idle.get(extent) ?? new Terminology();
    this.idle.delete(extent);
    try {
      return yield* task(terminology);
    } catch (error) {
      terminology.forget();
      throw error;
    } finally {
      this.idle.set(extent, terminology);
    }
  }
}
