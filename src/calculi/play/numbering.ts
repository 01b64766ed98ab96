import { listed } from '../../logic/listing.ts';
import { memoize } from '../../logic/memoize.ts';
import { BLOCK, type Line, type Phrase } from '../calculus.ts';
import { stepsOf, type Tableau } from './tableau.ts';

/** `id` counts every row from 1, as pictures do. `number` is what the reader sees: "4", "T1", or none for a remark. */
export interface Row {
  readonly id: number;
  readonly number: string;
}

/** Every line of a tableau, depth first and left first. */
export const rowsOf = memoize((tableau: Tableau): ReadonlyMap<Line, Row> => {
  const rows = new Map<Line, Row>();
  const add = (line: Line, number: string): unknown => rows.set(line, { id: rows.size + 1, number });
  let [axioms, lines] = [0, 0];
  for (const line of tableau.calculus.trunk) add(line, line.kind === 'axiom' ? `T${++axioms}` : `${++lines}`);
  for (const { step } of stepsOf(tableau)) {
    for (const line of step.lines) add(line, step.inference.rule === BLOCK ? '' : `${++lines}`);
  }
  return rows;
});

/** The lines with these ids. */
export function linesAt(tableau: Tableau, ids: readonly number[]): Line[] {
  const lines = [...rowsOf(tableau).keys()];
  return ids.flatMap((id) => lines[id - 1] ?? []);
}

/** A phrase as text, with the numbers that its lines have in this tableau. */
export function word(tableau: Tableau, phrase: Phrase): string {
  const cite = (lines: readonly Line[]): string => {
    const numbers = lines.map((line) => rowsOf(tableau).get(line)?.number ?? '?');
    const axioms = numbers.filter((number) => number.startsWith('T'));
    const others = numbers.filter((number) => !number.startsWith('T'));
    const rest = others.length > 0 ? [`${others.length > 1 ? 'lines' : 'line'} ${listed(others)}`] : [];
    return listed([...axioms, ...rest]);
  };
  const text = phrase.map((part) => (typeof part === 'string' ? part : cite('key' in part ? [part] : part))).join('');
  return text.replace(/(^|[.?] )line(?=s? \d)/g, '$1Line');
}
