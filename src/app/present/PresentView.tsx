import { ChevronFirst, ChevronLeft, ChevronRight, ListOrdered, Moon, Sun, X } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { DEFAULT_CHOICE } from '../../calculi/choice.ts';
import { layOut } from '../../figure/layout.ts';
import { askNeighbour } from '../answers/sheet-questions.ts';
import { SideBySide } from '../compare/SideBySide.tsx';
import { DecisionTree } from '../decision/DecisionTree.tsx';
import { Headline } from '../frame/Headline.tsx';
import { GraphPane } from '../graph/GraphPane.tsx';
import { steppingKeys } from '../player/keys.ts';
import { StepCount } from '../player/Player.tsx';
import { Announcer, StepCard } from '../player/StepCard.tsx';
import { ProcedurePane } from '../procedure/ProcedurePane.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { changeSettings, useSettings } from '../stores/settings.ts';
import { useView } from '../stores/view.ts';
import { Beyond } from '../tree/Beyond.tsx';
import { choose } from '../tree/choice.ts';
import { explorer } from '../tree/explorer.ts';
import { currentRuler } from '../tree/fonts.ts';
import type { Session } from '../tree/session.ts';
import { asWork, TreeView } from '../tree/TreeView.tsx';
import { IconButton } from '../ui/Button.tsx';
import { useOverlayShortcuts } from '../ui/shortcuts.ts';
import { useAsked } from '../verdict/answer.ts';
import { Question } from '../verdict/Verdict.tsx';
import './present.css';

/** The screen height for which the scales below are meant. */
const PROJECTOR = 720;

const QUESTION_KEYS = [
  { keys: ['n'], description: 'Next question', run: () => askNeighbour(1) },
  { keys: ['p'], description: 'Previous question', run: () => askNeighbour(-1) },
];

interface Share {
  readonly across: number;
  readonly down: number;
}

/** The part of the screen that `present.css` leaves to the tree, beside the caption and above it. */
const TREE_SHARE = { beside: { across: 0.68, down: 0.92 }, above: { across: 1, down: 0.7 } } as const;

/** Fills the screen while it is shown, where the browser allows that, and leaves when the user leaves full screen. */
function useFullScreen(onLeave: () => void): void {
  const leave = useRef(onLeave);
  leave.current = onLeave;
  useEffect(() => {
    const onChange = (): unknown => document.fullscreenElement ?? leave.current();
    document.addEventListener('fullscreenchange', onChange);
    document.documentElement.requestFullscreen?.().catch(() => {});
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    };
  }, []);
}

/** What is on screen and its caption, in large type, for a lecture. */
export function PresentView({ onClose }: { readonly onClose: () => void }): ReactElement {
  const isComparing = useView(({ mode }) => mode === 'compare');
  const view = useRef<HTMLElement>(null);
  const [opener] = useState(document.activeElement);

  const [showsProcedure, setShowsProcedure] = useState(false);
  const switchProcedure = isComparing ? undefined : (): void => setShowsProcedure((shown) => !shown);

  useFullScreen(onClose);
  useEffect(() => {
    view.current?.focus();
    return () => void setTimeout(() => opener instanceof HTMLElement && opener.focus());
  }, [opener]);
  useOverlayShortcuts('Present', [
    { keys: ['t'], description: 'Light or dark', run: switchTheme },
    ...(switchProcedure
      ? [{ keys: ['l'], description: 'Show or hide the procedure’s listing', run: switchProcedure }]
      : []),
    { keys: ['Escape'], description: 'Leave', run: onClose },
  ]);

  const foot = (session: Session): ReactElement => <Foot {...{ session, onClose, showsProcedure, switchProcedure }} />;
  return (
    <main ref={view} className="present" aria-label="Presentation" tabIndex={-1}>
      {isComparing && <Headline spelt />}
      {isComparing ? <SideBySide>{foot}</SideBySide> : <OneTableau showsProcedure={showsProcedure}>{foot}</OneTableau>}
    </main>
  );
}

function switchTheme(): void {
  changeSettings({ theme: useSettings.getState().dark ? 'light' : 'dark' });
}

interface OneTableauProps {
  readonly showsProcedure: boolean;
  readonly children: (session: Session) => ReactElement;
}

