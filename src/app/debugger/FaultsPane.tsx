import { Check, CircleHelp, Trash2, X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { English } from '../../explain/english.ts';
import { type Empty, keyOfEmpty } from '../../explain/faults.ts';
import type { FaultGroup, Root } from '../../explain/groups.ts';
import { countOf, lead } from '../../explain/headline.ts';
import type { Survey } from '../../explain/survey.ts';
import { counted, grouped } from '../../logic/counting.ts';
import { listed } from '../../logic/listing.ts';
import { MissingImports } from '../files/ImportStrips.tsx';
import { useSelection } from '../stores/selection.ts';
import { IconButton } from '../ui/Button.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { Tokens } from './Axioms.tsx';
import { removeTest, useBeliefs } from './beliefs.ts';
import { keyOfSubject, type Subject, select } from './subject.ts';

interface FaultsPaneProps {
  readonly text: string;
  readonly survey?: Survey;
  readonly groups: readonly FaultGroup[];
  /** What was empty earlier in this document, and is not now. */
  readonly fixed: readonly Empty[];
  readonly english: English;
}

const FIRST = { groups: 20, roots: 2, untraced: 5 };

/** Faults, not symptoms: the root causes under the axioms that they share, then what is cured, then the tests. */
export function FaultsPane({ text, survey, groups, fixed, english }: FaultsPaneProps): ReactElement {
  const faults = survey?.faults ?? [];
  const untraced = faults.filter(({ cause }) => cause === 'unknown');
  const isSettled = survey?.settled.classes && survey.settled.roles;
  return (
    <section className="debug-faults" aria-label="Faults">
      <MissingImports />
      {survey?.inconsistent && (
        <Entry subject={{ kind: 'inconsistency' }} title="Inconsistent" note="Everything follows until this is fixed" />
      )}
      {faults.length > 0 && (
        <>
          <h3 className="bad">
            {countOf(faults)}
            {groups.length > 0 && `, ${counted(groups.length, 'fault')}`}
            {(!isSettled || untraced.length > 0) && ' so far'}
          </h3>
          {lead(groups) && <p className="muted">{lead(groups)}</p>}
        </>
      )}
      {survey && !survey.inconsistent && faults.length === 0 && (
        <p className="muted">{isSettled ? 'No class or role is empty.' : 'None so far.'}</p>
      )}
      <Some
        items={groups}
        first={FIRST.groups}
        noun="fault"
        row={(group) => <Group key={keyOfEmpty(group.roots[0])} {...{ group, english }} />}
      />
      {untraced.length > 0 && groups.length > 0 && <h3>Not yet traced to a cause</h3>}
      <Some
        items={untraced}
        first={FIRST.untraced}
        row={({ sort, name }) => (
          <Entry
            key={`${sort} ${name}`}
            subject={{ kind: 'empty', empty: { sort, name } }}
            title={english.name(name)}
          />
        )}
      />
      {fixed.length > 0 && (
        <p className="debug-cured">
          <Check size={14} aria-hidden /> Cured:{' '}
          {listed(
            fixed
              .slice(0, 4)
              .map(({ name }) => english.name(name))
              .concat(fixed.length > 4 ? `${grouped(fixed.length - 4)} more` : []),
          )}
        </p>
      )}
      <Tests text={text} english={english} />
    </section>
  );
}

interface SomeProps<Item> {
  readonly items: readonly Item[];
  readonly first: number;
  /** It is shown even if it is not among the first. */
  readonly also?: Item;
  readonly noun?: string;
  readonly row: (item: Item) => ReactElement;
}

function Some<Item>({ items, first, also, noun, row }: SomeProps<Item>): ReactElement {
  const [most, setMost] = useState(first);
  const shown = items.filter((item, i) => i < most || item === also || items.length === most + 1);
  const more = items.length - shown.length;
  return (
    <>
      {shown.map(row)}
      {more > 0 && (
        <button type="button" className="link" onClick={() => setMost(2 * most + 50)}>
          {noun ? counted(more, `more ${noun}`) : `${grouped(more)} more`}
        </button>
      )}
    </>
  );
}

function Group({
  group: { axiom, roots, size },
  english,
}: {
  readonly group: FaultGroup;
  readonly english: English;
}): ReactElement {
  const row = ({ sort, name, dependents }: Root): ReactElement => (
    <Entry
      key={`${sort} ${name}`}
      subject={{ kind: 'empty', empty: { sort, name } }}
      title={english.name(name)}
      note={dependents.length > 0 ? `empties ${grouped(dependents.length)} more` : undefined}
    />
  );
  const chosen = useSelection(({ subject }) => subject && keyOfSubject(subject));
  if (roots.length === 1) return row(roots[0]);
  return (
    <div className="debug-group">
      <p>
        <Tokens tokens={english.tokens(axiom)} />
        <small>one cause of {grouped(size)} of them</small>
      </p>
      <Some
        items={roots}
        first={FIRST.roots}
        also={roots.find((root) => keyOfEmpty(root) === chosen)}
        noun="root cause"
        row={row}
      />
    </div>
  );
}

function Entry({
  subject,
  title,
  note,
}: {
  readonly subject: Subject;
  readonly title: string;
  readonly note?: string;
}): ReactElement {
  const isChosen = useSelection(
    (state) => state.subject !== undefined && keyOfSubject(state.subject) === keyOfSubject(subject),
  );
  return (
    <button type="button" className="debug-fault" aria-current={isChosen} onClick={() => select(subject)}>
      <X size={14} strokeWidth={3} aria-hidden />
      <strong>{title}</strong>
      {note && <small> {note}</small>}
    </button>
  );
}

/** The answers given to "Help me choose". They are checked again after each edit. */
function Tests({ text, english }: Pick<FaultsPaneProps, 'text' | 'english'>): ReactElement | null {
  const { tests } = useBeliefs();
  const [seconds] = useTimeLimit();
  const run = useRun(services.why, 'tests', tests.length > 0 ? [text, tests] : undefined, {
    label: 'Checking the tests',
    seconds,
  });
  const results = run.result?.length === tests.length ? run.result : undefined;
  if (tests.length === 0) return null;
  const failing = results?.filter((result) => result?.passes === false).length;
  return (
    <>
      <h3>
        {counted(tests.length, 'test')}
        {failing ? `, ${failing} failing` : ''}
      </h3>
      <ul className="debug-tests" aria-label="Tests" aria-busy={run.running}>
        {tests.map(({ text: written, must }, i) => {
          const { axiom, passes } = results?.[i] ?? {};
          const state = run.stale || passes === undefined ? 'not known' : passes ? 'passes' : 'fails';
          const Icon = { passes: Check, fails: X, 'not known': CircleHelp }[state];
          return (
            <li key={written} data-state={state}>
              <button
                type="button"
                className="debug-fault"
                disabled={!axiom}
                onClick={() => axiom && select({ kind: 'axiom', axiom })}
              >
                <Icon size={14} strokeWidth={3} aria-hidden />
                {axiom ? <Tokens tokens={english.tokens(axiom)} /> : <span>{written}</span>}
                <small>
                  {' '}
                  {must ? 'must' : 'must not'} follow: {state}
                </small>
              </button>
              <IconButton
                small
                variant="quiet"
                icon={Trash2}
                label={`Delete the test ${axiom ? english.notation(axiom) : written}`}
                onClick={() => removeTest(written)}
              />
            </li>
          );
        })}
      </ul>
    </>
  );
}
