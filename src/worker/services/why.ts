import type { Derivation } from '../../clauses/derivation.ts';
import { diagnose } from '../../explain/diagnosis.ts';
import { English } from '../../explain/english.ts';
import { type Explanation, explain } from '../../explain/explain.ts';
import { editsOf } from '../../explain/fixes/edits.ts';
import { type Fix, type Fixes, type FixOptions, findFixes } from '../../explain/fixes/fixes.ts';
import { type Impact, impactOf } from '../../explain/fixes/impact.ts';
import { checkTests, type Test, type TestResult } from '../../explain/fixes/tests.ts';
import { fixOptionsOf } from '../../explain/fixes/trust.ts';
import type { Weight } from '../../explain/groups.ts';
import { type Proof, proofOf, tableauOf } from '../../explain/proof.ts';
import { type Quote, quote } from '../../explain/quote.ts';
import { Share } from '../../explain/share.ts';
import type { Change } from '../../explain/subsets.ts';
import { distinctAxioms } from '../../explain/subtests.ts';
import { type Suggestion, suggestionsFor, type WhyNot, whyNot } from '../../explain/why-not.ts';
import { reportOn } from '../../figure/fault/report.ts';
import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey } from '../../logic/identity.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import { printAxiom } from '../../logic/print.ts';
import type { Task } from '../../logic/task.ts';
import type { Edit } from '../../project/edit/edit.ts';
import { isProject } from '../../project/manifest.ts';
import { Classifier } from '../../reasoner/classification.ts';
import type { Subset } from '../../reasoner/modules.ts';
import { parseAxiom } from '../../syntax/parse.ts';
import type { Job } from '../job.ts';
import { parse } from '../parsed.ts';

/** What the author has said in the document about what is right. */
export interface Beliefs {
  /** The axioms that no fix may touch, by their text, which outlasts edits. */
  readonly locks: readonly string[];
  readonly trusted: readonly string[];
  readonly released: readonly string[];
  readonly tests: readonly { readonly text: string; readonly must: boolean }[];
}

/** A set of statements from which the conclusion follows. */
export interface Reason {
  readonly statements: Subset;
  readonly minimal: boolean;
}

export interface Why extends Pick<Explanation, 'verdict' | 'reason' | 'outOfTime'> {
  /** The text that it is about. */
  readonly text: string;
  /** How many items took no part. */
  readonly skipped: number;
  /** Of the question, or else of the opposite in `whyNot`. */
  readonly first?: Reason;
  readonly proof?: Proof;
  /** With the verdict "unknown", its model is one only of what was not set aside. */
  readonly whyNot?: WhyNot;
}

export interface Reasons extends Pick<Explanation, 'allJustifications' | 'reason' | 'outOfTime'> {
  readonly reasons: readonly Reason[];
}

export interface Offer extends Fix {
  readonly quotes: readonly Quote[];
  readonly edits: readonly Edit[];
}

export interface Offers extends Omit<Fixes, 'fixes'> {
  readonly text: string;
  readonly offers: readonly Offer[];
  /** The statements of the justifications whose axioms are new since the older version. */
  readonly fresh: Subset;
}

/** What is looked for unasked, so that each axiom can say in how many justifications it stands. */
const GLANCE = { justifications: 10, seconds: 2 };

/** It outlasts edits, and so do the saturations on which justifications and repairs are tested. */
const classifier = new Classifier();

const kbOf = (text: string): KnowledgeBase => classifier.saturations.adopt(parse(text).kb);

const englishOf = (text: string, labels: boolean): English => new English(parse(text).kb, labels, isProject(text));

const reasonsOf = ({ justifications, unshrunk }: Explanation): Reason[] =>
  [...justifications, ...unshrunk].map((statements, i) => ({ statements, minimal: i < justifications.length }));

/** One reason with its proof if the question follows, and a countermodel if not. No question means the inconsistency. */
export function* why(
  job: Job<Why>,
  text: string,
  question: Axiom | undefined,
  labels: boolean,
  known?: Subset,
): Task<Why> {
  const kb = kbOf(text);
  const english = englishOf(text, labels);
  function* justify(asked: Axiom | undefined, given?: Subset): Task<Why> {
    const found = yield* explain(kb, asked && [asked], job.budget, { repairs: 0, known: given && [given] });
    const { verdict, reason, outOfTime, skipped } = found;
    const first = reasonsOf(found).at(0);
    const proved = first && (yield* proofOf(kb, asked, first.statements, english, job.budget));
    return { text, verdict, reason, outOfTime, skipped: skipped.length, first, proof: proved };
  }
  const result = yield* justify(question, known);
  if (result.verdict === 'entailed' || job.budget.spent) return result;
  job.partial(result);
  const found = yield* whyNot(kb, question, english, job.budget);
  if (!('model' in found)) return { ...result, ...found };
  const opposite = found.opposite && (yield* justify(found.opposite));
  return { ...result, whyNot: found, first: opposite?.first, proof: opposite?.proof };
}

/** The justifications found for the latest question, so that asking for more goes on from there. */
let latest: { readonly kb: KnowledgeBase; readonly key: string; readonly known: readonly Subset[] } | undefined;

