/** Marks a class. Each answer is replayed against the teacher's own sheet, never against what a hand-in claims. */

import { type Budget, reporting, type Task } from '../logic/task.ts';
import { decode } from '../owl/decode.ts';
import { isHidden } from '../project/disk.ts';
import { entriesOf, type Offered } from '../project/zip.ts';
import { isEmpty, markAnswer } from './check.ts';
import { type HandIn, handInsIn, type Received } from './hand-in.ts';
import { mistakeOfSlip } from './mistakes.ts';
import { type Mark, type Posed, plainId, pose } from './posed.ts';
import type { Sheet } from './sheet.ts';

export interface MarkedAnswer extends Mark {
  readonly points: number;
}

export interface MarkedHandIn {
  readonly source: string;
  /** Absent if it cannot be read, or was not reached in time. A flag then says so. */
  readonly handIn?: HandIn;
  readonly marks: readonly MarkedAnswer[];
  readonly total: number;
  /** What the teacher should look at. */
  readonly flags: readonly string[];
}

export interface Marking {
  readonly rows: readonly MarkedHandIn[];
  /** The commonest first. `exercise` counts from 1. */
  readonly mistakes: readonly { readonly exercise: number; readonly mistake: string; readonly students: number }[];
  readonly complete: boolean;
}

const MOST_HAND_INS = 5000;
const DEEPEST_ZIP = 2;

export const rounded = (points: number): number => Math.round(points * 100) / 100;

/** The hand-ins among files, folders and zips. What cannot be read is kept, with the reason. */
export async function receive(files: readonly Offered[], depth = 0): Promise<Received[]> {
  const received: Received[] = [];
  for (const { name, read } of files.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if (name.split('/').some((part) => part !== '.' && part !== '..' && isHidden(part))) continue;
    if (received.length > MOST_HAND_INS) throw new RangeError(`There are more than ${MOST_HAND_INS} hand-ins.`);
    try {
      const content = await read();
      const isZip = typeof content !== 'string' && content[0] === 0x50 && content[1] === 0x4b && /\.zip$/i.test(name);
      const inner =
        isZip &&
        depth < DEEPEST_ZIP &&
        entriesOf(name, content).map((entry) => ({ ...entry, name: `${name}/${entry.name}` }));
      received.push(...(inner ? await receive(inner, depth + 1) : handInsIn(name, decode(name, content).text)));
    } catch (error) {
      if (error instanceof RangeError) throw error;
      received.push({ source: name, handIn: `it cannot be opened (${(error as Error).message.replace(/\.$/, '')})` });
    }
  }
  return received;
}

function commonest(rows: readonly MarkedHandIn[]): Marking['mistakes'] {
  const counts = new Map<string, { exercise: number; mistake: string; students: number }>();
  for (const { marks, handIn } of rows)
    for (const [i, mark] of marks.entries())
      for (const mistake of new Set([mark.mistake ?? [], handIn?.answers[i]?.slips?.map(mistakeOfSlip) ?? []].flat())) {
        const entry = counts.get(`${i} ${mistake}`) ?? { exercise: i + 1, mistake, students: 0 };
        entry.students++;
        counts.set(`${i} ${mistake}`, entry);
      }
  return [...counts.values()].sort((a, b) => b.students - a.students || a.exercise - b.exercise);
}

export function* markClass({ exercises }: Sheet, received: readonly Received[], budget: Budget): Task<Marking> {
  const common = exercises.map((exercise) => pose(exercise));
  /** Many students give the same answer. */
  const known = new Map<string, Mark>();
  const ids = new Map<string, number>();
  for (const { handIn } of received)
    if (typeof handIn !== 'string') ids.set(plainId(handIn.id), (ids.get(plainId(handIn.id)) ?? 0) + 1);

  function* markOne(source: string, handIn: HandIn): Task<MarkedHandIn> {
    const id = plainId(handIn.id);
    const flags = id === '' ? ['It has no ID.'] : (ids.get(id) ?? 0) > 1 ? ['This ID is repeated.'] : [];
    if (handIn.answers.slice(exercises.length).some((answer) => !isEmpty(answer ?? undefined)))
      flags.push('It answers more exercises than the sheet has.');
    const marks: MarkedAnswer[] = [];
    for (const [i, exercise] of exercises.entries()) {
      const posed: Posed = exercise.variants ? pose(exercise, id) : common[i];
      const answer = handIn.answers[i] ?? undefined;
      if (!isEmpty(answer) && answer?.to !== posed.fingerprint)
        flags.push(`Exercise ${i + 1} was changed, or set for another ID.`);
      const key = JSON.stringify([
        i,
        posed.fingerprint,
        answer?.text,
        answer?.rows,
        answer?.work?.moves,
        answer?.shows,
      ]);
      const mark = known.get(key) ?? (yield* markAnswer(posed, answer));
      known.set(key, mark);
      if (mark.undecided) flags.push(`Exercise ${i + 1} needs marking by hand.`);
      marks.push({ ...mark, points: rounded(mark.share * exercise.points) });
    }
    return { source, handIn, marks, flags, total: rounded(marks.reduce((sum, { points }) => sum + points, 0)) };
  }

  const rows: MarkedHandIn[] = [];
  let complete = true;
  for (const { source, handIn } of received) {
    const unmarked = (flag: string): MarkedHandIn => ({ source, marks: [], total: 0, flags: [flag] });
    const progress = { phase: 'Marking', done: rows.length, total: received.length };
    yield progress;
    complete &&= !budget.spent;
    try {
      if (typeof handIn === 'string') rows.push(unmarked(`It cannot be read: ${handIn}.`));
      else if (!complete) rows.push(unmarked(`It was not marked, because ${budget.reason}.`));
      else rows.push(yield* reporting(progress, markOne(source, handIn)));
    } catch (error) {
      // Moves that were written by hand can be such as no page would make.
      rows.push(unmarked(`It cannot be replayed: ${(error as Error).message}.`));
    }
  }
  return { rows, mistakes: commonest(rows), complete };
}
