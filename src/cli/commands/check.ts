import { counted } from '../../logic/counting.ts';
import type { Task } from '../../logic/task.ts';
import { consistencyOf } from '../../reasoner/set-aside.ts';
import type * as Sheets from '../../worker/sheet-answers.ts';
import type { Command, Context } from '../context.ts';
import { lines, type Result } from '../request.ts';
import { verdictResult } from '../verdict.ts';

/** A bare concept is asserted of a fresh individual, so it is satisfiable exactly if the text is consistent. */
function* verdict(context: Context): Task<Result> {
  const { kb, budget } = context;
  const decision = yield* consistencyOf(kb, budget);
  const result = verdictResult(decision, context);
  if (!kb.sheet?.concept || decision.verdict === 'unknown') return result;
  const satisfiable = decision.verdict === 'consistent';
  const others = kb.statements.length - 1;
  const respect =
    others > 0 ? ` with respect to the ${others === 1 ? 'other statement' : counted(others, 'other statement')}` : '';
  const text = satisfiable
    ? `The concept is satisfiable${respect}. A model in which it has an instance was found and checked.`
    : `The concept is unsatisfiable${respect}. A proof that it has no instance was found and checked.`;
  return { ...result, json: () => ({ ...result.json(), satisfiable }), text: () => text };
}

/** The reader of questions is large, and is loaded only for files that may have some. */
export async function prepareCheck(readsSheets?: boolean): Promise<Command> {
  const sheets = readsSheets ? await import('../../worker/sheet-answers.ts') : undefined;
  return sheets ? (context) => checkSheet(context, sheets) : verdict;
}

/** A sheet's own questions are answered too. The exit status stays that of the knowledge base. */
function* checkSheet(context: Context, { answerSheet }: typeof Sheets): Task<Result> {
  const result = yield* verdict(context);
  const answers = yield* answerSheet(context.kb, context.budget);
  if (answers.length === 0) return result;
  const questions = answers.map(({ text, place, verdict, reason }) => ({ line: place.line, text, verdict, reason }));
  const rows = questions.map(({ line, text, verdict, reason }, i) => {
    const said = context.kb.sheet?.questions[i].isConsistency
      ? `It is ${verdict.replace('unsatisfiable', 'inconsistent').replace('satisfiable', 'consistent')}`
      : `is ${verdict.replace('-', ' ')}`;
    return `Line ${line}: ${text}  ${said}${reason ? `, because ${reason}` : ''}.`;
  });
  const hasStatements = context.kb.statements.length > 0;
  return {
    ...result,
    json: () => ({ ...result.json(), questions }),
    text: () => lines([...(hasStatements ? [result.text(), ''] : []), ...rows]),
  };
}