/** `first` and more, up to `count`. Without a count, those that come quickly. */
export function* reasons(
  job: Job<Reasons>,
  text: string,
  question: Axiom | undefined,
  first: Reason,
  count?: number,
): Task<Reasons> {
  const kb = kbOf(text);
  const key = JSON.stringify([question, first]);
  const shown = (found: Explanation): Reasons => {
    latest = { kb, key, known: found.justifications };
    const { allJustifications, reason, outOfTime } = found;
    const others = reasonsOf(found).filter(({ statements }) => statements.join() !== first.statements.join());
    return { reasons: [first, ...others], allJustifications, ...(count && { reason, outOfTime }) };
  };
  const known = latest?.kb === kb && latest.key === key ? latest.known : first.minimal ? [first.statements] : [];
  const among = [...(yield* distinctAxioms(kb, question && [question], first.statements)).keys()];
  const budget = count ? job.budget : new Share(job.budget, GLANCE.seconds);
  const onFound = (soFar: Explanation): void => job.partial(shown(soFar));
  return shown(
    yield* explain(kb, question && [question], budget, {
      justifications: count ?? GLANCE.justifications,
      among,
      repairs: 0,
      known,
      onFound,
    }),
  );
}

/** `statements` are indices, joined by commas. */
const subsetOf = (statements: string): Subset => (statements ? statements.split(',').map(Number) : []);

export function proof(
  job: Job,
  text: string,
  question: Axiom | undefined,
  statements: string,
  labels: boolean,
): Task<Proof | undefined> {
  return proofOf(kbOf(text), question, subsetOf(statements), englishOf(text, labels), job.budget);
}

export function tableau(
  job: Job,
  text: string,
  question: Axiom | undefined,
  statements: string,
): Task<Derivation | undefined> {
  return tableauOf(kbOf(text), question, subsetOf(statements), job.budget);
}

function readTest(kb: KnowledgeBase, { text, must }: Beliefs['tests'][number]): Test | undefined {
  const { axiom, diagnostics } = parseAxiom(text, kb);
  return axiom && diagnostics.every(({ severity }) => severity !== 'error') ? { axiom, must } : undefined;
}

function optionsOf(text: string, { locks, trusted, released, tests: written }: Beliefs, older?: string): FixOptions {
  const { kb, files } = parse(text);
  const locked = new Set(locks);
  const trust = { main: files?.[0], trusted, released, older: older === undefined ? undefined : parse(older).kb };
  return {
    ...fixOptionsOf(kb, { ...trust, keep: ({ axiom }) => locked.size > 0 && locked.has(printAxiom(axiom, kb)) }),
    tests: written.flatMap((test) => readTest(kb, test) ?? []),
  };
}

export interface FixRequest {
  readonly question?: Axiom;
  readonly beliefs: Beliefs;
  readonly roots: readonly Weight[];
  readonly count: number;
  readonly asks: boolean;
  readonly labels: boolean;
}

export function* fixes(job: Job<Offers>, text: string, older: string | undefined, request: FixRequest): Task<Offers> {
  const { question, beliefs, roots, count, asks, labels } = request;
  const kb = kbOf(text);
  const english = englishOf(text, labels);
  const options = optionsOf(text, beliefs, older);
  const shown = ({ fixes: found, ...rest }: Fixes): Offers => ({
    ...rest,
    text,
    offers: found.map((fix) => ({
      ...fix,
      quotes: fix.statements.map((index) => quote(kb, index, english)),
      edits: editsOf(kb, fix),
    })),
    fresh: [...new Set(rest.justifications.flat())].filter((index) =>
      options.fresh?.has(axiomKey(kb.statements[index].axiom)),
    ),
  });
  const onFound = (soFar: Fixes): void => job.partial(shown(soFar));
  return shown(yield* findFixes(kb, question, job.budget, { ...options, roots, count, asks, onFound }));
}

export function* impact(job: Job, text: string, change: Change): Task<Impact> {
  const kb = kbOf(text);
  return yield* impactOf(kb, yield* classifier.classify(kb, job.budget), change, job.budget, classifier);
}

export function suggestions(
  job: Job<readonly Suggestion[]>,
  text: string,
  question: Axiom,
  found: WhyNot,
  labels: boolean,
): Task<Suggestion[]> {
  return suggestionsFor(kbOf(text), question, found, englishOf(text, labels), job.budget, job.partial);
}

/** In their order. One that cannot be read has no result. */
export function* tests(job: Job, text: string, written: Beliefs['tests']): Task<(TestResult | undefined)[]> {
  const kb = kbOf(text);
  const results: (TestResult | undefined)[] = [];
  for (const test of written.map((each) => readTest(kb, each)))
    results.push(test && (yield* checkTests(kb, [test], job.budget))[0]);
  return results;
}

export interface ReportRequest {
  /** Without it, the report is on all that is wrong. */
  readonly question?: Axiom;
  readonly format: 'markdown' | 'html';
  readonly name: string;
  readonly beliefs: Beliefs;
  readonly labels: boolean;
}

export function* report(job: Job, text: string, older: string | undefined, request: ReportRequest): Task<string> {
  const { question, format, name, beliefs, labels } = request;
  const kb = kbOf(text);
  const english = englishOf(text, labels);
  const diagnosis = yield* diagnose(kb, english, job.budget, { ...optionsOf(text, beliefs, older), question });
  return reportOn(kb, diagnosis, english, { format, name }) ?? '';
}
