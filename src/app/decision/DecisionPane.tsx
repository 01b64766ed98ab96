import { ChevronsRight, Maximize2, Minimize2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { grouped } from '../../logic/counting.ts';
import { runTo } from '../player/keys.ts';
import { useView } from '../stores/view.ts';
import { explorer } from '../tree/explorer.ts';
import { IconButton } from '../ui/Button.tsx';
import { DecisionTree } from './DecisionTree.tsx';
import './decision.css';

const LARGE = [0.8, 1.1] as const;

/** How the query is matched on the current branch. It keeps its size from step to step. */
export function DecisionPane(): ReactElement | null {
  const frame = useStore(explorer.store, (state) => state.frame);
  const open = useStore(explorer.store, (state) => state.opened?.open);
  const enlarged = useView((view) => view.decisionEnlarged);
  if (!frame || !open) return null;

  async function goToOpenBranch(): Promise<void> {
    if (await explorer.seek({ kind: 'open' })) return;
    await explorer.first();
    await runTo(explorer, { kind: 'open' }, 'open branch');
  }

  const { decision } = frame;
  return (
    <section className="decision-pane" aria-label="Decision tree">
      <div className="decision-head">
        <p className="muted">
          {decision ? `Decision tree of branch ${grouped(frame.branch)}` : 'Decision tree'}
          {decision?.isCut && `, its first ${grouped(decision.size)} nodes`}
        </p>
        {decision && open > 1n && (
          <IconButton icon={ChevronsRight} label="Next open branch" variant="quiet" small onClick={goToOpenBranch} />
        )}
        <IconButton
          icon={enlarged ? Minimize2 : Maximize2}
          label={enlarged ? 'Put the decision tree back' : 'Enlarge the decision tree'}
          className="decision-enlarge"
          variant="quiet"
          small
          onClick={() => useView.setState({ decisionEnlarged: !enlarged })}
        />
      </div>
      <div className="decision-tree">
        {decision ? (
          <DecisionTree session={explorer} sight={explorer.decisionSight} scales={enlarged ? LARGE : undefined} />
        ) : (
          <p className="muted">
            A branch gets its decision tree once it is complete.{' '}
            <button type="button" className="link" onClick={goToOpenBranch}>
              Next open branch
            </button>
          </p>
        )}
      </div>
    </section>
  );
}
