import { CircleCheck, Lightbulb, WandSparkles } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { Exercise, Kind } from '../../course/exercise.ts';
import { rounded } from '../../course/marking.ts';
import type { Answer, Mark, Posed } from '../../course/posed.ts';
import { printSets } from '../../course/sets.ts';
import { counted } from '../../logic/counting.ts';
import { encodeLink } from '../share/link.ts';
import { CALCULUS } from '../tree/choice.ts';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import type { AnswerProps } from './answer.ts';
import { SetsGraph } from './SetsGraph.tsx';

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

interface FeedbackProps {
  readonly posed: Posed;
  readonly mark: Mark;
  readonly hasPoints: boolean;
}

export function Feedback({ posed, mark, hasPoints }: FeedbackProps): ReactElement {
  return (
    <output
      className={`callout ${mark.share === 1 ? 'right' : mark.undecided ? 'warning' : 'error'}`}
      aria-label="Feedback"
    >
      {hasPoints && (
        <strong>
          {rounded(mark.share * posed.points)} of {counted(posed.points, 'point')}.{' '}
        </strong>
      )}
      {mark.feedback}
      {mark.model && <SetsGraph sets={mark.model} />}
      {mark.model && <pre className="given">{printSets(mark.model)}</pre>}
    </output>
  );
}

/** Only the aids that the teacher allows are on the screen. */
export function Aids({
  exercise,
  id,
  posed,
  answer,
  hasPoints,
}: { readonly exercise: Exercise; readonly id: string; readonly hasPoints: boolean } & AnswerProps): ReactElement {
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
      {isCurrent && mark.result && !mark.stale && <Feedback {...{ posed, hasPoints }} mark={mark.result} />}
      {(mark.error ?? solution.error) && <p className="callout error">{mark.error ?? solution.error}</p>}
      {revealed === 'hint' && <p className="callout warning">{HINTS[kind]}</p>}
      {revealed === 'solution' && solved !== undefined && <pre className="given">{solved}</pre>}
    </>
  );
}
