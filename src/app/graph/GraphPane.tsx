import { type ReactElement, useEffect, useState } from 'react';
import { useStore } from 'zustand';
import type { GraphView } from '../../figure/graph-layout.ts';
import { BranchModelPane } from '../model/BranchModelPane.tsx';
import type { Session } from '../tree/session.ts';
import { Dialog } from '../ui/Dialog.tsx';
import { Guard } from '../ui/Guard.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { CompletionGraph } from './CompletionGraph.tsx';

const SCALES = [0.65, 1] as const;
const ENLARGED = [0.65, 1.2] as const;
const TABS = [
  { value: 'graph', label: 'Completion graph' },
  { value: 'model', label: 'Model' },
] as const;

interface GraphPaneProps {
  readonly session: Session;
  readonly scales?: readonly [number, number];
}

function useGraph(session: Session): GraphView | undefined {
  const opened = useStore(session.store, (state) => state.opened);
  const step = useStore(session.store, (state) => state.chosen ?? state.step);
  const [view, setView] = useState<GraphView>();
  useEffect(() => {
    let wanted = opened !== undefined;
    const show = (next?: GraphView): unknown => wanted && setView(next);
    session.ask('graph', { step }).then(show, () => show());
    return () => {
      wanted = false;
    };
  }, [session, opened, step]);
  return view;
}

/** The completion graph of the branch in hand, and the model that it turns into. */
export function GraphPane({ session, scales = SCALES }: GraphPaneProps): ReactElement {
  const [tab, setTab] = useState<(typeof TABS)[number]['value']>('graph');
  const [isEnlarged, setEnlarged] = useState(false);
  const view = useGraph(session);
  const logic = useStore(session.store, ({ opened }) => opened?.logic);
  const blocking = view?.graph.blocking;
  const extra = blocking && (
    <span className="muted graph-blocking">
      {logic && `${logic}, `}
      {blocking === 'off' ? 'no' : blocking} blocking
    </span>
  );
  return (
    <section className="graph-pane" aria-label="This branch">
      <Tabs label="This branch" value={tab} onChange={setTab} tabs={TABS} extra={extra}>
        <Guard key={tab} name={`The ${tab}`}>
          {tab === 'model' ? (
            <BranchModelPane session={session} />
          ) : (
            view && <CompletionGraph {...{ view, scales }} onEnlarge={() => setEnlarged(true)} />
          )}
        </Guard>
      </Tabs>
      {isEnlarged && view && (
        <Dialog title="Completion graph" onClose={() => setEnlarged(false)}>
          <div className="model-enlarged">
            <CompletionGraph view={view} scales={ENLARGED} />
          </div>
        </Dialog>
      )}
    </section>
  );
}
