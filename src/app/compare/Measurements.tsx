import type { ReactElement } from 'react';
import { NAMES } from '../../calculi/choice.ts';
import { inBytes } from '../../logic/bytes.ts';
import { grouped } from '../../logic/counting.ts';
import { PAPER_RESULT, type Workload } from '../../tableau/paper/benchmark.ts';
import type { Measurement, Visit } from '../../worker/services/compare.ts';
import { CALCULI } from './calculi.ts';
import { Plot, type Series } from './Plot.tsx';

const HEADINGS = ['k', 'Calculus', 'Branches', 'γ', 'E', 'PB', 'Most formulae', 'Memory', 'Time (ms)', '× KEγ’s'];

const rounded = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 }).format;
const times = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 1 : 0)}×`;

interface MeasurementsProps {
  readonly workload: Workload;
  /** By size, and for each size in the order of `CALCULI`. */
  readonly rows: readonly Measurement[];
}

/** What the benchmark has measured so far: in a sentence, as two plots and as a table. */
export function Measurements({ workload, rows }: MeasurementsProps): ReactElement {
  const seriesOf = (measure: (visit: Visit) => number): Series[] =>
    CALCULI.map(({ calculus }) => ({
      name: NAMES[calculus],
      points: rows.flatMap(({ k, calculus: of, visit }) =>
        of === calculus && visit ? [[workload === 'branches' ? visit.open : k ** 3, measure(visit)] as const] : [],
      ),
    }));
  return (
    <>
      <p className="callout compare-finding">{finding(workload, rows)}</p>
      <div className="compare-plots">
        <Plot title="Time (ms)" across={workload} series={seriesOf((visit) => visit.milliseconds)} />
        <Plot title="Memory" tickText={inBytes} across={workload} series={seriesOf((visit) => visit.bytes)} />
      </div>
      <table aria-label="Benchmark results">
        <thead>
          <tr>
            {HEADINGS.map((heading) => (
              <th key={heading}>{heading}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={`${row.k} ${row.calculus}`}>
              <td>{row.k}</td>
              <td>{NAMES[row.calculus]}</td>
              <Figures {...row} keGamma={rows.find(({ k }) => k === row.k)?.visit} />
            </tr>
          ))}
        </tbody>
      </table>
      <p className="muted">
        Memory is what a calculus allocated for its atoms, its branch and its instances. Each holds one branch at a
        time.
      </p>
    </>
  );
}

function Figures({ visit, bytesNeeded, keGamma }: Measurement & { readonly keGamma?: Visit }): ReactElement {
  if (!visit) {
    return (
      <td colSpan={HEADINGS.length - 2} className="compare-failed">
        Out of memory{bytesNeeded !== undefined && `: it needs ${inBytes(bytesNeeded)}`}
      </td>
    );
  }
  return (
    <>
      <td>{grouped(visit.open)}</td>
      <td>{grouped(visit.instantiations)}</td>
      <td>{grouped(visit.eliminations)}</td>
      <td>{grouped(visit.splits)}</td>
      <td>{grouped(visit.stored)}</td>
      <td>{inBytes(visit.bytes)}</td>
      <td>{rounded(visit.milliseconds)}</td>
      <td>{keGamma && times(visit.milliseconds / keGamma.milliseconds)}</td>
    </>
  );
}

/** The largest size at which all three ended, beside what the paper reports; and who ran out of memory. */
function finding(workload: Workload, rows: readonly Measurement[]): string {
  const ended = (size: number): Visit[] => rows.flatMap(({ k, visit }) => (k === size && visit ? visit : []));
  const k = rows.findLast((row) => ended(row.k).length === CALCULI.length)?.k;
  if (k === undefined) return 'The three have not all ended at any size yet.';
  const [keGamma, foKe, ke] = ended(k);
  const both = (measure: (visit: Visit) => number): string =>
    `FO-KE took ${times(measure(foKe) / measure(keGamma))} and KE ${times(measure(ke) / measure(keGamma))}`;
  const measured = `At k = ${k}, ${both((visit) => visit.milliseconds)} the time of KEγ`;
  if (workload === 'branches') {
    return `${measured}. For its own programs, the paper reports about ${PAPER_RESULT.ratio}× for both at k = ${PAPER_RESULT.k}.`;
  }
  const failed = rows.find(({ visit }) => !visit);
  const end = failed ? ` At k = ${failed.k}, ${NAMES[failed.calculus]} ran out of memory.` : '';
  return `${measured}; ${both((visit) => visit.bytes)} its memory.${end}`;
}
