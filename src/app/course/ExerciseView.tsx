import { type ReactElement, type ReactNode, useMemo } from 'react';
import { type Exercise, SheetError } from '../../course/exercise.ts';
import { LIMITS } from '../../course/hand-in.ts';
import { type Answer, calculusOf, pose } from '../../course/posed.ts';
import { counted } from '../../logic/counting.ts';
import { Aids, Feedback } from './Aids.tsx';
import type { AnswerProps } from './answer.ts';
import { attempted } from './attempted.ts';
import { ModelAnswer } from './ModelAnswer.tsx';
import { Symbols } from './Symbols.tsx';
import { PickedAnswer } from './TableauAnswer.tsx';
import { Task } from './Task.tsx';
import { WrittenAnswer } from './WrittenAnswer.tsx';
import { WrongStepAnswer } from './WrongStepAnswer.tsx';

function TextAnswer({ posed, answer: { text = '' }, change, mark }: AnswerProps): ReactElement {
  const isList = posed.kind === 'clauses';
  return (
    <div className="course-form">
      <label>
        {isList ? 'Your clauses, one on each line' : posed.kind === 'nnf' ? 'Your concept' : 'Your axiom'}
        <textarea
          className="field mono"
          rows={isList ? 7 : 2}
          spellCheck={false}
          maxLength={LIMITS.answer}
          readOnly={mark !== undefined}
          value={text}
          onChange={({ target }) => change({ text: target.value })}
        />
      </label>
      {!mark && <Symbols />}
      {!mark && <p className="muted">Words will do for symbols: and, or, not, some, only, SubClassOf.</p>}
    </div>
  );
}

interface ExerciseViewProps extends Pick<AnswerProps, 'answer' | 'mark'> {
  readonly exercise: Exercise;
  readonly id: string;
  readonly hasPoints?: boolean;
  readonly onChange?: (change: Answer) => void;
  /** What stands above the task. */
  readonly children: ReactNode;
}

export function ExerciseView({
  exercise,
  id,
  answer,
  mark,
  hasPoints = true,
  onChange,
  children,
}: ExerciseViewProps): ReactElement {
  const posed = useMemo(
    () =>
      attempted(() => {
        const own = pose(exercise, id);
        if (own.kind === 'tableau' || own.kind === 'wrong-step') calculusOf(own);
        return own;
      }),
    [exercise, id],
  );
  const props =
    posed instanceof SheetError
      ? undefined
      : {
          posed,
          answer,
          mark,
          change: (part: Partial<Answer>): void => onChange?.({ ...part, to: posed.fingerprint }),
        };
  const View = {
    tableau: exercise.written ? WrittenAnswer : PickedAnswer,
    model: ModelAnswer,
    nnf: TextAnswer,
    clauses: TextAnswer,
    axiom: TextAnswer,
    'wrong-step': WrongStepAnswer,
  }[exercise.kind];
  return (
    <div className="exercise">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <section className="exercise-task lesson-text" aria-label="Task" tabIndex={0}>
        {children}
        <h2>
          {exercise.title} {hasPoints && <span className="muted">· {counted(exercise.points, 'point')}</span>}
        </h2>
        {props && mark && <Feedback posed={props.posed} {...{ mark, hasPoints }} />}
        {props ? (
          <Task posed={props.posed} />
        ) : (
          <p className="callout error">This exercise cannot be set: {(posed as SheetError).problem}.</p>
        )}
        {props && !mark && <Aids {...props} {...{ exercise, id, hasPoints }} />}
      </section>
      <div className={`exercise-answer ${exercise.written ? 'is-written' : ''}`}>{props && <View {...props} />}</div>
    </div>
  );
}
