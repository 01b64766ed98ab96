import './project.css';
import { type ReactElement, type ReactNode, useState } from 'react';
import type { Axiom } from '../../logic/axioms.ts';
import { counted, grouped } from '../../logic/counting.ts';
import { textOf } from '../../logic/manchester.ts';
import { asSaved, hasUnsaved, writeManifest } from '../../project/manifest.ts';
import type { ChangeList, ChangeReport, Cited, Consequence } from '../../worker/services/changes.ts';
import { placeLabel } from '../editor/places.ts';
import { compareWith } from '../files/open-files.ts';
import { pickFiles, pickFolder } from '../files/picking.ts';
import { useGoodText } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useSettings } from '../stores/settings.ts';
import { notify } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { download } from '../ui/download.ts';
import { Menu, type MenuItem } from '../ui/Menu.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { AxiomText, PlaceLink } from './AxiomText.tsx';
import { setOlder, useOlderVersion } from './older.ts';
import { useManifest } from './use-project.ts';

const BATCH = 20;

/** Where the clipboard is refused, the text is downloaded. */
async function copy(markdown: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(markdown);
    notify('The changes were copied as Markdown.');
  } catch {
    download('changes.md', markdown, 'text/markdown');
  }
}

interface ChangesPaneProps {
  /** Shows why something follows in the open version, or why it does not. */
  readonly onExplain?: (axiom: Axiom) => void;
}

/** What differs from another version: the axioms, and what follows from them. */
export function ChangesPane({ onExplain }: ChangesPaneProps): ReactElement {
  const [text, manifest, older] = [useGoodText(), useManifest(), useOlderVersion()];
  const name = useDocument((document) => document.name);
  const { labels, seconds } = useSettings();
  const unsaved =
    manifest && hasUnsaved(manifest) ? { name: 'the files on disk', text: writeManifest(asSaved(manifest)) } : [];
  const other = older ? { name: older.name ?? 'the version before the last save', text: older.text } : [];
  const versions = (older?.name === undefined ? [unsaved, other] : [other, unsaved]).flat();
  const [chosen, setChosen] = useState<string>();
  const base = versions.find(({ name }) => name === chosen) ?? versions.at(0);
  const run = useRun(
    services.changes,
    'changes',
    base && text !== undefined ? [base.text, text, name, labels] : undefined,
    {
      label: 'Comparing',
      seconds,
    },
  );
  const report = run.running || run.stopped ? run.partial : run.result;
  const others: MenuItem[] = [
    { label: 'A file or a zip…', onSelect: () => pickFiles(compareWith) },
    { label: 'A folder…', onSelect: () => pickFolder(compareWith) },
    ...(older ? [{ label: 'Forget the old version', onSelect: () => setOlder(undefined) }] : []),
  ];
  const { markdown, added, removed } = report ?? {};
  return (
    <section className="pane-body project-changes" aria-label="Changes" aria-busy={run.running}>
      {!base && <p>Give an older version, to see which axioms have changed and what that did to the classes.</p>}
      {base && (
        <p className="project-since">
          Against{' '}
          {versions.length === 1 ? (
            <strong>{base.name}</strong>
          ) : (
            <select
              className="field"
              aria-label="Against"
              value={base.name}
              onChange={({ target }) => setChosen(target.value)}
            >
              {versions.map(({ name }) => (
                <option key={name}>{name}</option>
              ))}
            </select>
          )}
        </p>
      )}
      {run.error && <p className="callout error">The versions could not be compared: {run.error}.</p>}
      {report && <Report report={report} isRunning={run.running} onExplain={onExplain} />}
      {run.running && <p className="muted">Comparing…</p>}
      {(run.stopped || (!run.running && report?.reason)) && (
        <p className="callout warning">
          More may differ, because {run.stopped ? 'the search was stopped' : report?.reason}.
        </p>
      )}
      <div className="toolbar">
        <Menu small label="Compare with" items={others} />
        {markdown && (added?.count || removed?.count) ? (
          <Button small onClick={() => copy(markdown)}>
            Copy as Markdown
          </Button>
        ) : null}
      </div>
    </section>
  );
}

interface ReportProps extends ChangesPaneProps {
  readonly report: ChangeReport;
  readonly isRunning: boolean;
}

function Report({ report, isRunning, onExplain }: ReportProps): ReactElement {
  const { added, removed, newlyEmpty, noLongerEmpty, gained, lost, consistency } = report;
  if (added.count + removed.count === 0) return <p>No axiom differs.</p>;
  const cited = ({ tokens, place }: Cited, isOld: boolean): ReactElement => (
    <>
      <AxiomText tokens={tokens} />
      {isOld ? <span className="project-place">was at {placeLabel(place)}</span> : <PlaceLink place={place} />}
    </>
  );
  const consequence = ({ axiom, tokens, causes }: Consequence, isOld: boolean): ReactElement => (
    <>
      {onExplain && axiom ? (
        <button
          type="button"
          className="project-consequence"
          title={isOld ? 'Why not?' : 'Why?'}
          onClick={() => onExplain(axiom)}
        >
          <AxiomText tokens={tokens} />
        </button>
      ) : (
        <AxiomText tokens={tokens} />
      )}
      {causes.map((cause) => (
        <small key={textOf(cause.tokens)} className="project-cause">
          <span className={isOld ? 'removed' : 'added'}>{isOld ? '−' : '+'}</span> <AxiomText tokens={cause.tokens} />
        </small>
      ))}
    </>
  );
  const isHarmless = [newlyEmpty, noLongerEmpty, gained, lost].every(({ count }) => count === 0);
  return (
    <>
      {consistency && <div className="callout project-consistency">{consequence(consistency, consistency.isOld)}</div>}
      <List title="Newly empty" tone="removed" list={newlyEmpty} row={(each) => consequence(each, false)} />
      <List title="No longer empty" tone="added" list={noLongerEmpty} row={(each) => consequence(each, true)} />
      <List title="Axioms added" list={added} row={(each) => cited(each, false)} />
      <List title="Axioms removed" list={removed} row={(each) => cited(each, true)} />
      <List title="Subsumptions gained" list={gained} row={(each) => consequence(each, false)} />
      <List title="Subsumptions lost" list={lost} row={(each) => consequence(each, true)} />
      {isHarmless && !consistency && !isRunning && !report.reason && (
        <p className="muted">The class hierarchy is the same.</p>
      )}
    </>
  );
}

interface ListProps<Item> {
  readonly title: string;
  readonly tone?: 'added' | 'removed';
  readonly list: ChangeList<Item>;
  readonly row: (item: Item) => ReactNode;
}

function List<Item>({ title, tone, list: { some, count, implied = 0 }, row }: ListProps<Item>): ReactElement | null {
  const [most, setMost] = useState(BATCH);
  if (count === 0) return null;
  const shown = some.slice(0, most).map((item, key) => ({ item, key }));
  const unlisted = count - implied - shown.length;
  return (
    <section className="project-section" aria-label={title}>
      <h3 className={tone}>
        {title} <span className="muted">{grouped(count)}</span>
      </h3>
      <ul>
        {shown.map(({ item, key }) => (
          <li key={key}>{row(item)}</li>
        ))}
      </ul>
      {some.length > most ? (
        <Button small onClick={() => setMost(5 * most)}>
          Show more
        </Button>
      ) : (
        unlisted > 0 && <p className="muted">and {grouped(unlisted)} more</p>
      )}
      {implied > 0 && <p className="muted">and {counted(implied, 'indirect one')}</p>}
    </section>
  );
}
