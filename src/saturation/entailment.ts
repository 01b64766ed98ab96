import type { Axiom } from '../logic/axioms.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, domainOf, type Name, type SetTerm, top } from '../logic/terms.ts';
import { CompoundRole } from './concepts.ts';
import { Terminology } from './terminology.ts';

const PHASE = 'Testing a part of the axioms';

/**
 * Answers questions about many subsets of the same axioms, as the search for justifications and repairs asks them.
 * Each test redoes only the contexts that its difference from the one before can touch.
 */
export class SaturationTests {
  /** Once a test has found no model because of what follows for one individual: that one. */
  impossibleIndividual?: Name;
  /** Absent while a test has it. Another that begins meanwhile makes its own. */
  private idle?: Terminology;

  /** Whether the conclusion follows or, without one, whether there is no model. Undefined if it takes the tableau. */
  *follows(
    axioms: readonly Axiom[],
    conclusion: readonly Axiom[] | undefined,
    budget: Budget,
  ): Task<boolean | undefined> {
    const inclusions = conclusion ? conclusion.map(inclusionOf) : [[top(), bottom()]];
    if (!inclusions.every((each) => each !== undefined)) return undefined;
    const terminology = this.idle ?? new Terminology();
    this.idle = undefined;
    try {
      const { rules, saturation, goals } = yield* terminology.load(
        axioms,
        (concepts) => inclusions.map(([sub, sup]) => ({ sub: concepts.asserted(sub), sup: concepts.detected(sup) })),
        conclusion,
      );
      const individuals = conclusion ? [] : rules.nominals;
      if (!(yield* saturation.run([...goals.map(({ sub }) => sub), ...individuals], budget, PHASE))) return undefined;
      const impossible = individuals.find((each) => saturation.isUnsatisfiable(each));
      if (impossible !== undefined) {
        this.impossibleIndividual = rules.lexicon.atoms.individualOf(impossible);
        return true;
      }
      const unproved = goals.filter(({ sub, sup }) => !saturation.isUnsatisfiable(sub) && !saturation.holds(sub, sup));
      if (unproved.length === 0) return true;
      return !rules.hasAssertions && unproved.some(({ sub }) => saturation.hasModel(sub)) ? false : undefined;
    } catch (error) {
      if (!(error instanceof CompoundRole)) throw error;
      return undefined;
    } finally {
      this.idle = terminology;
    }
  }
}

function inclusionOf(axiom: Axiom): readonly SetTerm[] | undefined {
  return axiom.kind === 'inclusion' && domainOf(axiom.sub) === 'individual' ? [axiom.sub, axiom.sup] : undefined;
}
