import { Tag } from 'lucide-react';
import { type ReactElement, type ReactNode, useDeferredValue, useRef, useState } from 'react';
import type { Empty } from '../../explain/faults.ts';
import type { Survey } from '../../explain/survey.ts';
import type { Name } from '../../logic/terms.ts';
import { useSubject } from '../project/use-project.ts';
import { changeSettings, useSettings } from '../stores/settings.ts';
import { IconButton } from '../ui/Button.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { RowTree } from './RowTree.tsx';
import { classRows, individualRows, propertyRows, type Row } from './rows.ts';

interface HierarchyPaneProps {
  readonly survey?: Survey;
  readonly fixed: readonly Empty[];
  readonly nameOf: (name: Name) => string;
  /** Some name has a label. */
  readonly hasLabels: boolean;
  readonly busy: boolean;
  /** Shown at the foot: progress, or why the work fell short. */
  readonly children: ReactNode;
}

const LABELS = { classes: 'Classes', properties: 'Properties', individuals: 'Individuals' } as const;
type Tab = keyof typeof LABELS;
const TABS = (Object.keys(LABELS) as Tab[]).map((value) => ({ value, label: LABELS[value] }));

export function HierarchyPane({
  survey: latest,
  fixed,
  nameOf,
  hasLabels,
  busy,
  children,
}: HierarchyPaneProps): ReactElement {
  // The rows of a large hierarchy are made apart from the task that receives it, and drawn in slices.
  const survey = useDeferredValue(latest ?? null, null);
  const [tab, setTab] = useState<Tab>('classes');
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const subject = useSubject();
  const { result: groups } = useRun(
    services.files,
    'properties',
    tab === 'properties' && subject !== undefined ? [subject] : undefined,
  );

  const rows = useLastResult(() => {
    const source = { nameOf, fixed, search, toggled };
    if (tab === 'properties') return groups && propertyRows(groups, source);
    return survey && (tab === 'classes' ? classRows : individualRows)({ ...source, survey });
  }, [survey, groups, tab, nameOf, fixed, search, toggled]);
  const onToggle = ({ key, open }: Row): void => setToggled(new Map(toggled).set(key, !open));

  let blank = search ? 'No name matches.' : `There are no ${tab}.`;
  if (survey?.inconsistent && tab !== 'properties')
    blank = 'An inconsistent knowledge base has no hierarchy: everything follows from it.';
  return (
    <section
      className="debug-hierarchy"
      aria-label="Hierarchy"
      aria-busy={busy || (survey !== latest && latest !== undefined)}
    >
      <Tabs label="Names" value={tab} onChange={setTab} tabs={TABS}>
        <div className="debug-search">
          <input
            type="search"
            className="field"
            aria-label={`Search the ${tab}`}
            placeholder="Search"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          {hasLabels && <LabelSwitch />}
        </div>
        {tab === 'individuals' && rows?.[0] && !survey?.settled.types && (
          <p className="debug-blank muted">Their types are not all settled.</p>
        )}
        {rows?.[0] && <RowTree key={tab} label={LABELS[tab]} rows={rows} onToggle={onToggle} />}
        {rows?.length === 0 && <p className="debug-blank muted">{blank}</p>}
      </Tabs>
      {children}
    </section>
  );
}

/** Unlike `useMemo`, it keeps what a deferred render has worked out when a report of progress makes React drop that. */
function useLastResult<Result>(work: () => Result, inputs: readonly unknown[]): Result {
  const known = useRef<{ readonly inputs: readonly unknown[]; readonly result: Result }[]>([]);
  const found = known.current.find((each) => each.inputs.every((input, i) => input === inputs[i])) ?? {
    inputs,
    result: work(),
  };
  // One for what is on screen, and one for what is to come.
  known.current = [found, ...known.current.filter((each) => each !== found)].slice(0, 2);
  return found.result;
}

function LabelSwitch(): ReactElement {
  const labels = useSettings((settings) => settings.labels);
  return (
    <IconButton
      small
      icon={Tag}
      variant={labels ? 'primary' : undefined}
      label="Show labels in place of names"
      aria-pressed={labels}
      onClick={() => changeSettings({ labels: !labels })}
    />
  );
}
