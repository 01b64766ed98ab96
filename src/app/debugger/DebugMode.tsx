import './debugger.css';
import './faults.css';
import './hierarchy.css';
import './stage.css';
import { Undo2 } from 'lucide-react';
import { type ReactElement, useEffect, useMemo, useState } from 'react';
import { English } from '../../explain/english.ts';
import { type Empty, keyOfEmpty } from '../../explain/faults.ts';
import { groupFaults } from '../../explain/groups.ts';
import { emptyIn } from '../../explain/headline.ts';
import { taxonomyOf } from '../../explain/survey-data.ts';
import type { Axiom } from '../../logic/axioms.ts';
import type { Naming, Signature } from '../../logic/knowledge-base.ts';
import type { Name } from '../../logic/terms.ts';
import { isProject } from '../../project/manifest.ts';
import { unpackSurvey } from '../../worker/packed-survey.ts';
import { useMissingImports } from '../files/use-missing-imports.ts';
import { Split } from '../frame/Split.tsx';
import { ChangesPane } from '../project/ChangesPane.tsx';
import { FilesPane } from '../project/FilesPane.tsx';
import { PendingEdits } from '../project/PendingEdits.tsx';
import { SourceToggle } from '../project/SourceToggle.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { useSettings } from '../stores/settings.ts';
import { Button } from '../ui/Button.tsx';
import { Guard } from '../ui/Guard.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { PHONE, TABLET, useMedia } from '../ui/use-media.ts';
import { VerdictBadge } from '../verdict/Verdict.tsx';
import { services } from '../work/services.ts';
import { useLatest, useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { AskBox } from './AskBox.tsx';
import { useBeliefs } from './beliefs.ts';
import { FaultsPane } from './FaultsPane.tsx';
import { HierarchyPane } from './HierarchyPane.tsx';
import { Overview } from './Overview.tsx';
import { QueryNote } from './QueryNote.tsx';
import { Shortfall } from './Shortfall.tsx';
import { SubjectPane } from './SubjectPane.tsx';
import { keyOfSubject, noteEmpties, select } from './subject.ts';
import { FileTrust } from './Trust.tsx';
import { Working } from './Working.tsx';

/** Everything to the right of the editor in Debug mode. */
export function DebugMode(): ReactElement {
  const id = useDocument((document) => document.id);
  const good = useAnalysis((analysis) => analysis.good);
  const problem = useAnalysis(({ halted, outOfDate }) => halted ?? (outOfDate && 'The text has an error.'));
  if (!good) return <p className="pane-body muted">{problem || 'Reading…'}</p>;
  return <Debugger key={id} text={good.text} naming={good.naming} signature={good.signature} />;
}

interface DebuggerProps {
  readonly text: string;
  readonly naming: Naming;
  readonly signature: Signature;
}

const TABS = [
  { value: 'faults', label: 'Faults' },
  { value: 'hierarchy', label: 'Hierarchy' },
  { value: 'files', label: 'Files' },
  { value: 'changes', label: 'Changes' },
] as const;

function explain(axiom: Axiom): void {
  const empty = emptyIn(axiom);
  select(empty ? { kind: 'empty', empty } : { kind: 'axiom', axiom });
}

function Debugger({ text, naming, signature }: DebuggerProps): ReactElement {
  const labels = useSettings((settings) => settings.labels);
  const isOwl = isProject(text);
  const english = useMemo(() => new English(naming, labels, isOwl), [naming, labels, isOwl]);
  const nameOf = useMemo(() => english.name.bind(english), [english]);
  const [seconds, raise] = useTimeLimit();
  const run = useRun(services.survey, 'survey', [text], { label: 'Classifying', seconds });
  const packed = useLatest(run);
  const packedNames = packed?.names ?? '[]';
  const names = useMemo((): Name[] => JSON.parse(packedNames), [packedNames]);
  const latest = useMemo(() => packed && unpackSurvey(packed, names), [packed, names]);
  // What is left of an older text is shown only while the newer is being worked on.
  const survey = run.running || latest?.text === text ? latest : undefined;
  const groups = useMemo(() => groupFaults(survey?.faults ?? []), [survey]);
  const onceEmpty = useSelection((state) => state.onceEmpty);
  const subject = useSelection((state) => state.subject);
  const hasTests = useBeliefs().tests.length > 0;
  const [phone, tablet] = [useMedia(PHONE), useMedia(TABLET)];
  const [chosenTab, setTab] = useState<(typeof TABS)[number]['value']>();
  const tab = chosenTab ?? (onceEmpty.length > 0 || survey?.inconsistent || hasTests ? 'faults' : 'hierarchy');

  // The first question comes soon, but its worker should not compete with the classification.
  const isQuestionNear = !run.running || onceEmpty.length > 0;
  useEffect(() => {
    if (isQuestionNear) services.why.warmUp();
  }, [isQuestionNear]);
  useEffect(() => {
    if (survey) noteEmpties(survey.faults);
    if (subject || survey?.text !== text) return;
    const [root] = groups[0]?.roots ?? [];
    if (survey.inconsistent) select({ kind: 'inconsistency' });
    else if (root) select({ kind: 'empty', empty: { sort: root.sort, name: root.name } });
  }, [survey, groups, subject, text]);
  const fixed = useMemo(() => {
    if (!survey || survey.inconsistent || onceEmpty.length === 0) return [];
    const [empty, unsettled] = [new Set(survey.faults.map(keyOfEmpty)), new Set(survey.unsettled)];
    const isFixed = ({ sort, name }: Empty): boolean =>
      sort === 'concept'
        ? taxonomyOf(survey).has(name) && !unsettled.has(name)
        : survey.settled.roles && signature[sort].includes(name);
    return onceEmpty.filter((each) => !empty.has(keyOfEmpty(each)) && isFixed(each));
  }, [survey, onceEmpty, signature]);

  // The list of faults names the missing imports itself.
  const missing = useMissingImports().length;
  const skipped = useAnalysis(({ good }) => good?.skipped.length);
  const isOnlyMissingImports =
    missing > 0 && missing === skipped && run.result !== undefined && !run.running && !survey?.outOfTime;
  const progress = (
    <>
      <Working run={run} />
      <Shortfall lead="Not everything is settled" {...{ run, seconds }} doubt={survey} onLonger={raise} />
    </>
  );
  const left = (
    <div className="debug-left">
      <Tabs label="Project" value={tab} onChange={setTab} tabs={TABS}>
        <Guard key={tab} name="This list">
          {tab === 'faults' && <FaultsPane {...{ text, survey, groups, fixed, english }} />}
          {tab === 'hierarchy' && (
            <HierarchyPane {...{ survey, fixed, nameOf }} hasLabels={naming.labels.size > 0} busy={run.running}>
              {progress}
            </HierarchyPane>
          )}
          {tab === 'files' && <FilesPane extra={(file) => <FileTrust file={file} />} />}
          {tab === 'changes' && <ChangesPane onExplain={explain} />}
        </Guard>
      </Tabs>
      {tab === 'faults' && !isOnlyMissingImports && progress}
      {isOwl && <PendingEdits />}
    </div>
  );
  const main = (
    <section className="debug-main" aria-label="Explanation">
      <div className={survey?.faults.length ? 'debug-bar has-faults' : 'debug-bar'}>
        <SourceToggle />
        <VerdictBadge />
        <AskBox text={text} />
      </div>
      <Applied />
      <QueryNote />
      <Guard key={subject && keyOfSubject(subject)} name="The explanation">
        {subject ? (
          <SubjectPane {...{ subject, survey, groups, text, english, signature }} isTracing={run.running} />
        ) : (
          survey && !survey.inconsistent && <Overview survey={survey} />
        )}
      </Guard>
    </section>
  );
  if (phone) {
    return (
      <>
        {left}
        {main}
      </>
    );
  }
  const name = tablet ? 'upper list' : 'list';
  return (
    <Split
      key={name}
      name={name}
      vertical={tablet}
      share={tablet ? 26 : isOwl ? 20 : 23}
      least={150}
      first={left}
      second={main}
    />
  );
}

/** Says what the last fix did, for as long as the text is as it left it. */
function Applied(): ReactElement | null {
  const applied = useSelection((state) => state.applied);
  const isCurrent = useDocument(({ text }) => text === applied?.text);
  if (!applied || !isCurrent) return null;
  return (
    <div className="debug-applied" role="status">
      <span>{applied.description}</span>
      <Button small icon={Undo2} onClick={applied.undo}>
        Undo
      </Button>
    </div>
  );
}
