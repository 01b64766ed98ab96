import './answers.css';
import './description.css';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Axiom } from '../../logic/axioms.ts';
import { grouped } from '../../logic/counting.ts';
import { displayName } from '../../logic/names.ts';
import { bottom, concept, individual, type Name, type SetTerm } from '../../logic/terms.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { useSettings } from '../stores/settings.ts';
import { Button } from '../ui/Button.tsx';
import { TryLonger } from '../verdict/TryLonger.tsx';
import { Badge } from '../verdict/Verdict.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';

const FIRST_SHOWN = 12;
const MORE_SHOWN = 200;

/** Each list, and the axiom that puts a name in it. */
const LISTS = [
  ['equivalent', 'Equivalent classes', (set, name) => ({ kind: 'equivalence', sets: [set, concept(name)] })],
  ['superclasses', 'Superclasses', (set, name) => ({ kind: 'inclusion', sub: set, sup: concept(name) })],
  ['subclasses', 'Subclasses', (set, name) => ({ kind: 'inclusion', sub: concept(name), sup: set })],
  [
    'instances',
    'Instances',
    (set, name) => ({ kind: 'formula', formula: { kind: 'member', element: individual(name), set } }),
  ],
] as const satisfies readonly (readonly [string, string, (set: SetTerm, name: Name) => Axiom])[];

interface DescriptionProps {
  readonly text: string;
  readonly question: string;
  readonly concept: SetTerm;
  /** Absent if the debugger cannot be asked. */
  readonly onWhy?: (axiom: Axiom) => void;
  /** Further buttons beside the verdict. */
  readonly children?: ReactNode;
}

/** Whether a class expression is satisfiable, and what lies around it. */
export function Description({ text, question, concept: set, onWhy, children }: DescriptionProps): ReactElement {
  const [seconds, setSeconds] = useTimeLimit(question);
  const run = useRun(services.answers, 'describe', [text, question], {
    label: 'Placing the class expression',
    seconds,
  });
  const result = run.stale ? undefined : run.result;
  const found = result ?? run.partial;
  const verdict = found?.satisfiable === undefined ? 'unknown' : found.satisfiable ? 'satisfiable' : 'unsatisfiable';
  const isPending = run.running && verdict === 'unknown';
  const reason = run.stopped ? 'the search was stopped' : result?.complete === false ? result.reason : undefined;
  // An empty class lies below every other, which is no news.
  const lists = verdict === 'unsatisfiable' ? LISTS.slice(0, found?.equivalent.length ? 1 : 0) : LISTS;
  return (
    <>
      <div className="toolbar" role="status" data-testid="description">
        <Badge decision={isPending ? undefined : { verdict, checked: found?.checked === true, skipped: [] }} />
        {onWhy && verdict !== 'unknown' && (
          <Button small onClick={() => onWhy({ kind: 'inclusion', sub: set, sup: bottom() })}>
            {verdict === 'satisfiable' ? 'Show a model' : 'Why?'}
          </Button>
        )}
        {children}
      </div>
      {run.error && <p className="callout error">The question could not be answered: {run.error}.</p>}
      {found?.inconsistent && (
        <p className="callout warning">The knowledge base is inconsistent, so every class is empty.</p>
      )}
      {reason && (
        <div className="callout warning toolbar">
          There may be more, because {reason}.
          {(run.stopped || result?.outOfTime) && <TryLonger after={seconds} onTry={setSeconds} />}
        </div>
      )}
      {found && (
        <div className="description">
          {lists.map(([key, title, axiomFor]) => (
            <Names
              key={`${question} ${key}`}
              title={title}
              names={found[key]}
              direct={key.endsWith('classes') ? found.direct : undefined}
              none={run.running ? 'Searching…' : found.complete ? 'None' : 'None found'}
              onWhy={onWhy && ((name) => onWhy(axiomFor(set, name)))}
            />
          ))}
        </div>
      )}
    </>
  );
}

interface NamesProps {
  readonly title: string;
  readonly names: readonly Name[];
  readonly direct?: readonly Name[];
  readonly none: string;
  readonly onWhy?: (name: Name) => void;
}

function Names({ title, names, direct, none, onWhy }: NamesProps): ReactElement {
  const naming = useAnalysis((analysis) => analysis.good?.naming);
  const labels = useSettings((settings) => settings.labels);
  const [most, setMost] = useState(FIRST_SHOWN);
  const nearest = new Set(direct);
  const show = (name: Name): string => (naming ? displayName(name, naming, { labels }) : name);
  return (
    <section aria-label={title}>
      <h3>
        {title} <span className="muted">{names.length > 0 ? grouped(names.length) : none}</span>
      </h3>
      <ul>
        {names.slice(0, most).map((name) => (
          <li key={name}>
            <span title={name}>{show(name)}</span>
            {nearest.has(name) && <span className="muted">direct</span>}
            {onWhy && (
              <button type="button" className="link" aria-label={`Why ${show(name)}?`} onClick={() => onWhy(name)}>
                Why?
              </button>
            )}
          </li>
        ))}
      </ul>
      {names.length > most && (
        <button type="button" className="link" onClick={() => setMost(most + MORE_SHOWN)}>
          Show {grouped(Math.min(MORE_SHOWN, names.length - most))} more
        </button>
      )}
    </section>
  );
}
