import { Plus } from 'lucide-react';
import { type ReactElement, useDeferredValue, useMemo, useRef, useState } from 'react';
import { type Exercise, KINDS, type Kind, SheetError } from '../../course/exercise.ts';
import { pose } from '../../course/posed.ts';
import { readSheet } from '../../course/sheet.ts';
import { counted } from '../../logic/counting.ts';
import { Menu } from '../ui/Menu.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { attempted } from './attempted.ts';
import { NewExercise } from './NewExercise.tsx';
import { editSheet, TEMPLATES } from './opening.ts';
import { Symbols } from './Symbols.tsx';
import { Markdown, Task } from './Task.tsx';

const SECONDS = 30;

function Preview({ exercise, number }: { readonly exercise: Exercise; readonly number: number }): ReactElement {
  const posed = attempted(() => pose(exercise));
  const { title, points, aids, variants } = exercise;
  return (
    <section>
      <h3>
        {number}. {title}{' '}
        <span className="muted">
          ·{' '}
          {[
            counted(points, 'point'),
            ...(variants ? ['a variant for each student'] : []),
            aids.join(', ') || 'no aids',
          ].join(' · ')}
        </span>
      </h3>
      {posed instanceof SheetError ? <p className="callout error">{posed.problem}</p> : <Task posed={posed} />}
    </section>
  );
}

/** The sheet's Markdown, and beside it what the students will see. */
export function Writer({ markdown }: { readonly markdown: string }): ReactElement {
  const shown = useDeferredValue(markdown);
  const sheet = useMemo(() => attempted(() => readSheet(shown)), [shown]);
  const preview = useMemo(
    () =>
      !(sheet instanceof SheetError) &&
      sheet.exercises.map((exercise, i) => <Preview key={exercise.line} exercise={exercise} number={i + 1} />),
    [sheet],
  );
  const { result: fault, stale, error } = useRun(services.course, 'faultIn', [shown], { seconds: SECONDS });
  const [generating, setGenerating] = useState(false);
  const field = useRef<HTMLTextAreaElement>(null);

  function goTo(line: number): void {
    const rows = field.current?.value.split('\n') ?? [];
    const start = rows.slice(0, line - 1).reduce((sum, row) => sum + row.length + 1, 0);
    field.current?.setSelectionRange(start, start);
    field.current?.blur();
    field.current?.focus();
  }
  function add(block: string): void {
    editSheet(`${markdown.trimEnd()}\n${block}`);
    requestAnimationFrame(() => goTo(Infinity));
  }
  const kinds = (Object.keys(KINDS) as Kind[]).map((kind) => ({
    label: KINDS[kind],
    onSelect: () => add(TEMPLATES[kind]),
  }));
  return (
    <div className="writer">
      <section aria-label="The sheet’s text">
        <div className="toolbar">
          <Menu
            label="Add"
            icon={Plus}
            small
            items={[...kinds, 'separator', { label: 'Generated, with variants…', onSelect: () => setGenerating(true) }]}
          />
          <Symbols />
        </div>
        <textarea
          ref={field}
          className="field mono"
          aria-label="The sheet in Markdown"
          spellCheck={false}
          value={markdown}
          onChange={({ target }) => editSheet(target.value)}
        />
        <output className={fault || error ? 'callout error' : 'muted'} aria-label="State of the sheet">
          {fault ? (
            <>
              <button type="button" className="link" onClick={() => goTo(fault.line)}>
                Line {fault.line}
              </button>
              : {fault.problem}
            </>
          ) : (
            (error ?? (fault === null && !stale ? 'Every exercise has a solution.' : 'Checking…'))
          )}
        </output>
      </section>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard. */}
      <section className="lesson-text" aria-label="Preview" tabIndex={0}>
        {!(sheet instanceof SheetError) && (
          <>
            <h2>{sheet.title}</h2>
            <Markdown text={sheet.opening} />
          </>
        )}
        {preview}
      </section>
      {generating && <NewExercise onAdd={add} onClose={() => setGenerating(false)} />}
    </div>
  );
}
