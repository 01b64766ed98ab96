import { ArrowLeft, ChevronLeft, ChevronRight } from 'lucide-react';
import type { ReactElement } from 'react';
import type { Marking } from '../../course/marking.ts';
import type { Sheet } from '../../course/sheet.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { ExerciseView } from './ExerciseView.tsx';
import { keyOf, type OwnMarks, setOwnMark } from './marks.ts';

export type Cell = readonly [row: number, exercise: number];

interface MarkedAnswerProps {
  readonly sheet: Sheet;
  /** As the replay gave it, without the teacher's own marks. */
  readonly marking: Marking;
  readonly own: OwnMarks;
  readonly cell: Cell;
  /** Without a cell, back to the table. */
  readonly onGo: (cell?: Cell) => void;
}

const NO_ANSWER = {};

/** One student's answer to one exercise, under its mark. The teacher can give other points, and a comment. */
export function MarkedAnswer({
  sheet,
  marking: { rows },
  own,
  cell: [row, index],
  onGo,
}: MarkedAnswerProps): ReactElement | null {
  const { handIn, marks } = rows[row];
  if (!handIn) return null;
  const { name, id, answers } = handIn;
  const exercise = sheet.exercises[index];
  const key = keyOf(handIn, index);
  const previous = rows.findLastIndex((each, i) => i < row && each.handIn);
  const next = rows.findIndex((each, i) => i > row && each.handIn);
  const pointsOf = (typed: number): number | undefined =>
    Number.isNaN(typed) ? undefined : Math.max(0, Math.min(exercise.points, typed));

  return (
    <ExerciseView key={row} {...{ exercise, id }} answer={answers[index] ?? NO_ANSWER} mark={marks[index]}>
      <div className="toolbar">
        <Button icon={ArrowLeft} small onClick={() => onGo()}>
          Back to the table
        </Button>
        <IconButton
          icon={ChevronLeft}
          small
          label="Previous student"
          disabled={previous < 0}
          onClick={() => onGo([previous, index])}
        />
        <IconButton
          icon={ChevronRight}
          small
          label="Next student"
          disabled={next < 0}
          onClick={() => onGo([next, index])}
        />
      </div>
      <p>
        <strong>{name}</strong> ({id})
      </p>
      <div className="own-mark">
        <input
          className="field"
          type="number"
          aria-label="Your points"
          title="Your own points, in place of these"
          min={0}
          max={exercise.points}
          step="any"
          placeholder={String(marks[index].points)}
          value={own[key]?.points ?? ''}
          onChange={({ target }) => setOwnMark(key, { points: pointsOf(target.valueAsNumber) })}
        />
        <input
          className="field"
          aria-label="Your comment"
          placeholder="Comment"
          value={own[key]?.comment ?? ''}
          onChange={({ target }) => setOwnMark(key, { comment: target.value })}
        />
      </div>
    </ExerciseView>
  );
}
