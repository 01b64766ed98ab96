/** An exercise as one student gets it, and what an answer to it is. */

import { Beyond, type Calculus, type Problem } from '../calculi/calculus.ts';
import { playedAs, readChoice, spellChoice } from '../calculi/choice.ts';
import type { Work } from '../calculi/play/record.ts';
import { setUp } from '../calculi/set-up.ts';
import type { Settings } from '../calculi/settings.ts';
import type { Diagnostic, Signature } from '../logic/knowledge-base.ts';
import { memoize } from '../logic/memoize.ts';
import { printName } from '../logic/names.ts';
import { hashOf } from '../logic/random.ts';
import { signatureOf } from '../logic/walk.ts';
import { parseAxiom, parseKnowledgeBase, parseQuestion } from '../syntax/parse.ts';
import { type Exercise, SheetError } from './exercise.ts';
import { generate } from './generate.ts';
import type { Sets } from './sets.ts';

export interface Posed extends Exercise {
  readonly problem: Problem;
  /** The question is a concept, and asks whether that is satisfiable. */
  readonly isConcept: boolean;
  /** Differs when the exercise does, so that an answer to another one can be told. */
  readonly fingerprint: string;
}

/** One line of a written tableau, as it was typed. */
export interface Row {
  readonly text: string;
  readonly rule: string;
  readonly premises: string;
}

/** Each kind uses some of the fields. None holds a verdict, or points. */
export interface Answer {
  /** The fingerprint of the exercise that it answers. */
  readonly to: string;
  readonly work?: Work;
  /** The kinds of move that were picked and refused. They cost nothing. */
  readonly slips?: readonly string[];
  readonly rows?: readonly Row[];
  readonly shows?: 'closed' | 'open';
  /** A model, a concept, clauses, an axiom, or the number of the wrong line. */
  readonly text?: string;
}

export interface Mark {
  /** Of the points, from 0 to 1. */
  readonly share: number;
  readonly feedback: string;
  /** What kind of mistake it is, in words that are the same for all who make it. */
  readonly mistake?: string;
  /** The index of the first written line that is wrong. */
  readonly row?: number;
  /** A model that tells the answer from a right one. */
  readonly model?: Sets;
  /** The reasoner could not tell, so the teacher must. */
  readonly undecided?: boolean;
}

export const wrong = (mistake: string, feedback: string, share = 0): Mark => ({ share, feedback, mistake });
export const undecided = (reason?: string): Mark => ({
  share: 0,
  undecided: true,
  feedback: `This could not be checked, because ${reason}.`,
});

export const errorIn = (diagnostics: readonly Diagnostic[]): Diagnostic | undefined =>
  diagnostics.find(({ severity }) => severity === 'error');

/** Spaces and capitals make no difference to an ID. */
export const plainId = (id: string): string => id.normalize('NFKC').replace(/\s+/g, '').toLowerCase();

/** The names as declarations, which tell a student what to use and a reader their sorts. */
function declarationsOf(signature: Signature, problem: Problem): string {
  return Object.entries(signature)
    .filter(([, names]) => names.length > 0)
    .map(
      ([sort, names]) =>
        `${sort} ${names
          .map((name) => printName(name, problem.kb))
          .sort()
          .join(', ')}`,
    )
    .join('; ');
}

/** Throws a `SheetError` if its text cannot be read. */
export function pose(exercise: Exercise, id = ''): Posed {
  const { kind, recipe, line, variants, answer } = exercise;
  const student = variants ? plainId(id) : '';
  const { text, question } = recipe ? generate(recipe, exercise.seed, student) : exercise;
  const checked = <Read extends { readonly diagnostics: readonly Diagnostic[] }>(what: string, read: Read): Read => {
    const error = errorIn(read.diagnostics);
    if (error)
      throw new SheetError(
        line,
        `in ${what} of this exercise, at ${error.place.line}:${error.place.column}: ${error.message}`,
      );
    return read;
  };
  const declared =
    exercise.names
      ?.split(';')
      .map((each) => `\n${each.trim()}`)
      .join('') ?? '';
  const { kb } = checked('the text', parseKnowledgeBase(kind === 'nnf' ? '' : text + declared));
  if (kb.skipped.length > 0) throw new SheetError(line, `part of this exercise is set aside: ${kb.skipped[0].reason}`);
  const asked = question ?? answer ?? kb.sheet?.questions.find(({ isConsistency }) => !isConsistency)?.text;
  const asConcept = asked === undefined || answer || kind === 'model' ? undefined : parseQuestion(asked, kb);
  const read =
    asked === undefined
      ? undefined
      : checked(answer ? 'the answer' : 'the question', asConcept?.concept ? asConcept : parseAxiom(asked, kb));
  const problem = { kb: read?.premises ?? kb, question: read?.axiom };
  const signature = signatureOf(problem.question ? [problem.question] : [], kb.signature);
  const names = kind === 'axiom' ? declarationsOf(signature, problem) : undefined;
  const calculus = spellChoice(readChoice(exercise.calculus));
  const seed = kind === 'wrong-step' ? hashOf(`${exercise.seed} ${student}`) : 0;
  const shown = [kind, text, question, names, names && exercise.task, calculus, exercise.written, exercise.aids, seed];
  return {
    ...exercise,
    ...{ text, names, calculus, seed },
    question: answer ? undefined : asked,
    isConcept: read?.concept !== undefined,
    problem: kind === 'axiom' ? { ...problem, kb: { ...kb, signature } } : problem,
    fingerprint: hashOf(JSON.stringify(shown)).toString(36),
  };
}

/** A branch of KEγ counts as complete as soon as it spells out a model, so that no idle step is demanded. */
export const settingsOf = ({ calculus }: Exercise): Settings => ({
  ...readChoice(calculus).settings,
  completion: 'model',
});

/** Throws a `SheetError` if the calculus has no rules for the text. */
export const calculusOf = memoize((posed: Posed): Calculus => {
  try {
    const name = playedAs(readChoice(posed.calculus));
    // Clauses read best as C(a), and the completion rules as a : C.
    const style = name === 'dl' ? 'sets' : 'dl';
    return setUp(name, posed.problem, settingsOf(posed), { style });
  } catch (error) {
    throw error instanceof Beyond ? new SheetError(posed.line, error.message) : error;
  }
});
