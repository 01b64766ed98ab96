import type { Axiom } from '../logic/axioms.ts';
import type { Statement } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, individual } from '../logic/terms.ts';
import { type Tested, testBySaturation } from '../saturation/entailment.ts';
import { Terminology } from '../saturation/terminology.ts';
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
  const terminology = new Terminology();
  const test = (statements: readonly Statement[], conclusion?: readonly Axiom[]): Task<Tested> =>
    testBySaturation(
      terminology,
      statements.map(({ axiom }) => axiom),
      conclusion,
      budget,
    );
  const conclusions = [claims.length > 0 ? claims : undefined];
  let kept = module;
  const { follows, impossibleIndividual } = yield* test(kept, conclusions[0]);
  if (!follows) return undefined;
  // One individual is quicker to test than all, though it may lie far from the fault.
  if (impossibleIndividual !== undefined) {
    const members = [individual(impossibleIndividual)];
    conclusions.unshift([{ kind: 'inclusion', sub: { kind: 'oneOf', domain: 'individual', members }, sup: bottom() }]);
  }
  for (const conclusion of conclusions) {
    for (let run = kept.length >> 1; run > 0 && kept.length > TUNING.fewAxiomsToProveFrom; run >>= 1) {
      for (let at = 0; at < kept.length && !budget.spent; ) {
        yield { phase: 'Finding the relevant axioms' };
        const rest = kept.toSpliced(at, run);
        if ((yield* test(rest, conclusion)).follows) kept = rest;
        else at += run;
      }
    }
  }
  return kept;
}
