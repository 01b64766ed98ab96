import { useMemo, useState } from 'react';
import { CLOSE, type Line } from '../../calculi/calculus.ts';
import { HINT_LEVELS } from '../../calculi/play/advice.ts';
import { type Move, type Offer, offersFor, play } from '../../calculi/play/moves.ts';
import { linesAt, rowsOf } from '../../calculi/play/numbering.ts';
import type { Leaf, Path, Tableau } from '../../calculi/play/tableau.ts';
import type { Attempt } from './attempt.ts';
import { leafNear, nextUnfinished } from './branches.ts';

export interface Remark {
  readonly tone: 'done' | 'refused' | 'hint';
  readonly text: string;
  /** The move that the last hint spells out. */
  readonly offer?: Offer;
}

/** What the student has in hand: a branch, some of its lines, and the answer to what they last did. */
export interface MoveInput {
  readonly attempt: Attempt;
  readonly tableau: Tableau;
  readonly leaf: Leaf;
  readonly chosen: readonly Line[];
  readonly remark?: Remark;
  /** How many hints have been given for this move. */
  readonly hints: number;
  /** By the line's id in the picture. */
  readonly toggle: (id: number) => void;
  /** By the numbers that the student reads: "4", "T1". */
  readonly choose: (numbers: readonly string[]) => void;
  readonly goTo: (leaf: Leaf | undefined) => void;
  /** With `auto` the move is recorded as made for the student. */
  readonly act: (offer: Pick<Offer, 'move' | 'text'>, auto?: true) => void;
  readonly hint: () => void;
  readonly finish: () => void;
}

/** It lapses when the tableau changes under it, as by Undo. */
interface Draft {
  readonly on?: Tableau;
  readonly chosen?: readonly Line[];
  readonly remark?: Remark;
  readonly hints?: number;
}

export function useMoveInput(attempt: Attempt, tableau: Tableau): MoveInput {
  const [path, setPath] = useState<Path>('');
  const [latest, setDraft] = useState<Draft>({});
  const draft = latest.on === tableau ? latest : {};
  // A branch that Undo has reopened is the one to go on with.
  const near = leafNear(tableau, path);
  const leaf = latest.on !== tableau && near.end ? (nextUnfinished(tableau, path) ?? decisive(tableau, near)) : near;
  const chosen = useMemo(() => draft.chosen ?? [], [draft.chosen]);
  const hints = draft.hints ?? 0;

  function update(change: Draft, to: Leaf = leaf): void {
    setPath(to.path);
    setDraft({ ...(to === leaf && draft), on: tableau, ...change });
  }

  /** A line of another branch brings that branch to hand. The first of `wanted` decides which. */
  function pick(wanted: readonly Line[]): void {
    const candidates = [leaf, ...tableau.leaves].filter(
      ({ lines }) => wanted.length === 0 || lines.includes(wanted[0]),
    );
    const to = candidates.find(({ end }) => !end) ?? candidates[0];
    const remark = draft.remark?.tone === 'hint' && to === leaf ? draft.remark : undefined;
    update({ chosen: to.lines.filter((line) => wanted.includes(line)), remark }, to);
  }

  function moveOn(text: string, isDone = false): void {
    const now = attempt.tableau;
    const here = leafNear(now, leaf.path);
    const next = here.end ? (nextUnfinished(now, here.path) ?? here) : here;
    setPath((isDone ? decisive(now, next) : next).path);
    setDraft({ on: now, remark: { tone: 'done', text } });
  }

  return {
    attempt,
    tableau,
    leaf,
    chosen,
    remark: draft.remark,
    hints,
    toggle(id): void {
      const [line] = linesAt(tableau, [id]);
      if (!line) return;
      if (chosen.includes(line)) pick(chosen.filter((each) => each !== line));
      else pick(chosen.length === 1 && replaces(tableau, leaf, line, chosen[0]) ? [line] : [line, ...chosen]);
    },
    choose(numbers): void {
      const lines = numbers.map((number) => leaf.lines.find((line) => rowsOf(tableau).get(line)?.number === number));
      const absent = numbers[lines.indexOf(undefined)];
      if (absent === undefined) pick(lines as Line[]);
      else update({ chosen: [], remark: { tone: 'refused', text: `Line ${absent} is not on this branch.` } });
    },
    goTo(to): void {
      if (to) update({ chosen: [], remark: undefined }, to);
    },
    act({ move, text }, auto): void {
      if (attempt.store.getState().busy) return;
      const refusal = attempt.play({ ...move, ...(auto && { auto }) });
      // After two lines that do not clash, the next clicks should choose a new pair.
      if (refusal)
        update({ remark: { tone: 'refused', text: refusal.text }, ...(refusal.why === 'no-clash' && { chosen: [] }) });
      else moveOn(`${text}.`);
    },
    async hint(): Promise<void> {
      const advice = await attempt.advise(leaf);
      if (!advice) return;
      if ('why' in advice) return update({ remark: { tone: 'refused', text: advice.text } });
      const level = Math.min(hints + 1, HINT_LEVELS);
      if (level > hints) attempt.tally('hints');
      const offer = level === HINT_LEVELS ? advice.offer : undefined;
      update({ hints: level, remark: { tone: 'hint', text: advice.hints[level - 1], offer } });
    },
    async finish(): Promise<void> {
      const text = await attempt.finish();
      if (text) moveOn(text, true);
    },
  };
}

/** Whether a click on a second line is a change of mind: it has rules of its own, and no move takes the two together. */
function replaces(tableau: Tableau, leaf: Leaf, line: Line, earlier: Line): boolean {
  if (leaf.end || !leaf.lines.includes(line)) return false;
  const movesOn = (lines: readonly Line[]): Move[] => offersFor(tableau, leaf, lines).offers.map(({ move }) => move);
  const takesBoth = (move: Move): boolean =>
    move.rule === CLOSE
      ? play(tableau, move).refusal?.why !== 'no-clash'
      : [line, earlier].every(({ key }) => move.premises.includes(key));
  const hasRules = (each: Line): boolean => movesOn([each]).some(({ rule }) => rule !== CLOSE);
  const both = leaf.lines.filter((each) => each === line || each === earlier);
  return hasRules(line) && hasRules(earlier) && !movesOn(both).some(takesBoth);
}

const decisive = ({ leaves }: Tableau, otherwise: Leaf): Leaf =>
  leaves.find(({ end }) => end === 'complete') ?? otherwise;
