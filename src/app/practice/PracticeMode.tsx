import { Send } from 'lucide-react';
import { type ReactElement, useMemo, useState } from 'react';
import { Beyond as BeyondCalculus, type Calculus } from '../../calculi/calculus.ts';
import { type Choice, DEFAULT_CHOICE, playedAs, readChoice, spellChoice } from '../../calculi/choice.ts';
import { setUp } from '../../calculi/set-up.ts';
import type { Settings } from '../../calculi/settings.ts';
import type { Exercise } from '../../worker/services/practice.ts';
import type { Refused } from '../../worker/services/tableau.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { openDialog } from '../stores/view.ts';
import { Beyond } from '../tree/Beyond.tsx';
import { CalculusMenu } from '../tree/CalculusMenu.tsx';
import { choose, useChoice } from '../tree/choice.ts';
import { useNotation } from '../tree/notation.ts';
import { useRefuted } from '../tree/refuted.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { useAsked } from '../verdict/answer.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { FinishButton, HintButton } from './Aids.tsx';
import { Builder } from './Builder.tsx';
import { Drill } from './Drill.tsx';
import { payloadFor } from './payload.ts';
import { useAttempt } from './use-attempt.ts';
import './practice.css';

const WAYS = [
  { value: 'build', label: 'Build', title: 'Make every move yourself' },
  { value: 'drill', label: 'Drill', title: 'Watch a tableau grow, and say what comes next' },
] as const;

export function PracticeMode(): ReactElement {
  const id = useDocument((document) => document.id);
  return <Practice key={id} />;
}

/** A branch of KEγ is complete when Explore, under the same choice, would call it so. */
function settingsFor(choice: Choice, exercise?: Exercise): Settings {
  if (playedAs(choice) !== 'ke-gamma') return choice.settings;
  return exercise?.inPaperOrder.includes(choice.strategy) ? {} : { completion: 'model' };
}

interface SetUp {
  readonly settings: Settings;
  readonly calculus?: Calculus;
  readonly refused?: Refused;
}

function useSetUp(exercise: Exercise | undefined, words: string): SetUp {
  const { style, labels } = useNotation();
  return useMemo(() => {
    const choice = readChoice(words);
    const settings = settingsFor(choice, exercise);
    try {
      return { settings, calculus: exercise && setUp(playedAs(choice), exercise.problem, settings, { style, labels }) };
    } catch (error) {
      if (!(error instanceof BeyondCalculus)) throw error;
      return { settings, refused: { beyond: error.message, statement: error.statement } };
    }
  }, [exercise, words, style, labels]);
}

function Practice(): ReactElement {
  const { good, outOfDate } = useAnalysis();
  const [asked, question] = [useAsked(), useRefuted()];
  const { result, error } = useRun(services.practice, 'exercise', good && [good.text, question]);
  const choice = useChoice();
  const name = playedAs(choice);
  const { calculus, settings, refused } = useSetUp(
    typeof result === 'object' ? result : undefined,
    spellChoice(choice),
  );
  const attempt = useAttempt(calculus, settings, payloadFor(choice));
  const [way, setWay] = useState<'build' | 'drill'>('build');

  const before = <Segmented label="Way to practise" small value={way} onChange={setWay} options={WAYS} />;
  const menu = (
    <>
      {outOfDate && good && <span className="muted">Out of date: the text has an error</span>}
      <CalculusMenu
        rulesOnly
        choice={{ ...choice, calculus: name }}
        onChoose={choose}
        shown={calculus && { logic: calculus.logic }}
      />
    </>
  );
  if (calculus && way === 'drill') return <Drill {...{ calculus, asked, before }} after={menu} />;
  if (attempt) {
    const after = (
      <>
        {menu}
        <Button icon={Send} small onClick={() => openDialog({ kind: 'hand-in' })}>
          Hand in
        </Button>
      </>
    );
    return (
      <Builder
        {...{ attempt, asked, before, after }}
        aids={(input) => (
          <>
            <HintButton input={input} />
            <FinishButton input={input} />
          </>
        )}
      />
    );
  }
  const waiting = outOfDate && !good ? 'Mend the errors in the knowledge base to begin.' : 'Setting out…';
  const tooLarge = typeof result === 'string' && `This is too large to practise on: ${result}. Try a lesson.`;
  return (
    <>
      {(refused || tooLarge) && <div className="practice-bar toolbar unset">{menu}</div>}
      {refused ? (
        <Beyond refused={refused} onKeGamma={name === 'ke-gamma' ? undefined : () => choose(DEFAULT_CHOICE)} />
      ) : (
        <div className="practice-empty">
          <p className="callout">{error ?? (tooLarge || waiting)}</p>
        </div>
      )}
    </>
  );
}
