import { theta } from '../../clauses/theta.ts';
import { inBytes } from '../../logic/bytes.ts';
import { counted, grouped } from '../../logic/counting.ts';
import type { Task } from '../../logic/task.ts';
import { doubtAbout } from '../../reasoner/decide.ts';
import { NoRoomForInstances } from '../../tableau/paper/calculi.ts';
import { type Counted, countBranches } from '../../tableau/paper/count.ts';
import { Unworkable } from '../../tableau/paper/literals.ts';
import type { Context } from '../context.ts';
import { type Measured, visitInPool } from '../pool.ts';
import { cutOff, lines, type Result, Status, UsageError } from '../request.ts';

/** `tableau --count` */
export function* count({ kb, options, budget }: Context): Task<Result | Promise<Result>> {
  const { calculus = 'ke-gamma' } = options;
  if (calculus !== 'ke-gamma' && calculus !== 'ke' && calculus !== 'fo-ke') {
    throw new UsageError(`error: --count is for the paper strategy, which ${calculus} does not have`);
  }
  const clauseSet = theta(kb);
  const doubt = doubtAbout(clauseSet);
  const resultOf = (counts: Counted | Measured): Result => {
    const branches = `${grouped(counts.open)} open and ${counted(counts.closed, 'closed branch', 'closed branches')}`;
    if (!counts.complete) return cutOff('tableau', `${budget.reason}; there are at least ${branches}`);
    const figures = Object.entries(counts).map(([key, value]) => [key, key === 'complete' ? value : String(value)]);
    return {
      status: Status.done,
      json: () => ({ ...Object.fromEntries(figures), doubt }),
      text: () => lines([branches, ...('splits' in counts ? [effortOf(counts)] : [])]),
      remarks: doubt ? [`An open branch proves nothing, because ${doubt}.`] : [],
    };
  };
  const elimination = options.calculus === 'ke-gamma' ? 'Eγ' : 'E';
  const effortOf = ({ splits, eliminations, instantiations, stored, bytes }: Measured): string =>
    `${grouped(splits)} PB, ${grouped(eliminations)} ${elimination}, ${grouped(instantiations)} γ; ` +
    `at most ${counted(stored, 'formula', 'formulae')} on a branch; ${inBytes(bytes)} allocated`;
  try {
    if (!options.visit) return resultOf(yield* countBranches(clauseSet, budget));
    return (yield* visitInPool(clauseSet, calculus, budget, options.workers)).then(resultOf);
  } catch (error) {
    if (error instanceof NoRoomForInstances) return cutOff('tableau', error.message);
    if (!(error instanceof Unworkable)) throw error;
    return cutOff('tableau', `the paper strategy does not apply: ${error.message}`);
  }
}
