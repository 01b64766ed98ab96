/**
 * A calculus is a value: its trunk, its rules, the inferences that a branch allows, and a default order among them.
 * Everything else (Explore, Practise, hints, Drill, records, captions, exports) is written once, over these types.
 *
 * Invariant: whatever `next` proposes is among `candidates`, with no objection. So Practise accepts what Explore shows.
 */
import type { Element, Predicate } from '../clauses/clause.ts';
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Model } from '../logic/model.ts';
import type { Proof } from '../proof/textbook/proof.ts';
import type { CompletionGraph } from './graph.ts';
import type { CalculusName } from './settings.ts';

/** Is the knowledge base consistent? Or, with a question: does that follow from it? */
export interface Problem {
  readonly kb: KnowledgeBase;
  readonly question?: Axiom;
}

export interface Line<F = unknown> {
  readonly formula: F;
  /** Spells the formula, whatever the notation. Stored moves cite lines by it, since their numbers shift. */
  readonly key: string;
  /** What wrote it. A line of the trunk has none. */
  readonly by?: Inference<F>;
}

export interface Given<F = unknown> extends Line<F> {
  /** An `axiom` holds of every element, and is numbered apart: T1, T2, … */
  readonly kind: 'axiom' | 'given' | 'question';
  /** Its index among the statements, unless it comes from the question. */
  readonly statement?: number;
  /** It is not the statement as typed, but a translation of it or of a part of it. */
  readonly translated?: boolean;
}

/** The two claims that end a branch, and the remark that an element is blocked. Each calculus spells them so. */
export const CLOSE = 'close';
export const COMPLETE = 'complete';
export const BLOCK = 'block';

/** One application of a rule. */
export interface Inference<F = unknown> {
  readonly rule: string;
  /** The main premise first. */
  readonly premises: readonly Line<F>[];
  /** What the premises leave open: the τ of Eγ, the constant of γ, the new names of ∃. */
  readonly terms?: readonly string[];
  /** The lines that brought in its witnesses, where no premise does. They are not cited, but trimming keeps them. */
  readonly rests?: readonly Line<F>[];
  /** Of a rule that rewrites several lines at once: the premise that each conclusion comes from. */
  readonly origins?: readonly Line<F>[];
  /** What it writes on each branch below. One case extends the branch, several fork it, and none ends it. */
  readonly cases: readonly (readonly F[])[];
}

/** An inference of a divisible rule, with only some of its conclusions. */
export function partOf<Whole extends Inference>(whole: Whole, isKept: (conclusion: number) => boolean): Whole {
  const keep = <Item>(items: readonly Item[]): Item[] => items.filter((_, i) => isKept(i));
  const origins = whole.origins && keep(whole.origins);
  const premises = whole.premises.filter((line) => !whole.origins?.includes(line) || origins?.includes(line));
  return { ...whole, premises, origins, cases: [keep(whole.cases[0])] };
}

/** Words that cite lines, whose numbers are known only once the whole tree is. */
export type Phrase = readonly (string | Line | readonly Line[])[];

export const say = (texts: TemplateStringsArray, ...parts: (Phrase[number] | number)[]): Phrase =>
  texts.flatMap((text, i) => {
    const part = parts[i] ?? '';
    return [text, typeof part === 'number' ? String(part) : part];
  });

/** Why a move is not legal. `why` sorts mistakes into kinds; `undecided` is no mistake, but a limit of ours. */
export interface Objection {
  readonly why: string;
  readonly words: Phrase;
}

/** Whether a student should be marked wrong for it. A limit of ours is no mistake, and nor is repeating a line. */
export const isMistake = ({ why }: Objection): boolean => why !== 'undecided' && why !== 'nothing-new';

/** An inference that a student might make. Without an objection it is legal, though it need not be useful. */
export interface Candidate<F = unknown> extends Inference<F> {
  readonly objection?: Objection;
}