function OneTableau({ showsProcedure, children }: OneTableauProps): ReactElement {
  const [session] = useState(() => useView.getState().tableaux.at(0)?.session ?? explorer);
  const isMatching = useStore(session.store, (state) => state.frame?.decision !== undefined);
  const isPractice = useView(({ mode }) => mode === 'practise');
  // Practise has no player, so its tableau must be left whole.
  useEffect(() => {
    if (!isPractice) return undefined;
    const { chosen } = session.store.getState();
    session.store.setState({ chosen: undefined });
    return () => {
      session.store.setState({ chosen });
      void session.last();
    };
  }, [session, isPractice]);
  // A lecture begins at the trunk, unless the teacher has gone to a step.
  useEffect(() => {
    if (!isPractice && session.store.getState().moves === 0) void session.first();
  }, [session, isPractice]);
  const withheld = useStore(session.store, ({ step, opened }) => opened !== undefined && step < opened.deciding);
  const hasQuestions = useAnalysis(({ good }) => (good?.sheet?.questions.length ?? 0) > 1);
  useOverlayShortcuts('Present', QUESTION_KEYS, hasQuestions && !isPractice);
  const [width, height] = useWindowSize();
  const unit = Math.max(0.7, Math.min(width, height) / PROJECTOR);
  const refused = useStore(session.store, (state) => state.refused);
  const opened = useStore(session.store, (state) => state.opened);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a fold must not move the caption.
  const beside = useMemo(() => isTall(session, width, height), [session, opened, width, height]);
  return (
    <>
      {isPractice ? <Task /> : <Headline {...{ opened, withheld }} spelt />}
      {opened?.notes?.map((note) => (
        <p key={note} className="present-note callout warning">
          {note}
        </p>
      ))}
      <div className={beside || (showsProcedure && width > height) ? 'present-body beside' : 'present-body'}>
        <div className="present-trees">
          {refused && <Beyond refused={{ beyond: refused.beyond }} onKeGamma={() => choose(DEFAULT_CHOICE)} />}
          {!refused && (
            <TreeView session={session} scales={[unit, 2 * unit]} footerText={isPractice ? asWork : undefined} />
          )}
          {isMatching && <DecisionTree session={session} scales={[0.9 * unit, 1.3 * unit]} />}
        </div>
        <div className="present-side">
          {showsProcedure && <ProcedurePane session={session} hasCaption />}
          {opened?.hasGraph && !showsProcedure && <GraphPane session={session} scales={[0.55 * unit, 1.3 * unit]} />}
          {children(session)}
        </div>
      </div>
    </>
  );
}

/** A student's tableau is shown under its question alone: the answer is theirs to find. */
function Task(): ReactElement {
  return (
    <div className="headline">
      <Question asked={useAsked()} />
    </div>
  );
}

/** Whether the tree can be drawn larger with the caption beside it than with the caption under it. */
function isTall(session: Session, width: number, height: number): boolean {
  const { picture, opened } = session.store.getState();
  if (!picture || width < height) return false;
  if (opened?.hasGraph) return true;
  const { measure, sizes } = currentRuler();
  const { bounds } = layOut(picture, measure, sizes);
  const scale = ({ across, down }: Share): number =>
    Math.min((across * width) / bounds.width, (down * height) / bounds.height);
  return scale(TREE_SHARE.beside) > scale(TREE_SHARE.above);
}

function useWindowSize(): readonly [number, number] {
  const [size, setSize] = useState([innerWidth, innerHeight] as const);
  useEffect(() => {
    const measure = (): void => setSize([innerWidth, innerHeight]);
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);
  return size;
}

interface FootProps {
  readonly session: Session;
  readonly onClose: () => void;
  readonly showsProcedure: boolean;
  readonly switchProcedure?: () => void;
}

/** The caption, and beside it the buttons, where they cover no tree. */
function Foot({ session, onClose, showsProcedure, switchProcedure }: FootProps): ReactElement {
  const dark = useSettings((settings) => settings.dark);
  useOverlayShortcuts('Stepping', [
    { keys: [' ', 'Enter'], description: 'Step forward', run: session.forward },
    { keys: ['Backspace', 'Shift+ '], description: 'Step back', run: session.back },
    ...steppingKeys(session).filter(({ keys }) => !keys.includes(' ')),
  ]);
  return (
    <div className="present-foot">
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <div className="present-caption" tabIndex={0}>
        <StepCard session={session} />
      </div>
      <div className="present-controls">
        <StepCount session={session} />
        <IconButton icon={ChevronFirst} label="First step" onClick={session.first} />
        <IconButton icon={ChevronLeft} label="Step back" onClick={session.back} />
        <IconButton icon={ChevronRight} label="Step forward" onClick={session.forward} />
        {switchProcedure ? (
          <IconButton icon={ListOrdered} label="Procedure" aria-pressed={showsProcedure} onClick={switchProcedure} />
        ) : (
          <span />
        )}
        <IconButton icon={dark ? Sun : Moon} label={dark ? 'Light theme' : 'Dark theme'} onClick={switchTheme} />
        <IconButton icon={X} label="Leave the presentation" onClick={onClose} />
      </div>
      <Announcer session={session} />
    </div>
  );
}
