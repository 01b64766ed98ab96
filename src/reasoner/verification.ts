/**
 * `--verify`: the independent checker replays a closed tableau for each empty class and each direct link, from which all
 * the other subsumptions follow. The proofs are of the axioms themselves, and saturation at most picks which of those to use.
 */
import { theta, thetaWithAnyNegated } from '../clauses/theta.ts';
import type { Axiom } from '../logic/axioms.ts';
import { grouped } from '../logic/counting.ts';
import type { KnowledgeBase, Statement } from '../logic/knowledge-base.ts';
import type { Budget, Progress, Task } from '../logic/task.ts';
import { bottom, concept, type Name } from '../logic/terms.ts';
import { signatureOf } from '../logic/walk.ts';
import { TUNING } from '../saturation/tuning.ts';
import { decide } from './decide.ts';
import { wholeModuleOf } from './modules.ts';
import type { Classification, Decision, Listing } from './results.ts';
import { shrunk } from './shrunk.ts';

const VERDICTS = { open: 'not-entailed', closed: 'entailed' } as const;

/**
 * Claims share a tableau, as translating their module takes longer than most proofs. Those that do not get on together
 * are halved, and wait until the rest is done. No claims at all stand for "there is no model". Throws if a result turns
 * out not to follow.
 */
export function* verifyClassification(kb: KnowledgeBase, found: Classification, budget: Budget): Task<Listing> {
  const { complete, inconsistent, reason, outOfTime } = found;
  const batches = inconsistent ? [[]] : claimsOf(found);
  const total = inconsistent ? 1 : batches.reduce((sum, { length }) => sum + length, 0);
  let done = 0;
  for (const claims of batches) {
    const progress = { phase: 'Proving the results', done, total };
    const module = (yield* wholeModuleOf(kb, claims)).map((index) => kb.statements[index]);
    const effort = TUNING.slicesPerClaim * (claims.length + 1) + module.length / TUNING.axiomsPerExtraSlice;
    let decision = yield* within(effort, prove(kb, module, claims, budget), progress);
    if (!decision && claims.length <= 1) {
      const fewer = (yield* shrunk(module, claims, budget)) ?? module;
      decision = yield* within(Infinity, prove(kb, fewer, claims, budget), progress);
    }
    if (decision?.internalError || (decision?.checked && decision.model)) {
      const fault = decision.internalError ?? 'a result of the classification fails in some model';
      throw new Error(`Internal error: ${fault}`);
    }
    if (decision?.checked) done += claims.length;
    else if (!decision || (claims.length > 1 && !budget.spent)) {
      batches.push(claims.slice(0, claims.length >> 1), claims.slice(claims.length >> 1));
    } else {
      const why = `only ${grouped(done)} of the ${grouped(total)} results could be proved: ${decision.reason}`;
      return { complete: false, inconsistent: false, verified: false, reason: why, outOfTime: decision.outOfTime };
    }
  }
  return { complete, inconsistent, reason, outOfTime, verified: true };
}

function prove(
  kb: KnowledgeBase,
  statements: readonly Statement[],
  claims: readonly Axiom[],
  budget: Budget,
): Task<Decision<string>> {
  const used = signatureOf([...claims, ...statements.map(({ axiom }) => axiom)]);
  const part = { ...kb, statements, skipped: [], signature: { ...used, individual: kb.signature.individual } };
  return decide(claims.length > 0 ? thetaWithAnyNegated(part, claims) : theta(part), VERDICTS, budget, claims, {
    unseen: true,
  });
}

/** Undefined if the task takes more slices than that. */
function* within<Result>(slices: number, task: Task<Result>, progress: Progress): Task<Result | undefined> {
  for (let slice = 0; slice < slices; slice++) {
    const step = task.next();
    if (step.done) return step.value;
    yield progress;
  }
  return undefined;
}

/** The easy ones first. Equivalent classes are proved in a ring, and their parents for the first of them. */
function claimsOf({ taxonomy, unsatisfiable }: Classification): Axiom[][] {
  const stated: Axiom[] = [];
  const inferred: Axiom[] = [];
  const claim = (sub: Name, sup: Name): number =>
    (taxonomy.isStated(sub, sup) ? stated : inferred).push({ kind: 'inclusion', sub: concept(sub), sup: concept(sup) });
  for (let group = 0; group < taxonomy.groupCount; group++) {
    const members = taxonomy.namesIn([group]);
    if (members.length > 1) for (const [i, name] of members.entries()) claim(name, members[(i + 1) % members.length]);
    for (const parent of taxonomy.parents(members[0])) claim(members[0], parent);
  }
  for (const name of unsatisfiable) inferred.push({ kind: 'inclusion', sub: concept(name), sup: bottom() });
  const cut = (claims: readonly Axiom[], size: number): Axiom[][] =>
    Array.from({ length: Math.ceil(claims.length / size) }, (_, i) => claims.slice(i * size, (i + 1) * size));
  return [...cut(stated, TUNING.statedClaimsPerProof), ...cut(inferred, TUNING.inferredClaimsPerProof)];
}
