import { type ReactElement, useEffect, useRef, useState } from 'react';
import { CLOSE } from '../../calculi/calculus.ts';
import type { Move, Refusal } from '../../calculi/play/moves.ts';
import { newWork } from '../../calculi/play/record.ts';
import type { Leaf } from '../../calculi/play/tableau.ts';
import { calculusOf, settingsOf } from '../../course/posed.ts';
import { findingsOf } from '../../course/words.ts';
import { FinishButton, HintButton } from '../practice/Aids.tsx';
import { Attempt } from '../practice/attempt.ts';
import { Board } from '../practice/Board.tsx';
import { Builder } from '../practice/Builder.tsx';
import { RuleList } from '../practice/RuleList.tsx';
import { WorkSummary } from '../practice/WorkSummary.tsx';
import { type AnswerProps, askedIn } from './answer.ts';

/** The student says what the tableau shows, so nothing else on the screen may. */
export function Finding({ posed, answer, change, mark }: AnswerProps): ReactElement {
  const findings = findingsOf(posed);
  return (
    <label className="finding">
      The tableau shows
      <select
        className="field"
        value={answer.shows ?? ''}
        disabled={mark !== undefined}
        onChange={({ target }) =>
          change({ shows: (['closed', 'open'] as const).find((each) => each === target.value) })
        }
      >
        <option value="">…</option>
        <option value="closed">{findings.closed}</option>
        <option value="open">{findings.open}</option>
      </select>
    </label>
  );
}

const MOST_SLIPS = 20;

class WatchedAttempt extends Attempt {
  onSlip?: (slip: string) => void;

  override play(move: Move): Refusal | undefined {
    const refusal = super.play(move);
    if (refusal && refusal.why !== 'undecided') this.onSlip?.(`${move.rule}: ${refusal.why.replaceAll('-', ' ')}`);
    return refusal;
  }
}

/** A tableau whose conclusions are picked, as in Practise. */
export function PickedAnswer(props: AnswerProps): ReactElement | null {
  const { posed } = props;
  const latest = useRef(props);
  latest.current = props;
  const [attempt, setAttempt] = useState<Attempt>();
  useEffect(() => {
    const calculus = calculusOf(posed);
    const work = latest.current.answer.work ?? newWork(calculus.name, settingsOf(posed));
    const opened = new WatchedAttempt(calculus, { work }, (changed) => latest.current.change({ work: changed }));
    opened.onSlip = (slip): void =>
      latest.current.change({
        slips: [...new Set([...(latest.current.answer.slips ?? []), slip])].slice(0, MOST_SLIPS),
      });
    let wanted = true;
    void opened.open().then(() => wanted && setAttempt(opened));
    return () => {
      wanted = false;
      opened.close();
    };
  }, [posed]);
  if (!attempt) return null;
  if (props.mark) return <HandedIn {...props} attempt={attempt} />;
  return (
    <Builder
      attempt={attempt}
      asked={askedIn(posed)}
      standing={<Finding {...props} />}
      aids={(input) => (
        <>
          {posed.aids.includes('hints') && <HintButton input={input} />}
          {posed.aids.includes('finish') && <FinishButton input={input} />}
        </>
      )}
    />
  );
}

/** The student's tableau as the teacher sees it, with no move to make. */
function HandedIn({ attempt, ...props }: AnswerProps & { readonly attempt: Attempt }): ReactElement {
  const { tableau } = attempt;
  const [chosen, setChosen] = useState<Leaf>();
  const leaf = chosen ?? tableau.leaves.find(({ end }) => end !== CLOSE) ?? tableau.leaves[0];
  return (
    <Board
      {...{ tableau, leaf }}
      asked={askedIn(props.posed)}
      label="Their tableau"
      onLeafClick={setChosen}
      bar={<Finding {...props} />}
    >
      <section className="practice-panel" aria-label="Their work">
        <div className="pane-body">
          <WorkSummary attempt={attempt} />
          <RuleList calculus={tableau.calculus} />
        </div>
      </section>
    </Board>
  );
}
