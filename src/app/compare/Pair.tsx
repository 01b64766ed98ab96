import { type ReactElement, type ReactNode, useCallback, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { DEFAULT_CHOICE, NAMES, readChoice, spellChoice } from '../../calculi/choice.ts';
import type { Footer, Listed } from '../../figure/picture.ts';
import { Beyond } from '../tree/Beyond.tsx';
import { CalculusMenu } from '../tree/CalculusMenu.tsx';
import type { Session } from '../tree/session.ts';
import { TreeView } from '../tree/TreeView.tsx';
import { useSession } from '../tree/use-session.ts';
import { Button } from '../ui/Button.tsx';
import { Column, type Input, SCALES } from './Column.tsx';
import { changeComparison, currentComparison, useComparison } from './comparison.ts';
import { redundantBranches, tallyAt } from './tally.ts';

/** The lines of a tableau with more steps are not counted, as the page would have to hold them all. */
const MOST_TALLIED = 5000n;

function useTableau({ text, question }: Input, choice: string, firstStep?: bigint): Session {
  const source = useMemo(() => ({ kind: 'text', text, question, choice }) as const, [text, question, choice]);
  return useSession(source, { firstStep });
}

interface PairProps extends Input {
  readonly pair: readonly [string, string];
  readonly children: (lead: Session) => ReactNode;
}

/** Any two calculi. Their trees differ in shape and no step matches a step, so the other keeps pace in proportion. */
export function Pair({ pair, children, ...input }: PairProps): ReactElement {
  const { lead } = useComparison();
  const [first] = useState(currentComparison());
  const firstStep = (side: number): bigint | undefined => (side === first.lead ? first.step : undefined);
  const sessions = [useTableau(input, pair[0], firstStep(0)), useTableau(input, pair[1], firstStep(1))];
  const [leader, follower] = [sessions[lead], sessions[1 - lead]];
  const { step, opened } = useStore(leader.store);
  const other = useStore(follower.store, (state) => state.opened);
  useEffect(() => {
    if (!opened) return;
    changeComparison({ step: step === opened.deciding ? undefined : step });
    if (!other) return;
    const inProportion = step >= opened.deciding ? other.deciding : (step * other.deciding) / opened.deciding;
    const wanted = step === opened.steps && step > opened.deciding ? other.steps : inProportion;
    if (wanted !== follower.store.getState().step) void follower.goTo(wanted);
  }, [follower, opened, other, step]);
  return (
    <>
      <div className="compare-columns pair">
        {[0, 1].map((side) => (
          <Side
            key={side}
            session={sessions[side]}
            words={pair[side]}
            leads={side === lead}
            onLead={() => changeComparison({ lead: side })}
            onChoose={(words) => changeComparison({ pair: side === 0 ? [words, pair[1]] : [pair[0], words] })}
          />
        ))}
      </div>
      {children(leader)}
    </>
  );
}

interface SideProps {
  readonly session: Session;
  readonly words: string;
  readonly leads: boolean;
  readonly onLead: () => void;
  readonly onChoose: (words: string) => void;
}

function useBoxes(session: Session): readonly Listed[] | undefined {
  const opened = useStore(session.store, (state) => state.opened);
  const [held, setHeld] = useState<{ readonly of: unknown; readonly boxes?: readonly Listed[] }>();
  useEffect(() => {
    if (!opened || opened.steps > MOST_TALLIED) return;
    const hold = (boxes?: readonly Listed[]): void => setHeld({ of: opened, boxes });
    session.ask('boxesUpTo', opened.steps).then(hold, () => hold());
  }, [session, opened]);
  return held?.of === opened ? held?.boxes : undefined;
}

function Side({ session, words, leads, onLead, onChoose }: SideProps): ReactElement {
  const { opened, refused, error, step } = useStore(session.store);
  const choice = readChoice(words);
  const name = NAMES[choice.calculus];
  const boxes = useBoxes(session);
  const redundant = useMemo(() => redundantBranches(boxes ?? []), [boxes]);
  const footerText = useCallback(
    ({ text, step }: Footer) => (redundant.has(step) ? `${text}\nredundant: case ${redundant.get(step)}` : text),
    [redundant],
  );
  const tally = Object.entries(tallyAt(boxes ?? [], redundant, step));
  const head = (
    <>
      <CalculusMenu choice={choice} onChoose={(next) => onChoose(spellChoice(next))} shown={opened} />
      {opened && (
        <Button small variant="quiet" className="compare-lead" aria-pressed={leads} onClick={onLead}>
          {leads ? 'The player steps this one' : 'Step this one'}
        </Button>
      )}
    </>
  );
  return (
    <Column name={name} head={head} counts={Object.fromEntries(tally.map(([label, n]) => [label, boxes && n]))}>
      {refused && <Beyond refused={refused} onKeGamma={() => onChoose(spellChoice(DEFAULT_CHOICE))} />}
      {error && <p className="callout warning">The tableau was not built, because {error}.</p>}
      {opened && !error && (
        <TreeView
          {...{ session, footerText }}
          label={`${name} tableau`}
          minimap={false}
          scales={SCALES}
          status={opened.notes?.join(' ')}
          onLineClick={leads ? undefined : onLead}
        />
      )}
    </Column>
  );
}
