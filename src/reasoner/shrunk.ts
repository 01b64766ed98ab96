import type { Axiom } from '../logic/axioms.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, individual } from '../logic/terms.ts';
import { SaturationTests } from '../saturation/entailment.ts';
import { TUNING } from '../saturation/tuning.ts';

/**
 * Drops ever shorter runs of statements, for as long as saturation still derives the claims from the rest (Zeller and
 * Hildebrandt's delta debugging). No claims stand for "there is no model". Undefined if it does not derive them at all.
 */
export function* shrunk(
  module: readonly Statement[],
  claims: readonly Axiom[],
  budget: Budget,
): Task<readonly Statement[] | undefined> {
  const tests = new SaturationTests();
  const suffices = (statements: readonly Statement[], conclusion?: readonly Axiom[]): Task<boolean | undefined> =>
    tests.follows(
      statements.map(({ axiom }) => axiom),
      conclusion,
      budget,
    );
  const conclusions = [claims.length > 0 ? claims : undefined];
  let kept = module;
  if (!(yield* suffices(kept, conclusions[0]))) return undefined;
  // One individual is quicker to test than all, though it may lie far from the fault.
  if (tests.impossibleIndividual !== undefined) {
    const members = [individual(tests.impossibleIndividual)];
    conclusions.unshift([{ kind: 'inclusion', sub: { kind: 'oneOf', domain: 'individual', members }, sup: bottom() }]);
  }
  for (const conclusion of conclusions) {
    for (let run = kept.length >> 1; run > 0 && kept.length > TUNING.fewAxiomsToProveFrom; run >>= 1) {
      for (let at = 0; at < kept.length && !budget.spent; ) {
        yield { phase: 'Finding the relevant axioms' };
        const rest = kept.toSpliced(at, run);
        if (yield* suffices(rest, conclusion)) kept = rest;
        else at += run;
      }
    }
  }
  return kept;
}
