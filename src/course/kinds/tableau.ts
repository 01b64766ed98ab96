/** Build the tableau, and say what it shows. The moves are replayed on the teacher's own trunk. */

import { finishTableau } from '../../calculi/play/advice.ts';
import { replay } from '../../calculi/play/record.ts';
import { type Exploration, explore } from '../../calculi/play/search.ts';
import { check, countLines, standingOf, type Tableau } from '../../calculi/play/tableau.ts';
import { counted } from '../../logic/counting.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { SheetError } from '../exercise.ts';
import { mistakeOf } from '../mistakes.ts';
import { type Answer, calculusOf, type Mark, type Posed, undecided } from '../posed.ts';
import { type Reading, readRows } from './written.ts';

/** The tableau's share of the points. The rest is for saying what it shows. */
const BUILDING = 0.8;

const explorations = new WeakMap<Posed, Exploration>();

export function* solveTableau(posed: Posed, budget: Budget): Task<Exploration> {
  const calculus = calculusOf(posed);
  const found = explorations.get(posed) ?? (yield* explore(calculus, budget));
  const doubt = found.ends === 'unfinished' ? found.reason : found.ends === 'open' && calculus.doubt;
  if (doubt) throw new SheetError(posed.line, `this calculus does not decide it, because ${doubt}`);
  explorations.set(posed, found);
  return found;
}

/** The student's own tableau, up to the first step that is wrong or that was made for them. */
export function* ownTableau(posed: Posed, { rows = [], work }: Answer): Task<Reading> {
  const calculus = calculusOf(posed);
  if (posed.written) return yield* readRows(calculus, rows);
  const moves = work?.moves ?? [];
  const helped = moves.findIndex(({ auto }) => auto);
  const { tableaux, fault } = yield* replay(calculus, helped < 0 ? moves : moves.slice(0, helped));
  return { tableau: tableaux[tableaux.length - 1], fault: fault && { ...fault, row: tableaux.length - 1 } };
}

/** Measured by what is left to do, so that idle steps earn nothing. The claim that ends a branch counts as a line. */
function* progressOf(tableau: Tableau, solution: Exploration, budget: Budget): Task<number> {
  const size = (each: Tableau): number => countLines(each) + each.leaves.filter(({ end }) => end).length;
  const trunk = tableau.calculus.trunk.length;
  if (size(tableau) === trunk) return 0;
  const finished = (yield* finishTableau(tableau, budget)).played.at(-1)?.tableau;
  if (!finished || standingOf(finished).ends === 'unfinished') return 0;
  return Math.max(0, 1 - (size(finished) - size(tableau)) / (size(solution.tableau) - trunk));
}

export function* markTableau(posed: Posed, answer: Answer, budget: Budget): Task<Mark> {
  const { tableau, fault } = yield* ownTableau(posed, answer);
  const standing = standingOf(tableau);
  const isFinished = standing.ends !== 'unfinished';
  const objection = isFinished ? check(tableau) : fault?.why === 'undecided' ? fault.text : undefined;
  if (objection) return undecided(`of this: ${objection}`);
  const solution = isFinished ? undefined : yield* solveTableau(posed, budget);
  const progress = solution ? yield* progressOf(tableau, solution, budget) : 1;
  if (solution && budget.spent) return undecided(budget.reason);
  const isStated = answer.shows === (solution ?? standing).ends;
  const share = BUILDING * progress + (isStated ? 1 - BUILDING : 0);
  const conclusion = isStated ? 'right' : answer.shows ? 'wrong' : 'missing';
  const parts = ` The tableau counts as ${Math.round(100 * progress)}% done, and the conclusion is ${conclusion}.`;

  if (fault && !isFinished) {
    const rule = posed.written ? answer.rows?.[fault.row].rule : answer.work?.moves[fault.row].rule;
    const known = tableau.calculus.rules.some(({ name }) => name === rule) || rule === 'close' || rule === 'complete';
    const mistake = mistakeOf(known ? rule : undefined, fault.why);
    return {
      share,
      mistake,
      row: fault.row,
      feedback: (posed.written ? fault.text : `Move ${fault.row + 1} does not hold. ${fault.text}`) + parts,
    };
  }
  if (!isFinished) {
    const helped = answer.work?.moves.some(({ auto }) => auto) ? ' Moves that were made for you do not count.' : '';
    return {
      share,
      mistake: 'the tableau is unfinished',
      feedback: `Every step holds, with ${counted(standing.unfinished, 'branch', 'branches')} to go.${helped}${parts}`,
    };
  }
  if (isStated) return { share: 1, feedback: 'The tableau is right, and so is what you read off it.' };
  if (!answer.shows)
    return { share, mistake: 'no conclusion is stated', feedback: 'The tableau is right. Now say what it shows.' };
  const reason =
    standing.ends === 'closed'
      ? 'every branch is closed, so the trunk has no model'
      : 'a complete branch gives a model of the trunk';
  return {
    share,
    mistake: 'the tableau is misread',
    feedback: `The tableau is right, but it shows the opposite: ${reason}.`,
  };
}
