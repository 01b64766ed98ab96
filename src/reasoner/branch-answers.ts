import { answerOf, type TranslatedQuery, thetaWithQuery } from '../clauses/query.ts';
import { Undecided } from '../logic/data/index.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Query } from '../logic/query.ts';
import { type Budget, reporting, type Task } from '../logic/task.ts';
import { Unworkable } from '../tableau/paper/literals.ts';
import { type Batch, openBranches } from '../tableau/paper/open-branches.ts';
import { classroomOutcome } from '../tableau/procedures/classroom.ts';
import { type AnswerSet, hocqa } from '../tableau/procedures/hocqa.ts';
import { doubtAbout } from './decide.ts';
import type { Answer, Answers } from './results.ts';

export interface BranchAnswerOptions {
  /** Is refused, so that nobody takes these answers for checked. */
  readonly verify?: boolean;
  /** Called whenever more answers have been found. */
  readonly onPartial?: (answers: readonly Answer[]) => void;
}

const REPORT_EVERY_MS = 10;

/** The paper's two procedures, one after the other: the matches on the complete open branches of the `paper` tableau. */
export function* branchAnswers(
  kb: KnowledgeBase,
  query: Query,
  budget: Budget,
  options: BranchAnswerOptions = {},
): Task<Answers> {
  const translated = thetaWithQuery(kb, query);
  const doubt = doubtAbout(translated.clauseSet);
  const none = (reason: string): Answers => ({ answers: [], complete: false, inconsistent: false, reason });
  if (options.verify) return { ...none('only certain and possible answers can be verified'), verified: false };
  // An open branch might close under what was set aside, so not even its matches can be listed.
  if (doubt) return none(doubt);
  try {
    return yield* collect(translated, budget, options);
  } catch (error) {
    if (error instanceof Unworkable || error instanceof Undecided)
      return none(`the paper's procedure does not apply: ${error.message}`);
    throw error;
  }
}

function* collect(query: TranslatedQuery, budget: Budget, { onPartial }: BranchAnswerOptions): Task<Answers> {
  const plain = classroomOutcome(query.clauseSet);
  const batches: Iterable<Batch> = plain ? [plain] : yield* openBranches(query, budget);
  const found: AnswerSet = new Map();
  const everything = query.ranges.reduce((product, range) => product * range.length, 1);
  const answers: Answer[] = [];
  /** Brings `answers` up to date, and says whether it grew. */
  const catchUp = (): boolean => {
    if (answers.length === found.size) return false;
    for (const binding of [...found.values()].slice(answers.length)) answers.push(answerOf(query, binding));
    return true;
  };

  let [inconsistent, due] = [true, 0];
  for (const { open, done } of batches) {
    inconsistent &&= open.length === 0;
    const progress = { phase: 'Matching branches', done };
    if (!(yield* reporting(progress, hocqa(query, open, found, budget))) || budget.spent) {
      catchUp();
      return { answers, complete: false, inconsistent: false, reason: budget.reason, outOfTime: true };
    }
    if (found.size > 0 && found.size === everything) break;
    if (Date.now() < due) continue;
    if (catchUp()) onPartial?.([...answers]);
    yield progress;
    due = Date.now() + REPORT_EVERY_MS;
  }
  if (catchUp()) onPartial?.([...answers]);
  return { answers, complete: true, inconsistent };
}
