import './project.css';
import { ChevronRight } from 'lucide-react';
import { type ReactElement, useMemo } from 'react';
import { Button, Collection, Tree, TreeItem, TreeItemContent } from 'react-aria-components';
import { displayName } from '../../logic/names.ts';
import type { Name } from '../../logic/terms.ts';
import type { PropertyGroup } from '../../worker/project/entities.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useSettings } from '../stores/settings.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useSubject } from './use-project.ts';

interface PropertyTreeProps {
  readonly selected?: Name;
  readonly onSelect: (name: Name, sort: PropertyGroup['sort']) => void;
  /** With this, the properties whose label or ID has it are listed flat. */
  readonly search?: string;
}

interface Row {
  /** A property may stand under several others, so this is its path. */
  readonly id: string;
  readonly group: PropertyGroup;
  readonly text: string;
}

/** Few enough properties to begin with the top ones unfolded. */
const FEW = 25;

const folded = (text: string): string => text.toLowerCase().replaceAll('_', ':');

/** Object properties, then data properties, each under those that it is a subproperty of. */
export function PropertyTree({ selected, onSelect, search = '' }: PropertyTreeProps): ReactElement {
  const subject = useSubject();
  const naming = useAnalysis(({ good }) => good?.naming);
  const labels = useSettings((settings) => settings.labels);
  const { result: groups } = useRun(services.files, 'properties', subject === undefined ? undefined : [subject]);
  const texts = useMemo(
    () => naming && groups?.map(({ names }) => names.map((name) => displayName(name, naming, { labels })).join(' ≡ ')),
    [groups, naming, labels],
  );
  if (!groups || !texts) return <p className="pane-body muted">Reading…</p>;

  const sought = folded(search.trim());
  const rowsOf = (indices: readonly number[], path = ''): Row[] =>
    indices
      .map((i) => ({ id: `${path}/${i}`, group: groups[i], text: texts[i] }))
      .sort((a, b) => b.group.sort.localeCompare(a.group.sort) || a.text.localeCompare(b.text));
  const isSought = ({ text, group }: Row): boolean =>
    [text, ...group.names].some((each) => folded(each).includes(sought));
  const all = rowsOf([...groups.keys()]);
  const roots = all.filter((row) => (sought ? isSought(row) : row.group.isRoot));
  const item = ({ id, group, text }: Row): ReactElement => (
    <TreeItem
      id={id}
      textValue={text}
      className={`project-property ${selected !== undefined && group.names.includes(selected) ? 'selected' : ''}`}
      onAction={() => onSelect(group.names[0], group.sort)}
    >
      <TreeItemContent>
        <Button slot="chevron">
          <ChevronRight size={14} aria-hidden />
        </Button>
        <span title={group.names.join('\n')}>{text}</span>
        {group.sort === 'datarole' && <small className="muted">data</small>}
      </TreeItemContent>
      <Collection items={sought ? [] : rowsOf(group.children, id)}>{item}</Collection>
    </TreeItem>
  );
  return (
    <Tree
      aria-label="Properties"
      className="project-properties"
      items={roots}
      defaultExpandedKeys={groups.length <= FEW ? all.map(({ id }) => id) : []}
      renderEmptyState={() => <p className="muted">{sought ? 'No property matches.' : 'There are no properties.'}</p>}
    >
      {item}
    </Tree>
  );
}
