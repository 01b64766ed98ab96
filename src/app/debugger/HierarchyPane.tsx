import { Tag } from 'lucide-react';
import { type ReactElement, type ReactNode, Suspense, useDeferredValue, useMemo, useState } from 'react';
import type { Empty } from '../../explain/faults.ts';
import type { Survey } from '../../explain/survey.ts';
import type { Name } from '../../logic/terms.ts';
import { useSelection } from '../stores/selection.ts';
import { changeSettings, useSettings } from '../stores/settings.ts';
import { IconButton } from '../ui/Button.tsx';
import { later } from '../ui/later.ts';
import { Tabs } from '../ui/Tabs.tsx';
import { RowTree } from './RowTree.tsx';
import { classRows, individualRows, type Row } from './rows.ts';
import { select } from './subject.ts';

const PropertyTree = later(async () => (await import('../project/PropertyTree.tsx')).PropertyTree);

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

const TABS = [
  { value: 'classes', label: 'Classes' },
  { value: 'properties', label: 'Properties' },
  { value: 'individuals', label: 'Individuals' },
] as const;

export function HierarchyPane({ survey, fixed, nameOf, hasLabels, busy, children }: HierarchyPaneProps): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('classes');
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed);
  const [toggled, setToggled] = useState<ReadonlyMap<string, boolean>>(new Map());
  const property = useSelection(({ subject }) => (subject?.kind === 'property' ? subject.name : undefined));
  const rows = useMemo(() => {
    if (!survey || tab === 'properties') return [];
    return (tab === 'classes' ? classRows : individualRows)({ survey, nameOf, fixed, search, toggled });
  }, [survey, tab, nameOf, fixed, search, toggled]);
  const onToggle = ({ key, open }: Row): void => setToggled(new Map(toggled).set(key, !open));

  let blank = search ? 'No name matches.' : `There are no ${tab}.`;
  if (survey?.inconsistent) blank = 'An inconsistent knowledge base has no hierarchy: everything follows from it.';
  return (
    <section className="debug-hierarchy" aria-label="Hierarchy" aria-busy={busy}>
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
        {tab === 'individuals' && rows.length > 0 && !survey?.settled.types && (
          <p className="debug-blank muted">Their types are not all settled.</p>
        )}
        {rows.length > 0 && (
          <RowTree key={tab} label={tab === 'classes' ? 'Classes' : 'Individuals'} rows={rows} onToggle={onToggle} />
        )}
        {tab === 'properties' && (
          <Suspense>
            <PropertyTree selected={property} search={search} onSelect={(name) => select({ kind: 'property', name })} />
          </Suspense>
        )}
        {tab !== 'properties' && rows.length === 0 && survey && <p className="debug-blank muted">{blank}</p>}
      </Tabs>
      {children}
    </section>
  );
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
