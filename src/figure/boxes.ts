import { type Clause, QUESTION } from '../clauses/clause.ts';
import type { Notation } from '../clauses/notation.ts';
import { grouped } from '../logic/counting.ts';
import { type AnyStep, endsBranch, type Outline, type Segment, type Totals } from '../tableau/outline.ts';
import { literalsOf, premisesOf } from './outline.ts';
import { type Box, type Footer, type RowKind, wrap } from './picture.ts';

/** A note names this many premises at most. The caption has them all. */
const MOST_CITED = 6;

export function cited(lines: readonly (bigint | string)[]): string {
  return lines.length > MOST_CITED ? `${lines.slice(0, MOST_CITED - 1).join(', ')}, …` : lines.join(', ');
}

function noteOf(step: AnyStep): string {
  return step.rule === 'PB' ? 'PB' : `${step.rule} ${cited(premisesOf(step))}`.trim();
}

function footerOf(end: AnyStep, step: bigint): Footer {
  if (end.rule === 'complete') return { mark: 'open', text: 'open, complete', step };
  if (end.rule !== 'close') return { mark: 'unexplored', text: 'not explored', step };
  const clash = premisesOf(end).sort((a, b) => (a < b ? -1 : 1));
  return { mark: 'closed', text: `closed: ${cited(clash)}`, step, clash };
}

export function summaryOf({ open, closed, unexplored }: Totals): string {
  return `${grouped(open)} open, ${grouped(closed)} closed${unexplored > 0n ? `, ${grouped(unexplored)} not explored` : ''}`;
}

/** The step at which a segment's box appears, which is also its id. */
export const stepOfSegment = ({ parent, start }: Segment<unknown>): bigint => (parent ? start + 1n : 0n);

/** The note on a line of the trunk that translates a statement, or else the question. */
export const sourceNote = (statement: number): string =>
  statement === QUESTION ? 'negated question' : `axiom ${statement + 1}`;

/** A segment as it is drawn. The root's box begins with the trunk. */
export function boxOf({ trunk }: Outline, segment: Segment, notation: Notation): Box {
  const { parent, start, steps, totals } = segment;
  const given = parent ? [] : trunk;
  const last = steps.at(-1);
  const end = last && endsBranch(last) ? last : undefined;
  const lines = end ? steps.slice(0, -1) : steps;
  const forks = totals.steps > steps.length;
  const step = stepOfSegment(segment);
  const { trunk: reading } = notation.options;
  const textOf = ({ statement }: Clause): string | undefined =>
    reading === 'axioms' && statement !== QUESTION ? notation.statement(statement) : undefined;
  const kindOf = ({ statement }: Clause): RowKind => (statement === QUESTION ? 'question' : 'given');
  return {
    id: String(step),
    firstLine: parent ? segment.firstLine : 1n,
    texts: [
      ...given.map((clause) => wrap(textOf(clause) ?? notation.clause(clause))),
      ...lines.map((each) => wrap(notation.disjunction(literalsOf(each)))),
    ],
    notes: [...given.map(({ statement }) => (reading ? sourceNote(statement) : '')), ...lines.map(noteOf)],
    kinds: reading && !parent ? [...given.map(kindOf), ...lines.map((): RowKind => 'derived')] : undefined,
    step,
    together: parent ? 1 : trunk.length,
    footer: end && footerOf(end, start + BigInt(steps.length)),
    fork: forks ? 'PB' : undefined,
    summary: forks ? summaryOf(totals) : undefined,
  };
}