export interface Rule {
  readonly name: string;
  /** The rule as a book prints it. */
  readonly schema: { readonly above: readonly string[]; readonly below: readonly string[]; readonly proviso?: string };
  /** Completes "The … rule needs …". */
  readonly needs: string;
  /** The vaguest hint that leads to it. */
  readonly hint: string;
  /** Its conclusions may be written one at a time. */
  readonly divisible?: boolean;
}

/** A choice that is the student's: an element for a variable, say. The chosen values are an inference's `terms`. */
export interface Blank {
  readonly name: string;
  readonly options: readonly { readonly value: string; readonly text: string }[];
}

/** One of the calculus's orders, and how many generations of witnesses it may make. */
export interface Strategy {
  readonly order: number;
  readonly depth: number;
}

/** A branch that is not complete, but on which the strategy has no move. */
export interface Stuck {
  /** Completes "…, because". */
  readonly reason: string;
  readonly tooDeep?: boolean;
}

export interface Explanation {
  /** Stands in place of the premises and conclusions: "L(y) ⊆ L(x)". */
  readonly display?: string;
  readonly why: Phrase;
  /** Lines that matter to it, beside its premises. */
  readonly about?: readonly Line[];
}

/** What a branch spells out. `elements` and `predicates` name the elements that nobody named. */
export interface Interpretation {
  readonly model: Model;
  readonly elements: readonly Element[];
  readonly predicates: readonly Predicate[];
  /** How blocked elements were dealt with. */
  readonly remark?: string;
  /** The model is infinite, and this is only the beginning of its unravelling. */
  readonly unravelled?: boolean;
}

/** The lines from the root to a leaf, as the rules read them. */
export interface Branch<F = unknown> {
  /** The default order. */
  next(strategy: Strategy): Inference<F> | Stuck;
  /** How many formulae `next` had to weigh, beside the lines. */
  readonly weighed?: number;
  /** What can be tried with these lines among the premises, the two claims included. */
  candidates(chosen: readonly Line<F>[], terms?: readonly string[]): Candidate<F>[];
  /** `terms` are the choices so far, on which later blanks may depend. */
  blanks(chosen: readonly Line<F>[], terms: readonly string[]): Blank[];
  /** Misapplied rules, of the kinds that students make. */
  mistakes(next: Inference<F>): Candidate<F>[];
  /** Of an inference that is made on this branch. */
  explain(inference: Inference<F>): Explanation;
  /** Witnesses are named in the order in which the branch meets them. */
  show(formula: F): string;
  /** Blocked elements are dealt with only if the branch is `complete`. */
  interpretation(complete: boolean): Interpretation;
  graph?(): CompletionGraph;
}

/** A calculus, set up on one knowledge base and question. */
export interface Calculus<F = unknown> extends Problem {
  readonly name: CalculusName;
  /** "ALC", "SHIQ", "propositional logic". */
  readonly logic?: string;
  /** Those that this input can need, under these settings. */
  readonly rules: readonly Rule[];
  readonly trunk: readonly Given<F>[];
  /** A sentence on what the trunk is. */
  readonly opening: string;
  /** Why a complete branch would prove nothing, if it would not. Completes "…, because". */
  readonly doubt?: string;
  /** How many orders it has. All are tried, and the smallest tableau is shown. */
  readonly orders: number;
  /** The depths to try, in turn. */
  readonly depths: readonly number[];
  /** Every branch ends, and a tableau is not finished until each has. Otherwise one complete branch is enough. */
  readonly exhaustive?: boolean;
  key(formula: F): string;
  branch(lines: readonly Line<F>[]): Branch<F>;
  /** What the independent checker finds wrong with the steps and claims of a tableau. */
  check(proof: Proof<F>): string | undefined;
}

/** Input that a calculus has no rules for. The message is one sentence, and names the axiom. */
export class Beyond extends Error {
  constructor(
    message: string,
    readonly statement?: number,
  ) {
    super(message);
  }
}
