import { addTallies } from '../../tableau/paper/visit.ts';
import { emptyTally, type Tally } from '../../tableau/paper/walk.ts';
import { newService } from '../work/services.ts';

export interface PoolVisit extends Tally {
  readonly workers: number;
  readonly milliseconds: number;
}

/** Shares go out a few at a time, so that messages cost little and no worker is left with a long tail. */
const BATCH = 4;

/**
 * Visits the benchmark's tableau on several workers, each taking more shares as it finishes its last. The time leaves
 * out starting and warming the workers. Undefined if it is aborted, which ends them at once.
 */
export async function visitOnPool(
  k: number,
  workers: number,
  signal: AbortSignal,
  onProgress: (branches: number) => void,
): Promise<PoolVisit | undefined> {
  const pool = Array.from({ length: workers }, () => newService('compare'));
  const aborted = new Promise<undefined>((resolve) => signal.addEventListener('abort', () => resolve(undefined)));

  async function visit(): Promise<PoolVisit> {
    await Promise.all(pool.map((worker) => worker.call('warmUp')));
    const began = performance.now();
    let [tally, next] = [emptyTally(), 0];
    const work = async (worker: (typeof pool)[number]): Promise<void> => {
      for (let hasMore = true; hasMore; ) {
        next += BATCH;
        const part = await worker.call('visitShares', k, next - BATCH, next);
        tally = addTallies(tally, part.tally);
        hasMore = part.hasMore;
        onProgress(tally.open);
      }
    };
    await Promise.all(pool.map(work));
    return { ...tally, workers, milliseconds: performance.now() - began };
  }

  try {
    return signal.aborted ? undefined : await Promise.race([visit(), aborted]);
  } finally {
    for (const worker of pool) worker.close();
  }
}
