import { type ReactElement, useEffect } from 'react';
import { Player } from '../player/Player.tsx';
import { StepLine } from '../player/StepCard.tsx';
import { useAnalysis } from '../stores/analysis.ts';
import { useDocument } from '../stores/document.ts';
import { foldSource, useView } from '../stores/view.ts';
import { Button } from '../ui/Button.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { STACKED, useMedia } from '../ui/use-media.ts';
import { Benchmark } from './Benchmark.tsx';
import { changeComparison, useComparison } from './comparison.ts';
import { SideBySide } from './SideBySide.tsx';
import './compare.css';

const TABS = [
  { value: 'calculi', label: 'Three calculi' },
  { value: 'pair', label: 'Any two' },
  { value: 'benchmark', label: 'Benchmark' },
] as const;

/** In a narrower window, three trees beside the editor are too small to read. */
const ROOM_FOR_ALL = 1600;

export function CompareMode(): ReactElement {
  const { tab = 'calculi' } = useComparison();
  const hasLesson = useDocument(({ payloads }) => 'lesson' in payloads);
  const outOfDate = useAnalysis((analysis) => analysis.outOfDate);
  const warning = outOfDate && <span className="muted">Out of date: the text has an error</span>;
  const sourceFolded = useView((view) => view.sourceFolded);
  const embedded = useView((view) => view.embedded);
  const presenting = useView((view) => view.presenting);
  const canFold = !useMedia(STACKED) && !embedded;
  useEffect(() => {
    foldSource(canFold && window.innerWidth < ROOM_FOR_ALL && !hasLesson);
    return () => foldSource(false);
  }, [canFold, hasLesson]);
  const extra = (
    <>
      {tab !== 'benchmark' && warning}
      {canFold && (
        <Button small onClick={() => foldSource(!sourceFolded)}>
          {sourceFolded ? 'Show the text' : 'Hide the text'}
        </Button>
      )}
    </>
  );
  return (
    <Tabs
      label="Comparison"
      value={tab}
      onChange={(tab) => changeComparison({ tab, step: undefined })}
      tabs={TABS}
      extra={extra}
    >
      {tab === 'benchmark' ? (
        <Benchmark />
      ) : (
        !presenting && (
          <SideBySide>
            {(lead) => (
              <>
                <StepLine session={lead} />
                <Player session={lead} />
              </>
            )}
          </SideBySide>
        )
      )}
    </Tabs>
  );
}
