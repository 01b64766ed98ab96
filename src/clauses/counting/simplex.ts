/**
 * Small systems of linear inequalities over non-negative unknowns, solved exactly: the first phase of the simplex method
 * with Bland's rule and integer pivoting (Edmonds, 1967), and branch and bound (Dakin, 1965).
 *
 * Invariant: each entry of the table is `divisor` times the fraction that it stands for, and is a whole number.
 */
import { TUNING } from '../tuning.ts';

/** The sum of the unknowns that it `counts` is at least, or at most, `bound`. */
export interface Inequality {
  readonly counts: readonly boolean[];
  readonly atLeast: boolean;
  readonly bound: number;
}

/** Whole numbers that satisfy the system. Undefined if there are none, or none was found soon. */
export function wholeSolution(system: readonly Inequality[], width: number): number[] | undefined {
  const cases = [system];
  for (let tried = 0; tried < TUNING.integerCases && cases.length > 0; tried++) {
    const current = cases.pop() as readonly Inequality[];
    if (current.some(({ atLeast, bound }) => !atLeast && bound < 0)) continue;
    const { rows, basis, shortfall, divisor } = minimiseShortfall(current, width);
    if (shortfall.at(-1) !== 0n) continue;
    const scaled = Array.from({ length: width }, (_, column) => rows[basis.indexOf(column)]?.at(-1) ?? 0n);
    const floors = scaled.map((value) => Number(value / divisor));
    const fractional = scaled.findIndex((value) => value % divisor !== 0n);
    if (fractional < 0) return floors;
    const counts = floors.map((_, column) => column === fractional);
    cases.push(
      [...current, { counts, atLeast: true, bound: floors[fractional] + 1 }],
      [...current, { counts, atLeast: false, bound: floors[fractional] }],
    );
  }
  return undefined;
}

/**
 * If not even fractions satisfy a system with no negative bound: a weight for each inequality, under which the lower
 * bounds add up to more than the upper ones, though no unknown has more weight below than above (Farkas's lemma).
 */
export function refutation(system: readonly Inequality[], width: number): number[] | undefined {
  const { shortfall } = minimiseShortfall(system, width);
  if (shortfall.at(-1) === 0n) return undefined;
  const weights = shortfall.slice(width, -1).map((entry) => -entry);
  const common = weights.reduce(greatestCommonDivisor);
  return weights.map((weight) => Number(weight / common));
}

const greatestCommonDivisor = (a: bigint, b: bigint): bigint => (b === 0n ? a : greatestCommonDivisor(b, a % b));

interface Table {
  /** For each inequality: the coefficients of the unknowns, those of the slack variables, and the right-hand side. */
  readonly rows: bigint[][];
  /** The column that each row is solved for, or a negative number while that is its artificial variable. */
  readonly basis: number[];
  /** The objective: by how much the lower bounds are missed in all. */
  readonly shortfall: bigint[];
  readonly divisor: bigint;
}

function minimiseShortfall(system: readonly Inequality[], width: number): Table {
  const rows = system.map(({ counts, atLeast, bound }, i) => [
    ...counts.map(BigInt),
    ...system.map((_, j) => (i !== j ? 0n : atLeast ? -1n : 1n)),
    BigInt(Math.max(bound, 0)),
  ]);
  const last = width + system.length;
  const basis = system.map(({ atLeast }, i) => (atLeast ? ~i : width + i));
  const shortfall = Array.from({ length: last + 1 }, (_, column) =>
    rows.reduce((sum, row, i) => (system[i].atLeast ? sum + row[column] : sum), 0n),
  );
  for (let divisor = 1n; ; ) {
    const column = shortfall.findIndex((entry, j) => j < last && entry > 0n);
    if (column < 0) return { rows, basis, shortfall, divisor };
    const leaving = [...rows.keys()]
      .filter((i) => rows[i][column] > 0n)
      .reduce((a, b) => {
        const difference = rows[a][last] * rows[b][column] - rows[b][last] * rows[a][column];
        return difference < 0n || (difference === 0n && basis[a] < basis[b]) ? a : b;
      });
    const pivot = rows[leaving];
    for (const row of [...rows, shortfall]) {
      const factor = row[column];
      if (row !== pivot)
        for (let j = 0; j <= last; j++) row[j] = (row[j] * pivot[column] - factor * pivot[j]) / divisor;
    }
    basis[leaving] = column;
    divisor = pivot[column];
  }
}
