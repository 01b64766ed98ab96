import { checkSheet, markAnswer, solutionOf } from '../../course/check.ts';
import { type Exercise, SheetError } from '../../course/exercise.ts';
import { handInsIn, type Received } from '../../course/hand-in.ts';
import { type ExamOptions, examOf } from '../../course/latex.ts';
import { type Marking, markClass, receive } from '../../course/marking.ts';
import { type Answer, type Mark, pose } from '../../course/posed.ts';
import type { Task } from '../../logic/task.ts';
import type { Job } from '../job.ts';

export const check = (job: Job, exercise: Exercise, id: string, answer: Answer): Task<Mark> =>
  markAnswer(pose(exercise, id), answer, job.budget);

export const solution = (job: Job, exercise: Exercise, id: string): Task<Answer> =>
  solutionOf(pose(exercise, id), job.budget);

/** What is wrong with a sheet, or null. */
export function* faultIn(job: Job, markdown: string): Task<{ readonly line: number; readonly problem: string } | null> {
  try {
    yield* checkSheet(markdown, job.budget);
    return null;
  } catch (error) {
    if (!(error instanceof SheetError)) throw error;
    return { line: error.line, problem: error.problem };
  }
}

export async function unpack(
  _: Job,
  files: readonly { readonly name: string; readonly blob: Blob }[],
  links: string,
): Promise<Received[]> {
  const received = await receive(
    files.map(({ name, blob }) => ({ name, read: async () => new Uint8Array(await blob.arrayBuffer()) })),
  );
  return [...received, ...(links.trim() ? handInsIn('pasted', links) : [])].map(({ source, handIn }) => ({
    source,
    handIn,
  }));
}

export function* mark(job: Job, markdown: string, received: readonly Received[]): Task<Marking> {
  const sheet = yield* checkSheet(markdown, job.budget);
  return yield* markClass(sheet, received, job.budget);
}

export function* exam(job: Job, markdown: string, options: ExamOptions): Task<string> {
  return yield* examOf(yield* checkSheet(markdown, job.budget), options, job.budget);
}
