import { CircleCheck, Lightbulb, WandSparkles } from 'lucide-react';
import { lexer } from 'marked';
import { type ReactElement, type ReactNode, useMemo, useState } from 'react';
import { type Exercise, type Kind, SheetError } from '../../course/exercise.ts';
import { LIMITS } from '../../course/hand-in.ts';
import { rounded } from '../../course/marking.ts';
import { type Answer, calculusOf, type Mark, type Posed, pose } from '../../course/posed.ts';
import { printSets } from '../../course/sets.ts';
import { instructionOf } from '../../course/words.ts';
import { counted } from '../../logic/counting.ts';
import { Prose } from '../lessons/Prose.tsx';
import { encodeLink } from '../share/link.ts';
import { CALCULUS } from '../tree/choice.ts';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import type { AnswerProps } from './answer.ts';
import { attempted } from './attempted.ts';
import { ModelAnswer } from './ModelAnswer.tsx';
import { SetsGraph } from './SetsGraph.tsx';
import { Symbols } from './Symbols.tsx';
import { PickedAnswer } from './TableauAnswer.tsx';
import { WrittenAnswer } from './WrittenAnswer.tsx';
import { WrongStepAnswer } from './WrongStepAnswer.tsx';

const SECONDS = 30;

/** A tableau has hints of its own, on the next move. */
const HINTS: Readonly<Partial<Record<Kind, string>>> = {
  model:
    'Begin with what the assertions and the question force. Add an element only for an ∃ that none of yours can serve.',
  nnf: 'Work from the outside in. A ¬ swaps ⊓ with ⊔ and ∃ with ∀, and two of them cancel.',
  clauses: 'Read it as a formula, as in ∀x (¬A(x) ∨ B(x)). Push ¬ inward, move ∀ outward, and multiply ∨ over ∧.',
  axiom: 'Ask what would refute the sentence. “Only” is a ∀, which holds even where there is no successor.',
  'wrong-step': 'Take each line on its own. Look up its rule, and see whether the cited lines allow exactly that.',
};

export const Markdown = ({ text }: { readonly text: string }): ReactElement => (
  <>
    {useMemo(() => lexer(text), [text]).map((token, i) => (
      // biome-ignore lint/suspicious/noArrayIndexKey: paragraphs have nothing but their order to be known by.
      <Prose key={i} token={token} />
    ))}
  </>
);

export function Task({ posed }: { readonly posed: Posed }): ReactElement {
  return (
    <>
      <Markdown text={posed.task} />
      <p>{instructionOf(posed)}</p>
      {posed.text && <pre className="given">{posed.text}</pre>}
    </>
  );
}

function TextAnswer({ posed, answer: { text = '' }, change }: AnswerProps): ReactElement {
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
          value={text}
          onChange={({ target }) => change({ text: target.value })}
        />
      </label>
      <Symbols />
      <p className="muted">Words will do for symbols: and, or, not, some, only, SubClassOf.</p>
    </div>
  );
}

function Feedback({ posed, mark }: { readonly posed: Posed; readonly mark: Mark }): ReactElement {
  return (
    <output
      className={`callout ${mark.share === 1 ? 'right' : mark.undecided ? 'warning' : 'error'}`}
      aria-label="Feedback"
    >
      <strong>
        {rounded(mark.share * posed.points)} of {counted(posed.points, 'point')}.
      </strong>{' '}
      {mark.feedback}
      {mark.model && <SetsGraph sets={mark.model} />}
      {mark.model && <pre className="given">{printSets(mark.model)}</pre>}
    </output>
  );
}

/** Only the aids that the teacher allows are on the screen. */
function Aids({
  exercise,
  id,
  posed,
  answer,
}: { readonly exercise: Exercise; readonly id: string } & AnswerProps): ReactElement {
  const [checked, setChecked] = useState<Answer>();
  const [revealed, setRevealed] = useState<'hint' | 'solution'>();
  const isCurrent =
    checked !== undefined && JSON.stringify(checked) === JSON.stringify({ ...answer, to: posed.fingerprint });
  const mark = useRun(services.course, 'check', isCurrent ? [exercise, id, checked] : undefined, {
    label: 'Checking your answer',
    seconds: SECONDS,
  });
  const solution = useRun(services.course, 'solution', revealed === 'solution' ? [exercise, id] : undefined, {
    label: 'Solving',
    seconds: SECONDS,
  });
  const { aids, kind, title, text, question, calculus } = posed;
  const solved =
    solution.result?.text ??
    solution.result?.rows?.map((row) => `${row.text}   ${row.rule} ${row.premises}`.trim()).join('\n');
  return (
    <>
      <div className="toolbar">
        {aids.includes('feedback') && (
          <Button
            icon={CircleCheck}
            small
            variant="primary"
            onClick={() => setChecked({ ...answer, to: posed.fingerprint })}
          >
            Check
          </Button>
        )}
        {aids.includes('hints') && HINTS[kind] && (
          <Button icon={Lightbulb} small onClick={() => setRevealed('hint')}>
            Hint
          </Button>
        )}
        {aids.includes('finish') && (kind !== 'tableau' || posed.written) && (
          <Button icon={WandSparkles} small onClick={() => setRevealed('solution')}>
            Show a solution
          </Button>
        )}
        {aids.includes('explore') && (
          <a
            className="link"
            target="_blank"
            rel="noreferrer"
            href={`#${encodeLink({ name: title, text, query: question, mode: 'explore', payloads: { [CALCULUS]: calculus } })}`}
          >
            Explore it
          </a>
        )}
      </div>
      {isCurrent && mark.result && !mark.stale && <Feedback posed={posed} mark={mark.result} />}
      {(mark.error ?? solution.error) && <p className="callout error">{mark.error ?? solution.error}</p>}
      {revealed === 'hint' && <p className="callout warning">{HINTS[kind]}</p>}
      {revealed === 'solution' && solved !== undefined && <pre className="given">{solved}</pre>}
    </>
  );
}

interface ExerciseViewProps extends Pick<AnswerProps, 'answer' | 'mark'> {
  readonly exercise: Exercise;
  readonly id: string;
  readonly onChange?: (change: Answer) => void;
  /** What stands above the task. */
  readonly children: ReactNode;
}

export function ExerciseView({ exercise, id, answer, mark, onChange, children }: ExerciseViewProps): ReactElement {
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
          {exercise.title} <span className="muted">· {counted(exercise.points, 'point')}</span>
        </h2>
        {props ? (
          <Task posed={props.posed} />
        ) : (
          <p className="callout error">This exercise cannot be set: {(posed as SheetError).problem}.</p>
        )}
        {props && (mark ? <Feedback posed={props.posed} mark={mark} /> : <Aids {...props} {...{ exercise, id }} />)}
      </section>
      <div className={`exercise-answer ${exercise.written ? 'is-written' : ''}`}>{props && <View {...props} />}</div>
    </div>
  );
}
