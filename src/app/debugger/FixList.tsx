import { type ReactElement, useMemo, useState } from 'react';
import type { English } from '../../explain/english.ts';
import type { Weight } from '../../explain/groups.ts';
import type { Premise } from '../../explain/proof.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { counted } from '../../logic/counting.ts';
import type { Offer, Offers } from '../../worker/services/why.ts';
import { useOlder } from '../project/older.ts';
import { useSettings } from '../stores/settings.ts';
import { Button } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { type RunState, useLatest, useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { addTest, unlockAll, useBeliefs } from './beliefs.ts';
import { FixCard } from './FixCard.tsx';
import { Shortfall } from './Shortfall.tsx';
import type { Topic } from './Stage.tsx';
import { Working } from './Working.tsx';

const BATCH = 3;

export interface FixSearch {
  readonly run: RunState<Offers, Offers>;
  readonly found?: Offers;
  readonly count: number;
  readonly setCount: (count: number) => void;
  readonly asks: boolean;
  readonly setAsks: (asks: boolean) => void;
  readonly limit: ReturnType<typeof useTimeLimit>;
}

export function useFixes(
  text: string,
  question: Axiom | undefined,
  roots: readonly Weight[],
  isWanted: boolean,
): FixSearch {
  const [beliefs, older, limit] = [useBeliefs(), useOlder(), useTimeLimit()];
  const labels = useSettings((settings) => settings.labels);
  const [count, setCount] = useState(BATCH);
  const [asks, setAsks] = useState(false);
  const request = useMemo(
    () => ({ question, beliefs, roots, count, asks, labels }),
    [question, beliefs, roots, count, asks, labels],
  );
  const run = useRun(services.why, 'fixes', isWanted ? [text, older, request] : undefined, {
    label: 'Finding fixes',
    seconds: limit[0],
  });
  return { run, found: useLatest(run), count, setCount, asks, setAsks, limit };
}

interface FixListProps {
  readonly fixes: FixSearch;
  /** The justification on show, whose numbers the fixes use. */
  readonly premises: readonly Premise[];
  readonly english: English;
  readonly topic: Topic;
  readonly onPoint: (number: number | undefined) => void;
}

const keyOf = ({ remove, add }: Offer): string => JSON.stringify([remove, add]);

/** The likeliest fix is open, with its patch and what it loses. Any other opens on a click. */
export function FixList({
  fixes,
  premises,
  english,
  topic: { isFault, skipped },
  onPoint,
}: FixListProps): ReactElement {
  const { run, found, count, setCount, asks, setAsks, limit } = fixes;
  const { locks, tests } = useBeliefs();
  const [chosen, setChosen] = useState<string>();
  const offers = found?.offers.filter(({ quotes }) => !quotes.some((quote) => locks.includes(quote.text))) ?? [];
  const open = offers.find((offer) => keyOf(offer) === chosen) ?? offers[0];
  const hasEnded = found !== undefined && !run.running && !run.stopped;
  const more = offers.length - count;
  return (
    <section className="debug-fixes" aria-label="Fixes" aria-busy={run.running}>
      <div className="debug-section-head">
        <h3>{isFault ? 'Likeliest fixes' : 'To make it stop following'}</h3>
        {locks.length > 0 && (
          <button type="button" className="link" onClick={unlockAll}>
            Unlock {counted(locks.length, 'axiom')}
          </button>
        )}
        {(asks || (found?.repairs ?? 0) > 1) && (
          <button type="button" className="link" onClick={() => setAsks(!asks)}>
            {asks ? 'Stop asking' : 'Help me choose'}
          </button>
        )}
      </div>
      <div className="debug-scroll">
        {asks && <Question found={hasEnded ? found : undefined} english={english} />}
        {found?.touchesImports && (
          <p className="callout warning">No fix spares the imports. These would have to be made there.</p>
        )}
        {hasEnded && offers.length === 0 && (found.allRepairs || found.ruledOut > 0) && (
          <p className="muted">
            No fix is left:{' '}
            {found.ruledOut > 0
              ? 'none that was found agrees with the tests.'
              : 'it follows from the trusted axioms alone.'}
          </p>
        )}
        <ol onPointerLeave={() => onPoint(undefined)}>
          {offers.slice(0, count).map((offer, i) => (
            <FixCard
              key={keyOf(offer)}
              {...{ offer, premises, english, onPoint }}
              text={found?.text ?? ''}
              isOpen={offer === open}
              isFirstOfRepair={offers[i - 1]?.statements.join() !== offer.statements.join()}
              onOpen={() => setChosen(keyOf(offer))}
            />
          ))}
        </ol>
        <p className="debug-more">
          {(more > 0 || (hasEnded && !found.allRepairs)) && (
            <button
              type="button"
              className="link"
              onClick={() => setCount(count + Math.max(2 * BATCH, Math.min(more, 10 * BATCH)))}
            >
              {more > 0 ? counted(more, 'more fix', 'more fixes') : 'Look for more fixes'}
            </button>
          )}
          {tests.length > 0 && found && found.ruledOut > 0 && (
            <span className="muted">The tests rule out {counted(found.ruledOut, 'repair')}.</span>
          )}
        </p>
        {skipped > 0 && (
          <p className="muted">
            With the {counted(skipped, 'item')} set aside there may be more reasons, and a fix may not be enough.
          </p>
        )}
        <Working run={run} what="Testing fixes" />
        <Shortfall lead="There may be more fixes" run={run} doubt={found} seconds={limit[0]} onLonger={limit[1]} />
      </div>
    </section>
  );
}

function Question({ found, english }: { readonly found?: Offers; readonly english: English }): ReactElement {
  const { question, repairs } = found ?? {};
  const done =
    repairs === 1
      ? 'Your answers leave one repair.'
      : repairs
        ? 'No question tells these apart.'
        : 'Your answers leave no repair.';
  return (
    <fieldset className="debug-question" aria-label="Help me choose">
      <p aria-live="polite">
        {!found ? 'Looking for the best question…' : question ? english.question(question) : done}
      </p>
      {(!found || question) && (
        <div className="toolbar">
          <Button small disabled={!question} onClick={() => question && addTest(question, true)}>
            Yes
          </Button>
          <Button small disabled={!question} onClick={() => question && addTest(question, false)}>
            No
          </Button>
          <small className="muted">The answer is kept as a test.</small>
        </div>
      )}
    </fieldset>
  );
}
