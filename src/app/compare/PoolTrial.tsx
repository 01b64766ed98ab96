import { Cpu, Square } from 'lucide-react';
import { type ReactElement, useEffect, useState } from 'react';
import { counted, grouped } from '../../logic/counting.ts';
import { startActivity } from '../stores/status.ts';
import { Button } from '../ui/Button.tsx';
import { messageOf } from '../work/errors.ts';
import { type PoolVisit, visitOnPool } from './pool.ts';

const WORKERS = Math.max(2, Math.min(16, navigator.hardwareConcurrency || 2));

interface PoolTrialProps {
  readonly k: number;
  /** Two measurements at once would spoil each other. */
  readonly disabled: boolean;
  readonly onBusy: (busy: boolean) => void;
}

/** Visits one KEγ tableau on a pool of workers, then on a single one. */
export function PoolTrial({ k, disabled, onBusy }: PoolTrialProps): ReactElement {
  const [running, setRunning] = useState<AbortController>();
  const [visits, setVisits] = useState<readonly PoolVisit[]>([]);
  const [error, setError] = useState<string>();
  useEffect(() => () => running?.abort(), [running]);

  async function start(): Promise<void> {
    const controller = new AbortController();
    setRunning(controller);
    setVisits([]);
    setError(undefined);
    onBusy(true);
    const activity = startActivity('Visiting branches', () => controller.abort());
    try {
      for (const workers of [WORKERS, 1]) {
        const phase = `Visiting on ${counted(workers, 'worker')}`;
        const visit = await visitOnPool(k, workers, controller.signal, (done) => activity.report({ phase, done }));
        if (visit) setVisits((earlier) => [...earlier, visit]);
      }
    } catch (thrown) {
      setError(messageOf(thrown));
    }
    activity.end();
    setRunning(undefined);
    onBusy(false);
  }

  const [pooled, single] = visits;
  return (
    <>
      <h2>On a pool of workers</h2>
      <p>Subtrees do not depend on each other, so workers can share them out. The gain shows best at k = 5.</p>
      <Button icon={running ? Square : Cpu} disabled={disabled} onClick={running ? () => running.abort() : start}>
        {running ? 'Stop the workers' : `Visit k = ${k} on ${WORKERS} workers, then on one`}
      </Button>
      <output aria-label="Visits on a pool">
        {visits.map(({ workers, open, milliseconds }) => (
          <p key={workers}>
            {counted(workers, 'worker')}: {grouped(open)} branches in {grouped(Math.round(milliseconds))} ms
          </p>
        ))}
        {single && <strong>Speed-up: {(single.milliseconds / pooled.milliseconds).toFixed(2)}×</strong>}
        {error && <p className="callout error">The visit failed: {error}.</p>}
      </output>
    </>
  );
}
