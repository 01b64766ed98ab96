import type { ReactElement } from 'react';
import type { Name } from '../../logic/terms.ts';
import type { Names } from '../../worker/services/analysis.ts';
import { inQuestion } from '../editor/known-names.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { setQuery, useDocument } from '../stores/document.ts';
import { useSelection } from '../stores/selection.ts';
import { setMode } from '../stores/view.ts';
import { Menu, type MenuChoice, type MenuItem } from '../ui/Menu.tsx';
import { type ReasoningTask, TASKS } from './tasks.ts';

/** Beyond this many names a list is no help, and completion in the query box is. */
const MOST_OPTIONS = 1000;

function ask(task: ReasoningTask, names: readonly string[]): void {
  useSelection.setState({ asked: { task, names } });
  setQuery(task.write(...names));
}

function optionsFor(sort: ReasoningTask['slots'][number], known: Names, most: number): string[] {
  const { signature } = known;
  const names: readonly Name[] = sort === 'role' ? [...signature.role, ...signature.datarole] : signature[sort];
  return names.slice(0, most).map((name) => inQuestion(name, known));
}

/** Writes the standard reasoning tasks into the query box, with names from the text. */
export function AskMenu(): ReactElement {
  const good = useAnalysis((analysis) => analysis.good);
  function choice(task: ReasoningTask): MenuChoice {
    const names = task.slots.map(
      (sort, i) => good && optionsFor(sort, good, task.slots.indexOf(sort) < i ? 2 : 1).at(-1),
    );
    const filled = names.filter((name) => name !== undefined);
    const missing = task.slots[names.indexOf(undefined)];
    const hint = missing ? `The text names no ${missing}` : task.write(...filled);
    return { label: task.label, hint, disabled: missing !== undefined, onSelect: () => ask(task, filled) };
  }
  const items: MenuItem[] = [
    ...['Retrieve', 'Test'].flatMap((heading) => [
      { heading },
      ...TASKS.filter(({ group }) => group === heading).map(choice),
    ]),
    'separator',
    { label: 'Classify', hint: 'The inferred hierarchy, in Debug mode', onSelect: () => setMode('debug') },
  ];
  return <Menu label="Ask" small align="end" items={items} />;
}

/** Lets the user change the names in a task, for as long as the query box holds it. */
export function AskedNames(): ReactElement | null {
  const { task, names = [] } = useSelection((selection) => selection.asked) ?? {};
  const query = useDocument((document) => document.query);
  const good = useAnalysis((analysis) => analysis.good);
  if (!task || !good || names.length === 0 || task.write(...names) !== query) return null;
  return (
    <fieldset className="asked-names">
      <legend>{task.label}</legend>
      {task.slots.map((sort, i) => (
        <select
          // biome-ignore lint/suspicious/noArrayIndexKey: a slot is its position.
          key={i}
          className="field"
          aria-label={task.slots.indexOf(sort) < i ? `second ${sort}` : sort}
          value={names[i]}
          onChange={(event) => ask(task, names.with(i, event.target.value))}
        >
          {optionsFor(sort, good, MOST_OPTIONS).map((name) => (
            <option key={name}>{name}</option>
          ))}
        </select>
      ))}
    </fieldset>
  );
}
