import type { Axiom } from '../logic/axioms.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, domainOf, type Name, type SetTerm, top } from '../logic/terms.ts';
import { CompoundRole } from './concepts.ts';
import type { Terminology } from './terminology.ts';

const PHASE = 'Testing a part of the axioms';

export interface Tested {
  /** Undefined if it takes the tableau. */
  readonly follows?: boolean;
  /** If there is no model because of what follows for one individual: that one. */
  readonly impossibleIndividual?: Name;
}

/**
 * Whether the conclusion follows from the axioms or, without one, whether they have no model. It redoes only the contexts
 * that the conclusion needs, and that the difference from the terminology's last version can touch.
 */
export function* testBySaturation(
  terminology: Terminology,
  axioms: readonly Axiom[],
  conclusion: readonly Axiom[] | undefined,
  budget: Budget,
): Task<Tested> {
  const inclusions = conclusion ? conclusion.map(inclusionOf) : [[top(), bottom()]];
  if (!inclusions.every((each) => each !== undefined)) return {};
  try {
    const { rules, saturation, goals } = yield* terminology.load(
      axioms,
      (concepts) => inclusions.map(([sub, sup]) => ({ sub: concepts.asserted(sub), sup: concepts.detected(sup) })),
      conclusion,
    );
    const individuals = conclusion ? [] : rules.nominals;
    if (!(yield* saturation.run([...goals.map(({ sub }) => sub), ...individuals], budget, PHASE))) return {};
    const impossible = individuals.find((each) => saturation.isUnsatisfiable(each));
    if (impossible !== undefined)
      return { follows: true, impossibleIndividual: rules.lexicon.atoms.individualOf(impossible) };
    const unproved = goals.filter(({ sub, sup }) => !saturation.isUnsatisfiable(sub) && !saturation.holds(sub, sup));
    if (unproved.length === 0) return { follows: true };
    return !rules.hasAssertions && unproved.some(({ sub }) => saturation.hasModel(sub)) ? { follows: false } : {};
  } catch (error) {
    if (!(error instanceof CompoundRole)) throw error;
    return {};
  }
}

function inclusionOf(axiom: Axiom): readonly SetTerm[] | undefined {
  return axiom.kind === 'inclusion' && domainOf(axiom.sub) === 'individual' ? [axiom.sub, axiom.sup] : undefined;
}
