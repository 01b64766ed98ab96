import { type ReactElement, useEffect } from 'react';
import { useStore } from 'zustand';
import { DEFAULT_CHOICE } from '../../calculi/choice.ts';
import { counted, grouped } from '../../logic/counting.ts';
import type { Opened } from '../../worker/services/tableau.ts';
import { highlightStatements } from '../editor/places.ts';
import { useAnalysis } from '../stores/analysis.ts';
import { Beyond } from './Beyond.tsx';
import { choose } from './choice.ts';
import { explorer } from './explorer.ts';
import { TreeView } from './TreeView.tsx';
import './pane.css';

function tally({ open, closed, unexplored }: Opened): string {
  const rest = unexplored > 0n ? `, ${grouped(unexplored)} not explored` : '';
  return `${counted(open, 'open branch', 'open branches')}, ${grouped(closed)} closed${rest}`;
}

/** The open document's tableau. */
export function TableauPane(): ReactElement {
  useEffect(explorer.show, []);
  const opened = useStore(explorer.store, (state) => state.opened);
  const source = useStore(explorer.store, (state) => state.source);
  const loading = useStore(explorer.store, (state) => state.loading);
  const error = useStore(explorer.store, (state) => state.error);
  const statement = useStore(explorer.store, (state) => state.frame?.caption.statement ?? state.refused?.statement);
  const refused = useStore(explorer.store, (state) => state.refused);
  const isBroken = useAnalysis((analysis) => analysis.outOfDate);
  const isStale = isBroken || error !== undefined;

  useEffect(() => {
    highlightStatements(source && statement !== undefined && !isStale && !loading ? [statement] : []);
  }, [source, statement, isStale, loading]);

  return (
    <section className="tableau-pane" aria-label="Tableau" aria-busy={loading} data-stale={isStale}>
      <div className="tableau-notes" role="status">
        {error && (
          <p className="callout warning">
            {opened ? 'Out of date: the new' : 'The'} tableau was not built, because {error}.{' '}
            <button type="button" className="link" onClick={() => explorer.refresh(true)}>
              Try again
            </button>
          </p>
        )}
        {opened?.notes?.map((note) => (
          <p key={note} className="muted">
            {note}
          </p>
        ))}
      </div>
      {opened && <TreeView session={explorer} status={tally(opened)} />}
      {refused && <Beyond refused={refused} onKeGamma={() => choose(DEFAULT_CHOICE)} />}
      {!opened && !refused && (
        <p className="tableau-empty muted">
          {isBroken ? 'The tableau will appear once the text has no error.' : loading && 'Building the tableau…'}
        </p>
      )}
    </section>
  );
}
