import type { Axiom } from '../../logic/axioms.ts';
import type { Diagnostic, Naming, Sheet, Signature, Skipped } from '../../logic/knowledge-base.ts';
import type { Budget, Task } from '../../logic/task.ts';
import type { Name, SetTerm } from '../../logic/terms.ts';
import type { decide as Decide } from '../../reasoner/decide.ts';
import { type Decision, isUntranslated } from '../../reasoner/results.ts';
import type { Job } from '../job.ts';
import { parse, translate } from '../parsed.ts';
import { ask } from '../questions.ts';
import { plainRules } from '../set-aside.ts';

export interface Names {
  readonly signature: Signature;
  readonly naming: Naming;
}

export interface GoodText extends Names {
  readonly statements: number;
  /** Four numbers for each statement, as in `Place`. A million objects would take the page seconds to receive. */
  readonly places: Int32Array;
  /** A project's files, the main one first, and for each statement the index of its file. */
  readonly files?: readonly string[];
  readonly fileIndices: Uint16Array;
  readonly sheet?: Sheet;
  readonly skipped: readonly Skipped[];
}

export interface Reading {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if they are those of the earlier text. */
  readonly names?: Names;
  /** `names` may have only the first of them. `labels` gives the rest. */
  readonly labelCount: number;
  /** Absent if the text has an error. */
  readonly good?: Omit<GoodText, keyof Names>;
}

export interface Question {
  readonly text: string;
  readonly kind: 'none' | 'query' | 'axiom' | 'broken';
  readonly diagnostics: readonly Diagnostic[];
  readonly axiom?: Axiom;
  /** A class expression is asked about. `axiom` says that it is empty. */
  readonly concept?: SetTerm;
  /** It is asked of only a part of the text, or with premises of its own. */
  readonly hasPremises?: boolean;
  /** It waits for the user to say that these are meant as new names, and is `broken` until then. */
  readonly newNames?: readonly Name[];
}

/** A decision without its tableau and model, which stay in the worker. */
export type Summary<Word extends string> = Omit<Decision<Word>, 'derivation' | 'model' | 'core'>;

export interface Verdict extends Summary<'consistent' | 'inconsistent'> {
  /** The statements that lie outside DL⁴ˣ_D. Absent if the work ended before that was known. */
  readonly outside?: readonly number[];
  /** The time that the search had. */
  readonly seconds: number;
}

/** The page receives a message in one task, which more labels than this would make a long one. */
const MOST_LABELS = 8000;

const hasError = (diagnostics: readonly Diagnostic[]): boolean => diagnostics.some((each) => each.severity === 'error');

/** `earlier` is another version of the same project, whose names the page has. Receiving them again would stall it. */
export function read(job: Job, text: string, earlier?: string): Reading {
  const known = earlier === undefined ? undefined : parse(earlier).kb.signature;
  const { kb, diagnostics, files } = parse(text);
  const isKnown = kb.signature === known;
  const names = isKnown
    ? undefined
    : { signature: kb.signature, naming: { prefixes: kb.prefixes, labels: labels(job, text, 0) } };
  const reading = { diagnostics, names, labelCount: kb.labels.size };
  if (hasError(diagnostics)) return reading;
  const places = new Int32Array(4 * kb.statements.length);
  const fileIndices = new Uint16Array(files ? kb.statements.length : 0);
  for (const [i, { place }] of kb.statements.entries()) {
    places.set([place.line, place.column, place.endLine, place.endColumn], 4 * i);
    if (files) fileIndices[i] = files.indexOf(place.file as string);
  }
  return {
    ...reading,
    good: { statements: kb.statements.length, places, files, fileIndices, skipped: kb.skipped, sheet: kb.sheet },
  };
}

/** Some of a text's labels, from the one at `start`. */
export function labels(_: Job, text: string, start: number): Naming['labels'] {
  return new Map([...parse(text).kb.labels].slice(start, start + MOST_LABELS));
}

/** An empty box asks the text's own first question other than that of consistency. Without `accepted`, every new name is. */
export function readQuestion(_: Job, knowledgeBase: string, typed: string, accepted?: readonly Name[]): Question {
  const own = typed.trim() === '' ? parse(knowledgeBase).kb.sheet?.questions : undefined;
  const text = own?.find(({ isConsistency }) => !isConsistency)?.text ?? typed;
  if (text.trim() === '') return { text, kind: 'none', diagnostics: [] };
  const { query, axiom, concept, premises, diagnostics } = ask(knowledgeBase, text);
  if (hasError(diagnostics)) return { text, kind: 'broken', diagnostics };
  const newNames = diagnostics.flatMap(({ newName }) =>
    newName && accepted?.includes(newName) === false ? newName : [],
  );
  if (newNames.length > 0) return { text, kind: 'broken', diagnostics, newNames };
  const kind = query ? 'query' : axiom ? 'axiom' : 'none';
  return { text, kind, diagnostics, axiom, concept, hasPremises: premises !== undefined };
}

/** The search and the checker are loaded on demand, since the first tableau needs neither. */
export async function verdict({ budget }: Job, text: string): Promise<Task<Verdict>> {
  return decideText((await import('../../reasoner/decide.ts')).decide, text, budget);
}

function* decideText(decide: typeof Decide, text: string, budget: Budget): Task<Verdict> {
  const clauseSet = translate(text);
  const first = yield* decide(clauseSet, { open: 'consistent', closed: 'inconsistent' } as const, budget);
  const kb = clauseSet.source;
  const decision = isUntranslated(first, kb) ? yield* plainRules().settleConsistency(kb, first, budget) : first;
  const { verdict, reason, outOfTime, internalError, checked, skipped } = decision;
  return {
    verdict,
    reason,
    outOfTime,
    internalError,
    checked,
    skipped,
    outside: clauseSet.outside,
    seconds: budget.seconds,
  };
}
