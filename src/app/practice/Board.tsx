import { type ReactElement, type ReactNode, useMemo } from 'react';
import type { Line } from '../../calculi/calculus.ts';
import { rowsOf } from '../../calculi/play/numbering.ts';
import type { Leaf, Tableau } from '../../calculi/play/tableau.ts';
import { PlayedCommentary } from '../../figure/played.ts';
import { GraphPane } from '../graph/GraphPane.tsx';
import { asWork, TreeView } from '../tree/TreeView.tsx';
import { useSession } from '../tree/use-session.ts';
import { PHONE, useMedia } from '../ui/use-media.ts';
import type { Asked } from '../verdict/answer.ts';
import { Question } from '../verdict/Verdict.tsx';
import './practice.css';

interface BoardProps {
  readonly tableau: Tableau;
  readonly asked: Asked;
  readonly label: string;
  /** The branch in hand. */
  readonly leaf: Leaf;
  readonly chosen?: readonly Line[];
  readonly onLineClick?: (id: number) => void;
  readonly onLeafClick?: (leaf: Leaf | undefined) => void;
  readonly bar: ReactNode;
  /** The panel beside the tree. */
  readonly children: ReactNode;
}

/** A line must be high enough to tap, even if the tree then has to be panned. */
const FOR_FINGERS = [1.2, 1.2] as const;

const ignore = (): void => {};

/** A tableau that is being played, with the completion graph of the branch in hand where there is one. */
export function Board(props: BoardProps): ReactElement {
  const { tableau, asked, label, leaf, chosen = [], onLineClick = ignore, onLeafClick, bar, children } = props;
  const session = useSession(useMemo(() => ({ kind: 'played', tableau }) as const, [tableau]));
  const { ends } = useMemo(() => new PlayedCommentary(tableau), [tableau]);
  const hasGraph = tableau.calculus.name === 'dl';
  return (
    <div className={hasGraph ? 'practice with-graph' : 'practice'}>
      <div className="practice-bar toolbar">{bar}</div>
      <div className="practice-tree">
        <p className="practice-question">
          <Question asked={asked} />
        </p>
        <TreeView
          {...{ session, label, onLineClick }}
          onLeafClick={(step) => onLeafClick?.(tableau.leaves.find((each) => ends.get(each) === step))}
          selectedLines={chosen.flatMap((line) => rowsOf(tableau).get(line)?.id ?? [])}
          selectedLeaf={ends.get(leaf)}
          footerText={asWork}
          minimap={false}
          scales={useMedia(PHONE) ? FOR_FINGERS : undefined}
        />
      </div>
      {children}
      {hasGraph && <GraphPane session={session} />}
    </div>
  );
}
