import { type ReactElement, type ReactNode, useEffect, useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { NAMES, playedAs, spellChoice } from '../../calculi/choice.ts';
import type { Calculus } from '../../tableau/paper/branch.ts';
import type { Progression } from '../../tableau/progression.ts';
import { useAnalysis, useGoodText } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { useChoice } from '../tree/choice.ts';
import { useRefuted } from '../tree/refuted.ts';
import type { Session } from '../tree/session.ts';
import { TreeView } from '../tree/TreeView.tsx';
import { useSession } from '../tree/use-session.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { Column, type Input, SCALES } from './Column.tsx';
import { changeComparison, currentComparison, useComparison } from './comparison.ts';
import './compare.css';
import { CALCULI } from './calculi.ts';
import { Pair } from './Pair.tsx';

function usePaperSession({ text, question }: Input, calculus: Calculus, wanted: boolean, firstStep?: bigint): Session {
  const source = useMemo(
    () => ({ kind: 'text', text, question, choice: `${calculus} paper` }) as const,
    [text, question, calculus],
  );
  return useSession(wanted ? source : undefined, { firstStep });
}

function countsOf(at: Progression | undefined): Record<string, bigint | undefined> {
  return {
    γ: at?.instantiations,
    'E, σ': at?.eliminations,
    PB: at?.splits,
    Branches: at?.branches,
    'Stored on this branch': at?.stored,
    'Written in all': at?.written,
  };
}

interface SideBySideProps {
  /** What goes under the trees, given the session that leads. */
  readonly children: (lead: Session) => ReactNode;
}

/** The open document in several calculi. */
export function SideBySide({ children }: SideBySideProps): ReactElement | null {
  const id = useDocument((document) => document.id);
  const text = useGoodText();
  const question = useRefuted();
  const { tab, pair } = useComparison();
  const choice = useChoice();
  const hasOutside = useAnalysis(({ verdict }) => verdict && (verdict.outside?.length ?? 0) > 0);
  // Until the user has chosen, it is KEγ beside the document's calculus, or beside the one that a course would use.
  const isOwn = playedAs(choice) !== 'ke-gamma';
  const rival = isOwn ? spellChoice(choice) : hasOutside === undefined ? undefined : hasOutside ? 'dl' : 'smullyan';
  useEffect(() => {
    if (!tab && isOwn) changeComparison({ tab: 'pair' });
    if (tab === 'pair' && !pair && rival) changeComparison({ pair: ['ke-gamma', rival] });
  }, [tab, pair, isOwn, rival]);
  if (text === undefined) return null;
  const shared = { text, question, children };
  if (tab !== 'pair') return <Trees key={id} {...shared} />;
  return <Pair key={id} pair={pair ?? ['ke-gamma', rival ?? 'smullyan']} {...shared} />;
}

function Name({ index }: { readonly index: number }): ReactElement {
  return (
    <h2>
      {NAMES[CALCULI[index].calculus]} <small className="muted">{CALCULI[index].says}</small>
    </h2>
  );
}

/** The player steps KEγ, and the other trees keep pace with it. */
function Trees({ children, ...input }: Input & SideBySideProps): ReactElement {
  const { text, question } = input;
  const [firstStep] = useState(currentComparison().step);
  const seconds = useSettings((settings) => settings.seconds);
  const start = useRun(services.compare, 'progress', [text, question, 0n], {
    label: 'Counting the three tableaux',
    seconds,
  });
  const workable = typeof start.result === 'object';
  const lead = usePaperSession(input, 'ke-gamma', workable, firstStep);
  const { step, opened } = useStore(lead.store);
  useEffect(() => {
    if (opened) changeComparison({ step: step === opened.deciding ? undefined : step });
  }, [step, opened]);
  const { result } = useRun(
    services.compare,
    'progress',
    workable && !start.stale ? [text, question, step] : undefined,
  );
  const standings = typeof result === 'object' ? result : [];

  const obstacle = typeof start.result === 'string' ? start.result : start.stopped ? 'it was stopped' : start.error;
  useEffect(() => {
    if (obstacle && !currentComparison().tab) changeComparison({ tab: 'pair' });
  }, [obstacle]);
  if (obstacle) {
    return (
      <div className="pane-body">
        <p className="callout warning">
          These three cannot be compared on this knowledge base, because {obstacle}. Try <b>Any two</b>.
        </p>
      </div>
    );
  }
  return (
    <>
      <div className="compare-columns">
        <Column name="KEγ" head={<Name index={0} />} counts={countsOf(standings[0])}>
          <TreeView session={lead} label="KEγ tableau" minimap={false} scales={SCALES} />
        </Column>
        {[1, 2].map((i) => (
          <Follower key={i} input={input} index={i} at={standings[i]} wanted={workable} />
        ))}
      </div>
      {children(lead)}
    </>
  );
}

interface FollowerProps {
  readonly input: Input;
  readonly index: number;
  readonly at?: Progression;
  readonly wanted: boolean;
}

function Follower({ input, index, at, wanted }: FollowerProps): ReactElement {
  const { calculus } = CALCULI[index];
  const name = NAMES[calculus];
  const session = usePaperSession(input, calculus, wanted);
  const opened = useStore(session.store, (state) => state.opened);
  const step = at?.step;
  useEffect(() => {
    if (opened && step !== undefined) void session.goTo(step);
  }, [session, opened, step]);
  return (
    <Column name={name} head={<Name index={index} />} counts={countsOf(at)}>
      <TreeView session={session} label={`${name} tableau`} minimap={false} scales={SCALES} onLineClick={() => {}} />
    </Column>
  );
}
