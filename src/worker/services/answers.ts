import type { Query } from '../../logic/query.ts';
import { columnsOf, selectFrom } from '../../logic/selection.ts';
import type { Task } from '../../logic/task.ts';
import { answerQuery } from '../../reasoner/answers.ts';
import { branchAnswers } from '../../reasoner/branch-answers.ts';
import type { Classifier } from '../../reasoner/classification.ts';
import type * as Describing from '../../reasoner/describe.ts';
import { checkEntailment } from '../../reasoner/entailment.ts';
import { type Answer, type AnswerMode, isUntranslated, type Listing } from '../../reasoner/results.ts';
import { BYTE_ORDER_MARK, cellOf, csvLine } from '../csv.ts';
import type { Job } from '../job.ts';
import { parse } from '../parsed.ts';
import { ask } from '../questions.ts';
import { Recent } from '../recent.ts';
import { plainRules } from '../set-aside.ts';
import type { SheetAnswer } from '../sheet-answers.ts';
import type { Summary } from './analysis.ts';

/** The first answers. The page would freeze while it received millions, so the rest stay here, for `csv`. */
export interface Table {
  readonly query: Query;
  readonly mode: AnswerMode;
  readonly answers: readonly Answer[];
  readonly count: number;
}

const MOST_SHOWN = 10_000;

/** All the answers to the latest query. */
const found = new Recent<readonly Answer[]>(1);
const keyOf = (query: Query, mode: AnswerMode): string => JSON.stringify([query, mode]);

export function* answer(job: Job<Table>, text: string, question: string, mode: AnswerMode): Task<Table & Listing> {
  const { kb, query } = ask(text, question);
  if (!query) throw new Error('the query box does not hold a query');
  const table = (answers: readonly Answer[]): Table => {
    found.set(keyOf(query, mode), answers);
    return { query, mode, answers: answers.slice(0, MOST_SHOWN), count: answers.length };
  };
  const onPartial = (answers: readonly Answer[]): void => job.partial(table(selectFrom(query, { answers }).answers));
  const matches = yield* mode === 'branch'
    ? branchAnswers(kb, query, job.budget, { onPartial })
    : answerQuery(kb, query, mode, job.budget, { check: true, onPartial });
  const { answers, ...listing } = selectFrom(query, matches);
  return { ...listing, ...table(answers) };
}

export function* entails({ budget }: Job, text: string, question: string): Task<Summary<'entailed' | 'not-entailed'>> {
  const { kb, axiom } = ask(text, question);
  if (!axiom) throw new Error('the query box does not hold an axiom');
  const first = yield* checkEntailment(kb, [axiom], budget);
  const decision = isUntranslated(first, kb) ? yield* plainRules().settleEntailment(kb, [axiom], first, budget) : first;
  const { verdict, reason, outOfTime, internalError, checked, skipped } = decision;
  return { verdict, reason, outOfTime, internalError, checked, skipped };
}

export async function ofSheet({ budget }: Job, text: string): Promise<Task<SheetAnswer[]>> {
  const { answerSheet } = await import('../sheet-answers.ts');
  return answerSheet(parse(text).kb, budget);
}

/** Kept, so that each further class expression costs only what it can touch. */
let classifier: Classifier | undefined;

export async function describe(
  job: Job<Describing.Description>,
  text: string,
  question: string,
): Promise<Task<Describing.Description>> {
  const { kb, concept } = ask(text, question);
  if (!concept) throw new Error('the question is no class expression');
  const [describing, classifying] = await Promise.all([
    import('../../reasoner/describe.ts'),
    import('../../reasoner/classification.ts'),
  ]);
  classifier ??= new classifying.Classifier();
  return describing.describe(kb, concept, job.budget, { classifier, onPartial: job.partial });
}

/** The table as CSV, with the answers that were too many to show. */
export function* csv({ budget }: Job, table: Table): Task<Blob> {
  const answers = table.count > table.answers.length ? found.peek(keyOf(table.query, table.mode)) : table.answers;
  if (!answers || answers.length < table.count) throw new Error('the answers are no longer at hand; ask again');
  const names = columnsOf(table.query);
  const lines = [BYTE_ORDER_MARK, csvLine(names.map((name) => ({ text: `?${name}` })))];
  for (let i = 0; i < table.count; i++) {
    if (budget.spent) throw new Error('it was stopped');
    lines.push(csvLine(names.map((name) => cellOf(answers[i][name]))));
    if (i % 1000 === 0) yield { phase: 'Writing', done: i, total: table.count };
  }
  return new Blob(lines, { type: 'text/csv;charset=utf-8' });
}
