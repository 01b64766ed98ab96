/** What the teacher's copy of a sheet keeps about the class. Anyone may have written it: what makes no sense is left out. */
import { type HandIn, type Received, readHandIn } from '../../course/hand-in.ts';
import { type MarkedHandIn, type Marking, rounded } from '../../course/marking.ts';
import { hashOf } from '../../logic/random.ts';
import { setPayload, useDocument } from '../stores/document.ts';
import { isRecord } from '../stores/local.ts';
import { HAND_INS, OWN_MARKS } from './payloads.ts';

/** The teacher's word on one answer. */
export interface OwnMark {
  readonly points?: number;
  readonly comment?: string;
}
export type OwnMarks = Readonly<Record<string, OwnMark>>;

function parsed(payload = ''): unknown {
  try {
    return JSON.parse(payload);
  } catch {
    return undefined;
  }
}

export function handInsOf(payload: string | undefined): Received[] {
  const kept = parsed(payload);
  return (Array.isArray(kept) ? kept : []).filter(isRecord).map(({ source, handIn }) => ({
    source: String(source),
    handIn: typeof handIn === 'string' ? handIn : readHandIn(JSON.stringify(handIn ?? null)),
  }));
}

/** The same file dropped twice is one hand-in, and no repeated ID. */
export function addHandIns(more: readonly Received[]): void {
  const all = [...handInsOf(useDocument.getState().payloads[HAND_INS]), ...more];
  setPayload(HAND_INS, `[${[...new Set(all.map((each) => JSON.stringify(each)))]}]`);
}

export function ownMarksOf(payload: string | undefined): OwnMarks {
  const kept = parsed(payload);
  const entries = Object.entries(isRecord(kept) ? kept : {}).map(([key, mark]) => {
    const { points, comment } = isRecord(mark) ? mark : ({} as OwnMark);
    return [
      key,
      {
        points: typeof points === 'number' ? points : undefined,
        comment: typeof comment === 'string' ? comment : undefined,
      },
    ];
  });
  return Object.fromEntries(entries);
}

/** A mark is of the very answer that the teacher saw, and does not pass to a later hand-in of the same student. */
export const keyOf = ({ id, name, answers }: HandIn, exercise: number): string =>
  JSON.stringify([id, name, exercise, hashOf(JSON.stringify(answers[exercise] ?? null))]);

export function setOwnMark(key: string, change: OwnMark): void {
  const marks = ownMarksOf(useDocument.getState().payloads[OWN_MARKS]);
  setPayload(OWN_MARKS, JSON.stringify({ ...marks, [key]: { ...marks[key], ...change } }));
}

/** The marking with the teacher's own points in it. A flag tells of each, and has the comment. */
export function amended(marking: Marking, own: OwnMarks): Marking {
  function amend(row: MarkedHandIn): MarkedHandIn {
    const { handIn } = row;
    if (!handIn) return row;
    let flags = [...row.flags];
    const marks = row.marks.map((mark, i) => {
      const { points, comment } = own[keyOf(handIn, i)] ?? {};
      if (points !== undefined) {
        flags = flags.filter((flag) => flag !== `Exercise ${i + 1} needs marking by hand.`);
        flags.push(`Exercise ${i + 1} was marked by hand.`);
      }
      if (comment) flags.push(`Exercise ${i + 1}: ${comment}`);
      return points === undefined ? mark : { ...mark, points, undecided: false };
    });
    return { ...row, marks, flags, total: rounded(marks.reduce((sum, { points }) => sum + points, 0)) };
  }
  return { ...marking, rows: marking.rows.map(amend) };
}
