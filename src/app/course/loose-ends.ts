import { CLOSE, COMPLETE } from '../../calculi/calculus.ts';
import { replay } from '../../calculi/play/record.ts';
import { standingOf, type Tableau } from '../../calculi/play/tableau.ts';
import { isEmpty } from '../../course/check.ts';
import { SheetError } from '../../course/exercise.ts';
import type { HandIn } from '../../course/hand-in.ts';
import { isBlank } from '../../course/kinds/written.ts';
import { type Answer, calculusOf, type Posed, pose } from '../../course/posed.ts';
import type { Sheet } from '../../course/sheet.ts';
import type { Task } from '../../logic/task.ts';

/** Written lines are not checked for this, as that would give feedback where the teacher allows none. */
function* isFinished(posed: Posed, { rows = [], work }: Answer): Task<boolean> {
  const last = rows.findLast((row) => !isBlank(row))?.rule;
  if (posed.written) return last === CLOSE || last === COMPLETE;
  const { tableaux } = yield* replay(calculusOf(posed), work?.moves ?? []);
  return standingOf(tableaux.at(-1) as Tableau).ends !== 'unfinished';
}

/** What a student should know before handing in, in one sentence for each exercise. */
export function* looseEnds({ exercises }: Sheet, { id, answers }: HandIn): Task<string[]> {
  const ends: string[] = [];
  for (const [i, exercise] of exercises.entries()) {
    const answer = answers[i];
    if (!answer || isEmpty(answer)) ends.push(`Exercise ${i + 1} is not answered.`);
    else if (exercise.kind === 'tableau') {
      const open = answer.shows ? [] : ['you have not said what the tableau shows'];
      try {
        if (!(yield* isFinished(pose(exercise, id), answer))) open.unshift('a branch is unfinished');
      } catch (error) {
        if (!(error instanceof SheetError)) throw error;
      }
      if (open.length > 0) ends.push(`Exercise ${i + 1}: ${open.join(', and ')}.`);
    }
  }
  return ends;
}
