/** Hands a proof or a model to the independent checker, and words what it objects to. */
import type { Axiom } from '../logic/axioms.ts';
import { Undecided } from '../logic/data/index.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import type { Model } from '../logic/model.ts';
import type { Budget, Task } from '../logic/task.ts';
import { checkModel, fails, NeedsFiniteModel, replayProof } from '../proof/index.ts';
import type { Solver } from '../tableau/fast/solver.ts';
import type { Decision } from './results.ts';

/** Why the independent checker did not confirm a result, which then counts as unknown. */
export interface Objection extends Pick<Decision<never>, 'reason' | 'outOfTime' | 'internalError'> {
  /** The model repeats, and the checker cannot evaluate some axiom on it. A finite one would do. */
  readonly needsFiniteModel?: boolean;
}

export function confirmProof(solver: Solver, budget: Budget): Task<Objection | undefined> {
  return objectionOf(replayProof(solver.proof(), budget), budget);
}

/** If there are any `negated` questions, the model must falsify one. */
export function confirmModel(
  model: Model,
  statements: readonly Statement[],
  budget: Budget,
  negated: readonly Axiom[] = [],
): Task<Objection | undefined> {
  function* check(): Task<string | undefined> {
    yield { phase: 'Checking the model' };
    const fault = checkModel(model, statements);
    if (fault || negated.length === 0 || negated.some((question) => fails(model, question))) return fault;
    return 'the countermodel satisfies the question';
  }
  return objectionOf(check(), budget);
}

function* objectionOf(check: Task<string | undefined>, budget: Budget): Task<Objection | undefined> {
  try {
    const fault = yield* check;
    return fault ? { reason: `of an internal error: ${fault}`, internalError: fault } : undefined;
  } catch (error) {
    if (error instanceof NeedsFiniteModel) return { needsFiniteModel: true };
    if (!(error instanceof Undecided)) throw error;
    return { reason: `the result could not be checked: ${error.message}`, outOfTime: budget.spent };
  }
}
