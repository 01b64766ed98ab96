import { Pause, Play, RotateCcw, SkipForward } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { Calculus } from '../../calculi/calculus.ts';
import { advise } from '../../calculi/play/advice.ts';
import { type Choice, choicesFor } from '../../calculi/play/drill.ts';
import { play, type Refusal } from '../../calculi/play/moves.ts';
import { type Leaf, type Tableau, trunkOf } from '../../calculi/play/tableau.ts';
import { Budget, type Task } from '../../logic/task.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { useShortcuts } from '../ui/shortcuts.ts';
import { unbroken } from '../ui/unbroken.ts';
import type { Asked } from '../verdict/answer.ts';
import { inSlices } from '../work/slices.ts';
import { Board } from './Board.tsx';
import { Standing } from './Standing.tsx';

/** Play shows this many steps, one a second, and then asks again. */
const STEPS_PLAYED = 3;
const STEP_MS = 1000;

interface Round {
  readonly tableau: Tableau;
  readonly turn: number;
  readonly asked: number;
  /** Answered at the first try. */
  readonly right: number;
  readonly missed: readonly Choice[];
  readonly last?: string;
}

/** What comes next on a tableau. It has neither choices nor an obstacle once the tableau is finished. */
interface Question {
  readonly on: Tableau;
  readonly after?: Tableau;
  readonly text?: string;
  readonly choices?: readonly Choice[];
  readonly obstacle?: Refusal;
}

/** The leftmost unfinished branch, unless a complete one has settled the matter. */
function leafToWorkOn(tableau: Tableau): Leaf {
  const { leaves, calculus } = tableau;
  const complete = calculus.exhaustive ? undefined : leaves.find(({ end }) => end === 'complete');
  return complete ?? leaves.find(({ end }) => !end) ?? leaves[leaves.length - 1];
}

function* questionOn(on: Tableau, turn: number): Task<Question> {
  const leaf = leafToWorkOn(on);
  if (leaf.end) return { on };
  const advice = yield* advise(on, leaf, new Budget());
  if ('why' in advice) return { on, obstacle: advice };
  const { tableau: after, refusal: obstacle } = play(on, advice.offer.move);
  return obstacle
    ? { on, obstacle }
    : { on, after, text: advice.offer.text, choices: choicesFor(on, leaf, advice, turn) };
}

interface DrillProps {
  readonly calculus: Calculus;
  readonly asked: Asked;
  readonly before?: ReactNode;
  readonly after?: ReactNode;
}

const roundOn = (calculus: Calculus): Round => ({
  tableau: trunkOf(calculus),
  turn: 0,
  asked: 0,
  right: 0,
  missed: [],
});

/** Plays a worked tableau, and before each step asks what comes next. It leaves the student's own tableau alone. */
export function Drill({ calculus, asked: problem, before, after }: DrillProps): ReactElement {
  const [round, setRound] = useState(() => roundOn(calculus));
  if (round.tableau.calculus !== calculus) setRound(roundOn(calculus));
  const [toPlay, setToPlay] = useState(0);
  const { tableau, turn, asked, right, missed } = round;
  const [latest, setQuestion] = useState<Question>();
  const question = latest?.on === tableau ? latest : undefined;
  useEffect(() => {
    let wanted = true;
    void inSlices(questionOn(tableau, turn), () => wanted).then((next) => next && setQuestion(next));
    return () => {
      wanted = false;
    };
  }, [tableau, turn]);

  function advance(answered: boolean): void {
    if (!question?.after) return;
    setRound({
      tableau: question.after,
      turn: turn + 1,
      asked: asked + Number(answered || missed.length > 0),
      right: right + Number(answered && missed.length === 0),
      missed: [],
      last: `${answered ? 'Right. ' : ''}${question.text}.`,
    });
    setToPlay(answered ? 0 : Math.max(0, toPlay - 1));
  }

  function answer(choice: Choice | undefined): void {
    if (!choice) return;
    setToPlay(0);
    if (choice.refusal) setRound({ ...round, missed: [...missed, choice] });
    else advance(true);
  }

  const isOver = question !== undefined && !question.after;
  const playing = toPlay > 0 && !isOver;
  const togglePlay = (): void => setToPlay(playing ? 0 : STEPS_PLAYED);
  useEffect(() => {
    const timer = playing ? setTimeout(() => advance(false), STEP_MS) : undefined;
    return () => clearTimeout(timer);
  });
  useShortcuts('Drill', [
    ...[0, 1, 2, 3].map((i) => ({
      keys: [String(i + 1)],
      description: `Answer ${i + 1}`,
      run: () => answer(question?.choices?.[i]),
    })),
    { keys: ['ArrowRight'], description: 'Show the next step', run: () => advance(false) },
    { keys: [' '], description: 'Play a few steps, or pause', run: togglePlay },
  ]);

  const refusal = missed.at(-1)?.refusal ?? question?.obstacle;
  const bar = (
    <>
      {before}
      <Standing tableau={tableau} asked={problem} />
      <IconButton
        icon={RotateCcw}
        label="Start again"
        small
        disabled={turn === 0}
        onClick={() => setRound(roundOn(calculus))}
      />
      {after}
    </>
  );
  return (
    <Board {...{ tableau, bar }} asked={problem} label="The worked tableau" leaf={leafToWorkOn(tableau)}>
      <section className="practice-panel" aria-label="Drill">
        <div className="pane-head">
          <h2>{!question || question.choices ? `Step ${turn + 1}: what comes next?` : 'That was the last step'}</h2>
        </div>
        <div className="pane-body practice-choices">
          {(question ?? latest)?.choices?.map((choice, i) => (
            <button
              // biome-ignore lint/suspicious/noArrayIndexKey: the focus should stay in its place from step to step.
              key={i}
              type="button"
              className={missed.includes(choice) ? 'missed' : undefined}
              onClick={() => question && answer(choice)}
            >
              <kbd>{i + 1}</kbd> <span>{unbroken(choice.offer.text)}</span>
            </button>
          ))}
        </div>
        <div className="practice-foot">
          <output aria-label="Answer to your move">
            {refusal ? (
              <p className="callout error">
                <strong>No. </strong>
                {unbroken(refusal.text)}
              </p>
            ) : (
              round.last && <p className="callout">{unbroken(round.last)}</p>
            )}
          </output>
          <div className="toolbar">
            <Button icon={SkipForward} small disabled={isOver} onClick={() => advance(false)}>
              Show me
            </Button>
            <Button icon={playing ? Pause : Play} small disabled={isOver} onClick={togglePlay}>
              {playing ? 'Pause' : `Play ${STEPS_PLAYED} steps`}
            </Button>
          </div>
          <p className="muted practice-summary">
            {right} of {asked} right at the first try
          </p>
        </div>
      </section>
    </Board>
  );
}
