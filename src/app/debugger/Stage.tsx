import { type ReactElement, type ReactNode, useEffect } from 'react';
import type { Diagram } from '../../explain/diagram.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { useOlder } from '../project/older.ts';
import { useView } from '../stores/view.ts';
import type { MenuItem } from '../ui/Menu.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { useBeliefs } from './beliefs.ts';
import { savePicture, saveReport } from './saving.ts';

/** What the explanation pane is about, whichever way it turned out. */
export interface Topic {
  readonly text: string;
  readonly question?: Axiom;
  readonly title: string;
  /** It is a fault, or was one. A report then covers all the faults. */
  readonly isFault: boolean;
  /** How many items took no part. */
  readonly skipped: number;
  readonly heading: ReactNode;
  /** Progress, doubts and pointers, shown under the heading. */
  readonly notes: ReactNode;
}

interface StageProps<Tab extends string> {
  readonly topic: Topic;
  readonly tabs: readonly { readonly value: Tab; readonly label: string }[];
  readonly tab: Tab;
  readonly onTab: (tab: Tab) => void;
  /** For export. */
  readonly diagram?: Diagram;
  readonly unfolded?: ReadonlySet<number>;
  readonly children: ReactNode;
  readonly side?: ReactNode;
}

/** The centre of Debug, with a column beside it. */
export function Stage<Tab extends string>({
  topic,
  tabs,
  tab,
  onTab,
  diagram,
  unfolded,
  children,
  side,
}: StageProps<Tab>): ReactElement {
  const [older, beliefs] = [useOlder(), useBeliefs()];
  const picture = (format: 'svg' | 'png'): MenuItem => ({
    label: `Picture as ${format.toUpperCase()}`,
    disabled: !diagram,
    onSelect: () => diagram && savePicture(diagram, format, topic.title, unfolded),
  });
  const report = (format: 'html' | 'markdown', label: string): MenuItem => ({
    label,
    hint: topic.isFault ? 'All the faults, with their fixes' : undefined,
    onSelect: () =>
      saveReport(topic.text, older, { format, beliefs, question: topic.isFault ? undefined : topic.question }),
  });
  const items = [
    picture('svg'),
    picture('png'),
    'separator' as const,
    report('html', 'Report as HTML'),
    report('markdown', 'Report as Markdown'),
  ];
  useEffect(() => {
    useView.setState({ exports: items });
    return () => useView.setState({ exports: undefined });
  });
  return (
    <div className="debug-stage">
      <div className="debug-centre">
        {topic.heading}
        <Tabs label="Explanation" value={tab} onChange={onTab} tabs={tabs}>
          <div className="debug-notes">{topic.notes}</div>
          {children}
        </Tabs>
      </div>
      {side && <div className="debug-side">{side}</div>}
    </div>
  );
}
