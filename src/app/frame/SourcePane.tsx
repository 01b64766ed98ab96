import { type ReactElement, useEffect, useState } from 'react';
import { isProject } from '../../project/manifest.ts';
import { PlainEditor } from '../editor/PlainEditor.tsx';
import { ImportReport } from '../files/ImportReport.tsx';
import { LessonPane } from '../lessons/Lessons.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { useHasPainted } from '../stores/resources.ts';
import { openDrawer, useSelection } from '../stores/selection.ts';
import { useView } from '../stores/view.ts';
import { useIsOnClauses } from '../tree/choice.ts';
import { Guard } from '../ui/Guard.tsx';
import { later } from '../ui/later.ts';
import { Tabs } from '../ui/Tabs.tsx';
import { useLasting } from '../ui/use-lasting.ts';
import { STACKED, useMedia } from '../ui/use-media.ts';
import { ClausesPane, KnowledgeBaseEditor, QueryEditor } from './parts.ts';
import { StatusBar } from './StatusBar.tsx';

const ProjectSource = later(async () => (await import('../project/ProjectSource.tsx')).ProjectSource);

const TABS = [
  { value: 'text', label: 'Knowledge base' },
  { value: 'clauses', label: 'Clauses (θ)' },
] as const;

/** All that there is of the source while a project is debugged. An error opens it, and it then says what is wrong. */
export function SourceDrawer(): ReactElement {
  const id = useDocument((document) => document.id);
  const isOpen = useSelection((selection) => selection.isDrawerOpen);
  const hasTrouble = useAnalysis(({ outOfDate, halted }) => outOfDate || halted !== undefined);
  useEffect(() => {
    if (hasTrouble) openDrawer();
  }, [hasTrouble]);
  return (
    <section className="kb-pane files-drawer" aria-label="Source" hidden={!isOpen}>
      <Guard key={id} name="The editor">
        <ProjectSource isWanted={isOpen} onClose={() => openDrawer(false)} />
      </Guard>
      {hasTrouble && <StatusBar showActivity={false} />}
    </section>
  );
}

/** The left column, which the modes share. */
export function SourcePane(): ReactElement {
  const [wanted, setTab] = useState<(typeof TABS)[number]['value']>('text');
  const isOnClauses = useIsOnClauses();
  const tab = isOnClauses ? wanted : 'text';
  useEffect(() => useSelection.subscribe(({ reveal }, before) => reveal !== before.reveal && setTab('text')), []);
  const stacked = useMedia(STACKED);
  const outOfSight = useView((view) => view.presenting || view.sourceFolded);
  const project = useDocument(({ id, text }) => (isProject(text) ? id : undefined));
  const hasPainted = useHasPainted();
  // Two editors made at once would be one long task, so the query's follows the text's.
  const [hasEditor, setHasEditor] = useState(false);
  const isQueryDue = useLasting(hasEditor || (hasPainted && project !== undefined), 0);
  if (isQueryDue && !hasEditor) setHasEditor(true);
  const plainText = <PlainEditor field="text" />;
  const plainQuery = <PlainEditor field="query" />;
  return (
    <section className="source-pane" aria-label="Source">
      <Guard name="The lesson">{!stacked && <LessonPane />}</Guard>
      <Tabs label="Source" value={tab} onChange={setTab} tabs={isOnClauses ? TABS : TABS.slice(0, 1)}>
        <div className="kb-pane" hidden={tab !== 'text'}>
          {project ? (
            <Guard key={project} name="The editor">
              <ProjectSource isWanted={hasPainted} />
            </Guard>
          ) : (
            <>
              <Guard name="The import report">
                <ImportReport />
              </Guard>
              <div className="editor-place">
                <Guard name="The editor" fallback={plainText}>
                  {hasPainted ? <KnowledgeBaseEditor onMount={setHasEditor} /> : plainText}
                </Guard>
              </div>
            </>
          )}
        </div>
        {tab === 'clauses' && (
          <Guard name="The clauses">
            <ClausesPane />
          </Guard>
        )}
      </Tabs>
      <div className="query-pane">
        <div className="pane-head">
          <h2>Query</h2>
          <span className="muted">or an axiom to test</span>
        </div>
        <div className="editor-place">
          <Guard name="The query editor" fallback={plainQuery}>
            {isQueryDue ? <QueryEditor /> : plainQuery}
          </Guard>
        </div>
      </div>
      <StatusBar showActivity={!stacked && !outOfSight} />
    </section>
  );
}
