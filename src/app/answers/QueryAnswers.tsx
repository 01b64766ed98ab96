import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { columnsOf } from '../../logic/selection.ts';
import type { AnswerMode, Listing } from '../../reasoner/results.ts';
import type { Table } from '../../worker/services/answers.ts';
import { askWhy } from '../debugger/ask.ts';
import { DecisionPane } from '../decision/DecisionPane.tsx';
import { useDocument } from '../stores/document.ts';
import { notify } from '../stores/status.ts';
import { setAnswerMode, useView } from '../stores/view.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Guard } from '../ui/Guard.tsx';
import { type Option, Segmented } from '../ui/Segmented.tsx';
import { useLasting } from '../ui/use-lasting.ts';
import { STACKED, useMedia } from '../ui/use-media.ts';
import { TryLonger } from '../verdict/TryLonger.tsx';
import { messageOf } from '../work/errors.ts';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { useTimeLimit } from '../work/use-time-limit.ts';
import { AnswerTable } from './AnswerTable.tsx';
import { axiomsOfAnswer } from './answer-axioms.ts';

const MODES: readonly Option<AnswerMode>[] = [
  { value: 'certain', label: 'Certain' },
  { value: 'possible', label: 'Possible' },
  { value: 'branch', label: 'On a branch' },
];

const MEANINGS: Readonly<Record<AnswerMode, string>> = {
  certain: 'A certain answer holds in every model.',
  possible: 'A possible answer holds in at least one model.',
  branch: 'Such an answer lies on some open branch.',
};

const STOPPED: Listing = { complete: false, inconsistent: false, outOfTime: true, reason: 'the search was stopped' };

export function QueryAnswers({ text, query }: { readonly text: string; readonly query: string }): ReactElement {
  const mode = useView((view) => view.answerMode);
  const [seconds, setSeconds] = useTimeLimit(query);
  const run = useRun(services.answers, 'answer', [text, query, mode], { label: 'Answering the query', seconds });
  // The last answers stay for a moment, so that typing does not make them flicker; never under another mode's name.
  const overdue = useLasting(run.stale);
  const result = overdue || run.result?.mode !== mode ? undefined : run.result;
  const table = run.partial ?? result;
  const listing = run.stopped ? STOPPED : run.partial ? undefined : result;
  const rows = table && table.count > 0 && columnsOf(table.query).length > 0 ? table : undefined;
  // In a low window the decision tree needs the room. The button's tip has the meaning, and the table's head the count.
  const isLow = useMedia('(max-height: 780px)');
  const isTerse = isLow && mode === 'branch' && listing?.complete && rows && rows.count === rows.answers.length;
  const [enlarged, stacked] = [useView((view) => view.decisionEnlarged), useMedia(STACKED)];
  return (
    <>
      <div className="toolbar answers-modes">
        <Segmented
          label="Which answers"
          small
          value={mode}
          onChange={setAnswerMode}
          options={MODES.map((each) => ({ ...each, title: MEANINGS[each.value] }))}
        />
        {rows && <IconButton icon={Download} small label="Download as CSV" onClick={() => saveCsv(rows)} />}
      </div>
      {run.error && <p className="callout error">The query could not be answered: {run.error}.</p>}
      {listing?.inconsistent ? (
        <p className="callout warning">
          The knowledge base is inconsistent, so there are no answers to list.{' '}
          <button type="button" className="link" onClick={() => askWhy(undefined)}>
            Why?
          </button>
        </p>
      ) : (
        <p className={isTerse ? 'visually-hidden' : 'muted'}>
          {MEANINGS[mode]}{' '}
          <span className="answers-count" role="status">
            {!run.error && <Count table={table} listing={listing} />}
          </span>
        </p>
      )}
      {listing && !listing.complete && !listing.inconsistent && (
        <div className="callout warning toolbar">
          There may be {table?.count ? 'more' : 'some'}, because {listing.reason}.
          {listing.outOfTime && <TryLonger after={seconds} onTry={setSeconds} />}
        </div>
      )}
      {rows && <AnswerTable table={rows} />}
      {mode === 'branch' && !listing?.inconsistent && (!enlarged || stacked) && (
        <Guard name="The decision tree">
          <DecisionPane />
        </Guard>
      )}
    </>
  );
}

function Count({ table, listing }: { readonly table?: Table; readonly listing?: Listing }): ReactElement {
  if (!table) return <>{listing ? 'None found.' : 'Searching…'}</>;
  const { query, mode, count, answers } = table;
  if (columnsOf(query).length === 0 && (count > 0 || listing?.complete)) {
    const word = { certain: 'certain', possible: 'possible', branch: 'on a branch' }[mode];
    return (
      <>
        {count > 0 ? `Yes, this is ${word}.` : `No, this is not ${word}.`}{' '}
        {mode === 'certain' && (count > 0 || query.variables.length === 0) && (
          <Button small onClick={() => askWhy(axiomsOfAnswer(query, answers[0] ?? {}))}>
            {count > 0 ? 'Why?' : 'Why not?'}
          </Button>
        )}
      </>
    );
  }
  if (count === 0) return <>{listing?.complete ? 'There is none.' : 'None so far.'}</>;
  const cut = count > answers.length ? ` The table shows the first ${grouped(answers.length)}, the CSV all.` : '';
  return <>{`${counted(count, 'answer')}${listing?.complete ? '' : ' so far'}.${cut}`}</>;
}

async function saveCsv(table: Table): Promise<void> {
  try {
    const blob = await services.answers.run('csv', [table], { label: 'Writing the CSV file' }).result;
    download(`${useDocument.getState().name} ${table.mode} answers.csv`, blob);
  } catch (error) {
    notify(`The CSV file was not written: ${messageOf(error)}.`, { tone: 'error' });
  }
}
