import { ChevronLeft, ChevronRight } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useState } from 'react';
import type { English } from '../../explain/english.ts';
import type { Weight } from '../../explain/groups.ts';
import type { Proof } from '../../explain/proof.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { counted } from '../../logic/counting.ts';
import type { Reason } from '../../worker/services/why.ts';
import { highlightPlaces, revealPlace } from '../editor/places.ts';
import { useSettings } from '../stores/settings.ts';
import { IconButton } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useLatest, useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Axioms, Hints } from './Axioms.tsx';
import { FixList, useFixes } from './FixList.tsx';
import { Picture } from './Picture.tsx';
import { ProofView } from './ProofView.tsx';
import { Shortfall } from './Shortfall.tsx';
import { Stage, type Topic } from './Stage.tsx';
import { StepBar, Words } from './Steps.tsx';
import { Working } from './Working.tsx';

interface ReasonsProps {
  readonly topic: Topic;
  /** What follows: the topic's question, or its opposite. */
  readonly question?: Axiom;
  readonly first: Reason;
  readonly firstProof?: Proof;
  readonly english: English;
  readonly roots: readonly Weight[];
  /** The countermodel, where it is the opposite that follows. */
  readonly model?: ReactNode;
}

const TABS = [
  { value: 'picture', label: 'Picture' },
  { value: 'words', label: 'In words' },
  { value: 'tableau', label: 'Tableau' },
  { value: 'model', label: 'Countermodel' },
] as const;

/** Where the reader is in the argument of one justification. */
interface Reading {
  readonly statements: string;
  readonly step?: number;
  readonly unfolded?: ReadonlySet<number>;
}

/** One justification at a time. Its picture, its words and its axioms light up together. */
export function Reasons({ topic, question, first, firstProof, english, roots, model }: ReasonsProps): ReactElement {
  const { text } = topic;
  const labels = useSettings((settings) => settings.labels);
  const [seconds, raise] = useTimeLimit();
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('picture');
  const [count, setCount] = useState<number>();
  const [wanted, setWanted] = useState(0);
  const [pointed, setPointed] = useState<number>();
  const [lastReading, setReading] = useState<Reading>();

  const search = useRun(services.why, 'reasons', [text, question, first, count], {
    label: count ? 'Explaining' : undefined,
    seconds,
  });
  const found = useLatest(search);
  const reasons = found?.reasons ?? [first];
  const index = Math.min(wanted, reasons.length - 1);
  const statements = reasons[index].statements.join();
  const isKnown = index === 0 && firstProof !== undefined;
  const proving = useRun(services.why, 'proof', isKnown ? undefined : [text, question, statements, labels], {
    label: 'Writing the proof',
    seconds,
  });
  const proof = isKnown ? firstProof : proving.stale ? undefined : proving.result;
  const fixes = useFixes(text, question, roots, first.statements.length > 0);

  const { argument, premises = [] } = proof ?? {};
  // In the order of the list, so that "axiom 3" is the same in the tableau.
  const isListed = premises.length === reasons[index].statements.length;
  const asListed = isListed ? premises.map(({ statement }) => statement).join() : statements;
  const reading = lastReading?.statements === statements ? lastReading : { statements };
  const { step, unfolded } = reading;
  const onStep = (next: number | undefined): void => setReading({ ...reading, step: next });
  useEffect(() => {
    const places = proof?.premises.map(({ place }) => place) ?? [];
    highlightPlaces(places);
    // The editor of a project stays folded away until it is asked for.
    if (places.length > 0 && !places[0].file) revealPlace(places[0]);
    return () => highlightPlaces([]);
  }, [proof]);

  const steps = argument?.steps ?? [];
  const caption = steps.find(({ axioms }) => axioms.includes(pointed ?? 0)) ?? steps[step ?? steps.length - 1];
  const lit = pointed === undefined ? (steps[step ?? -1]?.axioms ?? []) : [pointed];
  const side = (
    <>
      <section className="debug-reasons" aria-label="Reasons">
        <div className="debug-section-head">
          <h3>{describe(reasons[index], question !== topic.question)}</h3>
          {reasons.length > 1 && (
            <IconButton
              small
              variant="quiet"
              icon={ChevronLeft}
              label="Previous reason"
              disabled={index === 0}
              onClick={() => setWanted(index - 1)}
            />
          )}
          <span role="status">
            {found?.allJustifications && reasons.length === 1
              ? 'The only reason'
              : `${index + 1} of ${counted(reasons.length, 'reason')}${found?.allJustifications ? '' : ' so far'}`}
          </span>
          {reasons.length > 1 && (
            <IconButton
              small
              variant="quiet"
              icon={ChevronRight}
              label="Next reason"
              disabled={index === reasons.length - 1}
              onClick={() => setWanted(index + 1)}
            />
          )}
          {!found?.allJustifications && !search.running && (
            <button type="button" className="link" onClick={() => (count ? search.again() : setCount(Infinity))}>
              Find all
            </button>
          )}
        </div>
        <div className="debug-scroll">
          {count && <Working run={search} what="Explaining" />}
          {count && (
            <Shortfall lead="There may be more" run={search} doubt={found} seconds={seconds} onLonger={raise} />
          )}
          <Axioms key={statements} {...{ premises, found, lit }} fresh={fixes.found?.fresh} onPoint={setPointed} />
          {proof && <Hints hints={proof.hints} premises={premises} />}
        </div>
      </section>
      {first.statements.length > 0 && <FixList {...{ fixes, premises, english, topic }} onPoint={setPointed} />}
    </>
  );
  const doubt = proof ? undefined : { reason: 'its search did not end', outOfTime: true };
  return (
    <Stage {...{ topic, tab, side, unfolded }} tabs={model ? TABS : TABS.slice(0, 3)} onTab={setTab} diagram={argument}>
      {tab === 'model' && model}
      {tab === 'tableau' && !proving.running && (
        <ProofView key={asListed} {...{ text, question, premises }} statements={asListed} />
      )}
      {(tab === 'picture' || tab === 'words') && !argument && (
        <div className="debug-notes">
          {proof && (
            <p className="muted">This proof has too many steps or cases to draw. The Tableau tab has all of it.</p>
          )}
          <Shortfall lead="There is no proof to show" run={proving} {...{ doubt, seconds }} onLonger={raise} />
        </div>
      )}
      {tab === 'picture' && argument && (
        <>
          <Picture
            diagram={argument}
            label={`A picture of the argument: ${topic.title}`}
            {...{ step, unfolded, onStep }}
            axiom={pointed}
            onPoint={setPointed}
            onUnfold={(next) => setReading({ ...reading, unfolded: next })}
          />
          <p className="debug-caption" aria-live="polite">
            {caption.text}
          </p>
        </>
      )}
      {tab === 'words' && argument && <Words {...{ steps, step, onStep }} axiom={pointed} onPoint={setPointed} />}
      {(tab === 'picture' || tab === 'words') && argument && <StepBar {...{ steps, step, onStep }} />}
    </Stage>
  );
}

function describe({ statements: { length }, minimal }: Reason, isOpposite: boolean): string {
  if (length === 0) return 'By logic alone, with no axiom';
  const axioms = counted(length, 'axiom');
  return minimal
    ? `${isOpposite ? 'The opposite, by' : 'Because of'} ${axioms}`
    : `From ${axioms}; some may not be needed`;
}
