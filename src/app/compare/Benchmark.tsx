import { Play, Square } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { inBytes } from '../../logic/bytes.ts';
import { BRANCHING_RULE, CUBIC_RULE, type Workload } from '../../tableau/paper/benchmark.ts';
import { Button } from '../ui/Button.tsx';
import { Segmented } from '../ui/Segmented.tsx';
import { services } from '../work/services.ts';
import { useRun } from '../work/use-run.ts';
import { Measurements } from './Measurements.tsx';
import { PoolTrial } from './PoolTrial.tsx';

const WORKLOADS = [
  { value: 'branches', label: 'Many branches' },
  { value: 'instances', label: 'Many instances' },
] as const;

const LARGEST = [
  { value: 3, label: 'k = 3' },
  { value: 4, label: 'k = 4' },
  { value: 5, label: 'k = 5', title: 'Well over a billion branches: this takes minutes' },
];

const INSTANCE_SIZES = [25, 50, 100, 200, 400];

/** What KE may take for its instances. A page cannot ask how much is left, and a phone ends a tab that takes much more. */
const MOST_BYTES = 256e6;

/** Times the three calculi in this browser. */
export function Benchmark(): ReactElement {
  const [workload, setWorkload] = useState<Workload>('branches');
  const [largest, setLargest] = useState(4);
  const [asked, setAsked] = useState<[Workload, readonly number[], number]>();
  const [pooling, setPooling] = useState(false);
  const run = useRun(services.compare, 'benchmark', asked, { label: 'Running the benchmark' });
  const rows = (run.running || run.stopped ? run.partial : run.result) ?? [];

  function choose(next: Workload): void {
    setWorkload(next);
    setAsked(undefined);
  }

  function start(): void {
    const sizes = workload === 'branches' ? Array.from({ length: largest }, (_, i) => i + 1) : [...INSTANCE_SIZES];
    setAsked([workload, sizes, MOST_BYTES]);
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard.
    <div className="pane-body compare-benchmark" tabIndex={0}>
      <div className="toolbar">
        <Segmented label="Input" value={workload} onChange={choose} options={WORKLOADS} />
        {workload === 'branches' && (
          <>
            up to
            <Segmented label="Individuals" value={largest} onChange={setLargest} options={LARGEST} />
          </>
        )}
        <Button
          icon={run.running ? Square : Play}
          variant="primary"
          disabled={pooling}
          onClick={run.running ? run.stop : start}
        >
          {run.running ? 'Stop the benchmark' : 'Run the benchmark'}
        </Button>
      </div>
      {workload === 'branches' ? (
        <p>
          The paper’s input: k individuals and <span className="math">{BRANCHING_RULE}</span>. It has k² instances, and
          very many branches. Each calculus visits them all, here in your browser.
        </p>
      ) : (
        <p>
          k individuals in D and <span className="math">{CUBIC_RULE}</span>. It has one branch, and k³ instances. KE may
          take {inBytes(MOST_BYTES)} for them, here in your browser.
        </p>
      )}
      {run.error && <p className="callout error">The benchmark failed: {run.error}.</p>}
      {rows.length > 0 && <Measurements {...{ workload, rows }} />}
      {workload === 'branches' && <PoolTrial k={largest} disabled={run.running} onBusy={setPooling} />}
    </div>
  );
}
