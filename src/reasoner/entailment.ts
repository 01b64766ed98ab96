/**
 * Entailment, by refuting the negation of each conclusion.
 *
 * Invariant: "entailed" rests on a checked proof for every conclusion, and "not entailed" on a checked countermodel to
 * one.
 */
import { theta, thetaWithAnyNegated } from '../clauses/theta.ts';
import { closeOverAnonymous, type Question } from '../logic/anonymous.ts';
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { sortsIn, visitAxiom } from '../logic/walk.ts';
import { decide, TRIVIAL } from './decide.ts';
import { Portion } from './portion.ts';
import type { Entailment } from './results.ts';
import { TUNING } from './tuning.ts';

const VERDICTS = { open: 'not-entailed', closed: 'entailed' } as const;

/**
 * Whether every one of the axioms follows. Where they have several tableaux, the one returned is the first that gives
 * a countermodel, else the first that is undecided, else the last. `core` covers them all.
 */
export function* checkEntailment(kb: KnowledgeBase, axioms: readonly Axiom[], budget: Budget): Task<Entailment> {
  let questions = closeOverAnonymous(axioms.length > 0 ? axioms : [TRIVIAL], kb.signature);
  const core = new Set<number>();
  let last: Entailment | undefined;
  const shared = new Set(questions.length >= TUNING.shared.questions ? questions.filter(canShare(kb)) : []);
  if (shared.size >= TUNING.shared.questions) {
    const together = [...shared].map(({ axiom }) => axiom);
    last = yield* decide(
      thetaWithAnyNegated(kb, together),
      VERDICTS,
      new Portion(budget, TUNING.shared.time),
      together,
    );
    if (last.verdict === 'not-entailed' || last.internalError) return last;
    if (last.verdict === 'entailed') questions = questions.filter((each) => !shared.has(each));
    for (const statement of last.core ?? []) core.add(statement);
  }
  let undecided: Entailment | undefined;
  for (const { axiom: question, exact } of questions) {
    const clauseSet = theta(kb, { negated: question });
    last = yield* decide(clauseSet, VERDICTS, budget, question);
    if (last.verdict === 'not-entailed' && !exact) {
      const reason = 'the conclusion has an anonymous individual inside a term, which cannot be read as "something"';
      last = { ...last, verdict: 'unknown', checked: false, reason };
    }
    if (last.verdict === 'not-entailed' || last.internalError) return last;
    if (last.verdict === 'unknown') undecided ??= last;
    if (undecided && budget.spent) break;
    for (const statement of last.core ?? []) core.add(statement);
  }
  return undecided ?? { ...(last as Entailment), core: [...core].sort((a, b) => a - b) };
}

const bindsNames = (axiom: Axiom): boolean => axiom.kind === 'key' || (axiom.kind === 'formula' && axiom.safe === true);

/** A rule binds the constants of the question too. Beside one, no question may bring a constant to the others. */
function canShare({ statements, signature }: KnowledgeBase): (question: Question) => boolean {
  const hasRules = statements.some(({ axiom }) => bindsNames(axiom));
  return ({ axiom, exact }) => {
    let isNew = false;
    visitAxiom(axiom, {
      term: (term) => {
        isNew ||=
          term.kind === 'literal' ||
          (term.kind === 'individual' && !sortsIn(signature, term.name).includes('individual'));
      },
    });
    return exact && !bindsNames(axiom) && !(hasRules && isNew);
  };
}
