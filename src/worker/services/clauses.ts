import { Notation, type NotationOptions } from '../../clauses/notation.ts';
import { printManchester } from '../../logic/manchester.ts';
import { isProject } from '../../project/manifest.ts';
import type { Job } from '../job.ts';
import { translate } from '../parsed.ts';
import { Recent } from '../recent.ts';

export interface ClauseRow {
  readonly text: string;
  readonly statement: number;
  /** On the first clause of each statement: the statement as it was written. */
  readonly source?: string;
}

const LONGEST_ROW = 2000;
const shorten = (text: string): string => (text.length > LONGEST_ROW ? `${text.slice(0, LONGEST_ROW)} …` : text);

const splitTexts = new Recent<readonly string[]>(1);

export const count = (_: Job, text: string): number => translate(text).clauses.length;

/** The clauses from `start` up to `end`, written out. The page asks only for those in sight. */
export function rows(_: Job, text: string, options: NotationOptions, start: number, end: number): ClauseRow[] {
  const clauseSet = translate(text);
  const { clauses, source } = clauseSet;
  const notation = new Notation(clauseSet, clauseSet.elements, options);
  const lines = splitTexts.get(text, () => text.split(/\r\n?|\n/));
  return clauses.slice(start, end).map((clause, i) => {
    const { statement } = clause;
    const first = clauses[start + i - 1]?.statement === statement ? undefined : source.statements[statement];
    const written =
      first &&
      (isProject(text)
        ? printManchester(first.axiom, source, options)
        : lines.slice(first.place.line - 1, first.place.endLine).join(' '));
    return { text: shorten(notation.clause(clause)), statement, source: written && shorten(written) };
  });
}

/** How many clauses some statements give, and the first `most` of them. */
export function ofStatements(
  _: Job,
  text: string,
  options: NotationOptions,
  statements: readonly number[],
  most: number,
): { readonly count: number; readonly first: readonly string[] } {
  const clauseSet = translate(text);
  const notation = new Notation(clauseSet, clauseSet.elements, options);
  const clauses = clauseSet.clauses.filter(({ statement }) => statements.includes(statement));
  return { count: clauses.length, first: clauses.slice(0, most).map((clause) => shorten(notation.clause(clause))) };
}
