/**
 * Pruning the possible subsumers by the models met on the way (Glimm, Horrocks, Motik, Shearer and Stoilos, "A novel
 * approach to ontology classification").
 *
 * Invariant: each subsumer of a concept is in every list that is kept for it.
 */
import type { Task } from '../logic/task.ts';
import { TUNING } from '../saturation/tuning.ts';
import type { Solver } from '../tableau/fast/solver.ts';
import type { Inquiry } from './inquiry.ts';

/** What the models met so far show. A concept with a member is satisfiable, and only that member's concepts may subsume it. */
export class PossibleSubsumers {
  /** For a concept, the concepts that all its members so far were in. */
  private readonly shared = new Map<number, readonly number[]>();
  private readonly wanted: Set<number>;
  /** The concepts that have not been in a batch yet. */
  private readonly unbatched: Set<number>;
  private batchInquiry?: Inquiry;
  private metLargeModel = false;

  /** `x` is the fresh individual that the inquiry asks about, and `wanted` are the concepts to keep track of. */
  constructor(
    private readonly inquiry: Inquiry,
    private readonly x: number,
    private readonly concepts: ReadonlySet<number>,
    wanted: readonly number[],
  ) {
    this.wanted = new Set(wanted);
    this.unbatched = new Set(wanted);
    inquiry.onModel = (solver) => this.read(solver, [x]);
  }

  /** Undefined if no model has given it a member. */
  of(concept: number): readonly number[] | undefined {
    return this.shared.get(concept);
  }

  forget(concept: number): void {
    for (const collection of [this.wanted, this.unbatched, this.shared]) collection.delete(concept);
  }

  /** The concepts that x, or another element, is in. */
  conceptsOf(solver: Solver, element: number = this.x): number[] {
    return solver.setsOf(element).filter((predicate) => this.concepts.has(predicate));
  }

  /**
   * Where models are large, most of each is the same. So before a concept gets a tableau of its own, one tableau gives
   * a member to it and to each of the next few, and they share their witnesses. If that proves hard it is not tried again.
   */
  *lookFor(concept: number): Task<void> {
    const { inquiry, unbatched } = this;
    if (!this.metLargeModel || !unbatched.has(concept) || this.shared.has(concept)) return;
    const batch = [concept];
    unbatched.delete(concept);
    for (const next of unbatched) {
      if (batch.length === TUNING.classesPerBatch) break;
      unbatched.delete(next);
      if (!this.shared.has(next)) batch.push(next);
    }
    // No later batch is larger than the first.
    this.batchInquiry ??= inquiry.widened(batch.length);
    this.batchInquiry.effort = TUNING.slicesPerBatchedClass * batch.length;
    this.batchInquiry.progress = inquiry.progress;
    const members = batch.map((_, i) => inquiry.clauseSet.elements.length + i);
    const preferred = batch.map((predicate, i) => ({ positive: true, predicate, args: [members[i]] }));
    const { status, solver } = yield* this.batchInquiry.ask({ preferred });
    if (status === 'open') this.read(solver, members);
    else unbatched.clear();
  }

  /** Reads the given elements of a complete branch, and those that its search brought in. */
  private read(solver: Solver, given: readonly number[]): void {
    if (this.wanted.size === 0) return;
    const newcomers = solver.newcomers();
    this.metLargeModel ||= newcomers.length >= TUNING.largeModel;
    for (const element of [...given, ...newcomers]) {
      const concepts = this.conceptsOf(solver, element);
      if (concepts.length > TUNING.mostConceptsRead) continue;
      const held = new Set(concepts);
      for (const concept of concepts) {
        if (!this.wanted.has(concept)) continue;
        this.shared.set(concept, this.shared.get(concept)?.filter((other) => held.has(other)) ?? concepts);
      }
    }
  }
}
