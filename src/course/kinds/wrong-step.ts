/** Find the wrong step: the solution up to some move, one misapplied rule, and then right steps on top of that. */

import { type Inference, isMistake, type Phrase } from '../../calculi/calculus.ts';
import { moveOf, play } from '../../calculi/play/moves.ts';
import { rowsOf, word } from '../../calculi/play/numbering.ts';
import { defaultMove } from '../../calculi/play/search.ts';
import { branchOf, extend, type Leaf, leafAt, stepsOf, type Tableau, trunkOf } from '../../calculi/play/tableau.ts';
import { Random } from '../../logic/random.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { SheetError } from '../exercise.ts';
import { type Answer, type Mark, type Posed, wrong } from '../posed.ts';
import { solveTableau } from './tableau.ts';

export interface Flawed {
  readonly tableau: Tableau;
  /** The numbers of the lines that the wrong step writes. */
  readonly lines: readonly string[];
  readonly why: string;
}

const STEPS_AFTER = 8;

const flawed = new WeakMap<Posed, Flawed>();

function goOn(start: Tableau): Tableau {
  let tableau = start;
  for (let steps = 0; steps < STEPS_AFTER; steps++) {
    const leaf = tableau.leaves.find(({ end }) => !end);
    const next = leaf && defaultMove(tableau.calculus, branchOf(tableau, leaf));
    if (!next || 'reason' in next) break;
    tableau = extend(tableau, leaf, next);
  }
  return tableau;
}

export function* flawedTableau(posed: Posed, budget: Budget): Task<Flawed> {
  const known = flawed.get(posed);
  if (known) return known;
  const { moves, tableau: solved } = yield* solveTableau(posed, budget);
  const { calculus } = solved;
  const slips: { tableau: Tableau; leaf: Leaf; slip: Inference; why: Phrase; isLast: boolean }[] = [];
  let tableau = trunkOf(calculus);
  for (const move of moves) {
    const leaf = leafAt(tableau, move.branch) as Leaf;
    const made = play(tableau, move);
    for (const slip of made.inference ? branchOf(tableau, leaf).mistakes(made.inference) : []) {
      const { objection, cases } = slip;
      const isNew = cases.flat().some((formula) => !leaf.lines.some(({ key }) => key === calculus.key(formula)));
      if (objection && isNew && isMistake(objection) && play(tableau, moveOf(calculus, leaf.path, slip)).refusal)
        slips.push({ tableau, leaf, slip, why: objection.words, isLast: made.inference?.cases.length === 0 });
    }
    tableau = made.tableau ?? tableau;
    yield { phase: 'Looking for a step to spoil' };
  }
  if (slips.length === 0)
    throw new SheetError(posed.line, 'this tableau has no step that could be done wrongly. Take a longer one');
  // A slip just before the end of a branch would give itself away.
  const early = slips.filter(({ isLast }) => !isLast);
  const { leaf, slip, why, ...before } = new Random(posed.seed).pick(early.length > 0 ? early : slips);
  tableau = goOn(extend(before.tableau, leaf, slip));
  const written = [...stepsOf(tableau)].flatMap(({ step }) => (step.inference === slip ? step.lines : []));
  const result = {
    tableau,
    lines: written.map((line) => rowsOf(tableau).get(line)?.number ?? ''),
    why: word(tableau, why),
  };
  flawed.set(posed, result);
  return result;
}

export function* markWrongStep(posed: Posed, { text = '' }: Answer, budget: Budget): Task<Mark> {
  const { tableau, lines, why } = yield* flawedTableau(posed, budget);
  const number = text.trim().toUpperCase();
  if (lines.includes(number)) return { share: 1, feedback: `Right. ${why}` };
  const [line] = [...rowsOf(tableau)].find(([, row]) => row.number === number) ?? [];
  if (!line) return wrong('there is no such line', `There is no line ${number}.`);
  return wrong(
    'a right line is blamed',
    line.by ? `Line ${number} does follow by the ${line.by.rule} rule.` : `Line ${number} is given.`,
  );
}
