/** One `exercise` block of a sheet: its kind, then `field: value` lines, and after `---` the text to work on. */
import { CHOICE_WORDS, playedAs, readChoice } from '../calculi/choice.ts';
import { grouped } from '../logic/counting.ts';
import { type Recipe, readRecipe } from './generate.ts';

export const KINDS = {
  tableau: 'Build the tableau',
  model: 'Give a model',
  nnf: 'Negation normal form',
  clauses: 'Clause form',
  axiom: 'Write an axiom',
  'wrong-step': 'Find the wrong step',
} as const;
export type Kind = keyof typeof KINDS;

export const AIDS = ['hints', 'feedback', 'finish', 'explore'] as const;
export type Aid = (typeof AIDS)[number];

export interface Exercise {
  readonly kind: Kind;
  readonly title: string;
  /** In Markdown: the prose between the heading and the block. */
  readonly task: string;
  /** Of the block, in the sheet. */
  readonly line: number;
  readonly points: number;
  readonly aids: readonly Aid[];
  /** In the words of `readChoice`. */
  readonly calculus: string;
  /** The student writes each line and cites its rule, and does not pick it. */
  readonly written: boolean;
  readonly text: string;
  readonly question?: string;
  /** Of `axiom`: a right one, which the students' copy leaves out, and the names to use. */
  readonly answer?: string;
  readonly names?: string;
  /** In place of the text and the question. */
  readonly recipe?: Recipe;
  readonly seed: number;
  /** Each student's ID changes the seed. */
  readonly variants: boolean;
}

/** A mistake in a sheet, at one of its lines. */
export class SheetError extends Error {
  constructor(
    readonly line: number,
    readonly problem: string,
  ) {
    super(`line ${line}: ${problem}`);
  }
}

const COMMON = ['points', 'aids'];
const GENERATED = ['question', 'generate', 'seed', 'variants'];
const FIELDS: Readonly<Record<Kind, readonly string[]>> = {
  tableau: [...COMMON, ...GENERATED, 'calculus', 'moves'],
  model: [...COMMON, ...GENERATED],
  nnf: COMMON,
  clauses: COMMON,
  axiom: [...COMMON, 'answer', 'names'],
  'wrong-step': [...COMMON, ...GENERATED, 'calculus'],
};
const LONGEST_TEXT = 10_000;

export function readExercise(word: string, block: string, around: Pick<Exercise, 'title' | 'task' | 'line'>): Exercise {
  const rows = block.split('\n');
  const fields = new Map<string, { readonly value: string; readonly line: number }>();
  const fail = (problem: string, field?: string): never => {
    throw new SheetError(fields.get(field ?? '')?.line ?? around.line, problem);
  };
  const oneOf = <Word extends string>(given: string, words: readonly Word[], field?: string): Word =>
    words.find((each) => each === given.toLowerCase()) ??
    fail(`“${given}” should be one of ${words.join(', ')}`, field);
  const kind = oneOf(word, Object.keys(KINDS) as Kind[]);
  if (block.length > LONGEST_TEXT) fail(`an exercise has at most ${grouped(LONGEST_TEXT)} characters`);

  const rule = rows.findIndex((row) => /^-{3,}$/.test(row.trim()));
  for (const [i, row] of rows.slice(0, rule < 0 ? undefined : rule).entries()) {
    if (row.trim() === '') continue;
    const line = around.line + 1 + i;
    const colon = row.indexOf(':');
    const name = row.slice(0, Math.max(colon, 0)).trim().toLowerCase();
    if (!FIELDS[kind].includes(name))
      throw new SheetError(
        line,
        `the fields of this kind are ${FIELDS[kind].join(', ')}. Its text goes after a line “---”`,
      );
    if (fields.has(name)) throw new SheetError(line, `“${name}” is given twice`);
    fields.set(name, { value: row.slice(colon + 1).trim(), line });
  }
  const value = (name: string): string | undefined => fields.get(name)?.value || undefined;
  const words = (name: string): string[] =>
    value(name)
      ?.split(/[\s,]+/)
      .filter(Boolean) ?? [];
  const number = (name: string, form: RegExp): number =>
    form.test(value(name) ?? '1') ? Number(value(name) ?? 1) : fail(`“${name}” should be a number, such as 3`, name);

  const calculus = words('calculus')
    .map((each) => oneOf(each, CHOICE_WORDS, 'calculus'))
    .join(' ');
  const written = oneOf(value('moves') ?? 'picked', ['picked', 'written'], 'moves') === 'written';
  const given = words('aids')
    .filter((each) => each !== 'none')
    .map((each) => oneOf(each, AIDS, 'aids'));
  // A move that is picked is made only if it is legal, so picking cannot do without feedback.
  const aids = AIDS.filter((aid) => given.includes(aid) || (aid === 'feedback' && kind === 'tableau' && !written));
  const recipe = fields.has('generate') ? readRecipe(words('generate'), playedAs(readChoice(calculus))) : undefined;
  if (typeof recipe === 'string') return fail(recipe, 'generate');
  const text =
    rule < 0
      ? ''
      : rows
          .slice(rule + 1)
          .join('\n')
          .trim();
  const [question, answer, names] = ['question', 'answer', 'names'].map(value);
  const variants = oneOf(value('variants') ?? 'no', ['no', 'yes'], 'variants') === 'yes';
  if (recipe && (text || question)) fail('a generated exercise has no text or question of its own', 'generate');
  if (variants && !recipe && kind !== 'wrong-step') fail('variants need a “generate” field', 'variants');
  if (kind === 'axiom' ? !answer && !names : !text && !recipe && !question)
    fail(kind === 'axiom' ? 'this kind needs an “answer”' : 'this exercise needs a text, after a line “---”');
  const [points, seed] = [number('points', /^\d{1,4}(\.\d{1,2})?$/), number('seed', /^\d{1,9}$/)];
  return { ...around, kind, points, aids, calculus, written, text, question, answer, names, recipe, seed, variants };
}

/** An exercise as it stands in a sheet, under its heading. */
export const blockOf = (kind: Kind, title: string, task: string, rows: readonly string[]): string =>
  `\n## ${title}\n\n${task && `${task}\n\n`}\`\`\`exercise ${kind}\n${rows.join('\n')}\n\`\`\`\n`;
