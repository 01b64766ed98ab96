/**
 * One verdict from one clause set.
 *
 * Invariant: there is no verdict but "unknown" unless the checker has accepted its proof or model, and none from a model
 * while anything was set aside.
 */
import type { ClauseSet } from '../clauses/clause.ts';
import type { Derivation } from '../clauses/derivation.ts';
import { needsIndividuals } from '../clauses/normal/index.ts';
import { theta } from '../clauses/theta.ts';
import type { Axiom } from '../logic/axioms.ts';
import { doubtAbout } from '../logic/doubt.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { type Outcome, Portfolio, type SearchOptions } from '../tableau/fast/portfolio.ts';
import { confirmModel, confirmProof } from './confirm.ts';
import { Portion } from './portion.ts';
import type { Decision } from './results.ts';
import { shrunk } from './shrunk.ts';
import { TUNING } from './tuning.ts';
import { whyUnfinished } from './unfinished.ts';

export { doubtAbout };

export const TRIVIAL: Axiom = { kind: 'formula', formula: { kind: 'and', operands: [] } };

export interface DecideOptions extends SearchOptions {
  /** After how many slices of work to ask saturation for an inconsistent part. */
  readonly slicesBeforeSaturation?: number;
}

/**
 * Builds the `fast` tableau of a clause set, and has the independent checker confirm its proof or its model before
 * there is any verdict. `negated` is the question that a model must falsify, or several of which it must falsify one.
 */
export function* decide<Verdict extends string>(
  clauseSet: ClauseSet,
  verdicts: { readonly open: Verdict; readonly closed: Verdict },
  budget: Budget,
  negated: Axiom | readonly Axiom[] = [],
  { slicesBeforeSaturation = patienceWith(clauseSet), ...options }: DecideOptions = {},
): Task<Decision<Verdict>> {
  const questions = [negated].flat();
  const search = new Portfolio(clauseSet, budget, options);
  for (;;) {
    const outcome = yield* interrupted(search.run(), slicesBeforeSaturation, closedPart(clauseSet.source, budget));
    const { solver, status } = outcome;
    const derivation = ({ trimmed = false } = {}): Derivation => solver.derivation(status, trimmed);
    const unknown = { verdict: 'unknown', checked: false, skipped: clauseSet.skipped, derivation } as const;
    if (outcome.status === 'unknown') return { ...unknown, ...whyUnfinished(outcome, search, questions) };

    const model = status === 'open' ? solver.model() : undefined;
    const doubt = model && doubtAbout(clauseSet);
    if (doubt) return { ...unknown, reason: `no contradiction was found, but ${doubt}`, model };

    const objection = yield* model
      ? confirmModel(model, clauseSet.source.statements, budget, questions)
      : confirmProof(solver, budget);
    if (objection?.needsFiniteModel) search.stopBlocking();
    else if (objection) return { ...unknown, ...objection };
    else if (!model) return { ...unknown, verdict: verdicts.closed, checked: true, core: solver.core() };
    else return { ...unknown, verdict: verdicts.open, checked: true, model };
  }
}

/** Saturation helps only where the search is lost among the witnesses of many individuals. */
function patienceWith(clauseSet: ClauseSet): number {
  const { individuals, slices, clausesPerSlice } = TUNING.beforeSaturation;
  const isWide = clauseSet.source.signature.individual.length >= individuals && needsIndividuals(clauseSet);
  return isWide ? slices + Math.floor(clauseSet.clauses.length / clausesPerSlice) : Number.POSITIVE_INFINITY;
}

/** Runs a search, but after so many slices first runs another task, whose outcome stands if it has one. */
function* interrupted(search: Task<Outcome>, slices: number, other: Task<Outcome | undefined>): Task<Outcome> {
  for (let slice = 0; ; slice++) {
    const outcome = slice === slices ? yield* other : undefined;
    if (outcome) return outcome;
    const step = search.next();
    if (step.done) return step.value;
    yield step.value;
  }
}

/**
 * The closed tableau of a part of the statements, which keep their numbers. The search gives every individual its
 * witnesses in turn, and may take long to go deep enough below the one that clashes. Saturation shares witnesses between
 * individuals, and so finds that one sooner. It only picks the statements, and is not trusted.
 */
function* closedPart(kb: KnowledgeBase, whole: Budget): Task<Outcome | undefined> {
  const kept = new Set(yield* shrunk(kb.statements, [], new Portion(whole, TUNING.saturationTime)));
  if (kept.size === 0 || kept.size === kb.statements.length) return undefined;
  const statements = kb.statements.map((each) => (kept.has(each) ? each : { ...each, axiom: TRIVIAL }));
  const outcome = yield* new Portfolio({ ...theta({ ...kb, statements }), source: kb }, whole, { unseen: true }).run();
  return outcome.status === 'closed' ? outcome : undefined;
}
