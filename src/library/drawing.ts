import { Beyond, type Problem } from '../calculi/calculus.ts';
import { explore } from '../calculi/play/search.ts';
import { check, type Standing } from '../calculi/play/tableau.ts';
import { setUp } from '../calculi/set-up.ts';
import { CALCULI, type CalculusName, type Settings } from '../calculi/settings.ts';
import type { ClauseSet } from '../clauses/clause.ts';
import { whyDomainGrows } from '../clauses/domain.ts';
import { theta } from '../clauses/theta.ts';
import { graphToSvg, graphToText, graphToTikz } from '../figure/graph-export.ts';
import { drawTableau, type Format, type NotationOptions, TooLarge } from '../figure/index.ts';
import { branchesOf } from '../figure/outline.ts';
import { PlayedCommentary } from '../figure/played.ts';
import { Walkthrough } from '../figure/walkthrough.ts';
import { closeOverAnonymous } from '../logic/anonymous.ts';
import { doubtAbout } from '../logic/doubt.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { Budget, type Task } from '../logic/task.ts';
import { decide } from '../reasoner/decide.ts';
import { type Outline, outlineOfDerivation } from '../tableau/outline.ts';
import type { Calculus as PaperCalculus } from '../tableau/paper/branch.ts';
import { Unworkable } from '../tableau/paper/literals.ts';
import { paperTableau } from '../tableau/paper/tree.ts';
import { type QuestionOptions, readClaim } from './questions.ts';

export interface DrawingOptions extends NotationOptions, QuestionOptions, Omit<Settings, 'completion'> {
  readonly format?: Format;
  readonly calculus?: CalculusName | PaperCalculus;
  /**
   * For KEγ. Unless told: `paper` if it applies and its tree fits the format; else `plain`, which is for a blackboard,
   * if the input needs witnesses and is small; else `fast`. KE and FO-KE have only `paper`, and the others only `plain`.
   */
  readonly strategy?: Strategy;
  /** A statement whose negation joins the trunk. It follows if the tableau closes. */
  readonly axiom?: string;
  /** With `dl`: draw the completion graph of the branch that decides, in place of the tree. */
  readonly graph?: boolean;
}

type Strategy = 'paper' | 'plain' | 'fast';

export interface Drawing {
  readonly strategy: Strategy;
  /** Absent if there is no tableau that the format can hold. */
  readonly text?: string;
  /** `open` if some branch is complete. */
  readonly ends: Standing['ends'];
  /** The formula lines, the trunk's included. Absent if there is no tableau. */
  readonly lines?: number;
  /** Of `dl`, `smullyan` and `ke-classic`: "ALC", "SHIQ", "propositional logic". */
  readonly logic?: string;
  /** False if there is no text, or the search did not end, or an open branch proves nothing. */
  readonly complete: boolean;
  /** Sentences that say why that is, or why `fast` was taken. */
  readonly remarks: readonly string[];
}

/** A `paper` tree that takes longer than this to count is too large to draw. */
const COUNTING_SECONDS = 3;

/** Why these options do not go together, if they do not. */
export function conflictIn({
  calculus = 'ke-gamma',
  strategy,
  graph,
  format,
  blocking,
  unfolding,
  signed,
}: DrawingOptions): string | undefined {
  const isPlain = Object.hasOwn(CALCULI, calculus);
  if (!isPlain && strategy && strategy !== 'paper') return 'KE and FO-KE have the paper strategy only';
  if (isPlain && calculus !== 'ke-gamma' && strategy && strategy !== 'plain')
    return `${calculus} has the plain strategy only`;
  if (calculus !== 'dl' && (graph || blocking || unfolding === false))
    return 'the graph, blocking and unfolding belong to the calculus dl';
  if (signed && calculus !== 'smullyan' && calculus !== 'ke-classic')
    return 'only smullyan and ke-classic can be signed';
  return graph && format === 'beamer' ? 'the graph is drawn as text, svg or latex' : undefined;
}

/** The tableau of a knowledge base, as the contents of a file. */
export function* draw(whole: KnowledgeBase, asked: DrawingOptions, budget: Budget): Task<Drawing> {
  const { calculus = 'ke-gamma', axiom } = asked;
  const isOnlyPaper = calculus === 'ke' || calculus === 'fo-ke';
  const strategy = isOnlyPaper ? 'paper' : asked.strategy;
  const conflict = conflictIn({ ...asked, strategy });
  if (conflict) throw new RangeError(conflict);
  const claim = axiom === undefined ? undefined : readClaim(axiom, whole, asked);
  const { kb } = claim ?? { kb: whole };
  const problem = { kb, question: claim?.axiom };
  const options: DrawingOptions = { ...asked, trunk: asked.trunk ?? (problem.question && 'named') };
  if (!isOnlyPaper && (calculus !== 'ke-gamma' || strategy === 'plain'))
    return yield* drawPlain(calculus, problem, options, budget);

  const [closed] = problem.question ? closeOverAnonymous([problem.question], kb.signature) : [];
  const translated = theta(kb, { negated: closed?.axiom });
  const clauseSet =
    closed?.exact === false
      ? { ...translated, caveat: 'the question has an anonymous individual inside a term' }
      : translated;
  const remarks: string[] = [];
  if (!strategy && whyDomainGrows(clauseSet)) {
    const plain = yield* drawPlain(
      'ke-gamma',
      problem,
      options,
      new Budget(Math.min(COUNTING_SECONDS, budget.seconds / 2)),
    );
    if (plain.text !== undefined && plain.ends !== 'unfinished') return plain;
  }
  if (strategy !== 'fast') {
    try {
      const allowed = strategy ? budget : new Budget(Math.min(COUNTING_SECONDS, budget.seconds / 2));
      const outline = yield* paperTableau(clauseSet, calculus as PaperCalculus, allowed);
      if (!outline) throw new TooLarge(`The tree is too large to count within ${allowed.seconds} s.`);
      const text = drawTableau(outline, options.format ?? 'text', options);
      const doubt = outline.root.totals.open > 0n && doubtAbout(clauseSet);
      return {
        strategy: 'paper',
        text,
        ...sizeOf(outline),
        complete: !doubt,
        remarks: doubt ? [provesNothing(doubt)] : [],
      };
    } catch (error) {
      remarks.push(obstacleOf(error));
    }
    if (strategy) return { strategy, ends: 'unfinished', complete: false, remarks };
    remarks.push('So the fast strategy was taken in place of the paper strategy.');
  }
  const fast = yield* drawFast(clauseSet, closed?.axiom, options, budget);
  return { ...fast, remarks: [...remarks, ...fast.remarks] };
}

const provesNothing = (doubt: string): string => `An open branch proves nothing, because ${doubt}.`;

function sizeOf({ root: { totals }, trunk }: Outline): Pick<Drawing, 'ends' | 'lines'> {
  const ends = totals.open > 0n ? 'open' : totals.unexplored > 0n ? 'unfinished' : 'closed';
  return { ends, lines: trunk.length + Number(totals.steps - branchesOf(totals)) };
}

function* drawFast(
  clauseSet: ClauseSet,
  question: Problem['question'],
  options: DrawingOptions,
  budget: Budget,
): Task<Drawing> {
  const { verdict, reason, derivation } = yield* decide(
    clauseSet,
    { open: 'open', closed: 'closed' },
    budget,
    question,
  );
  const remarks = verdict === 'unknown' ? [`The verdict is unknown, because ${reason}.`] : [];
  const outline = outlineOfDerivation(derivation({ trimmed: true }));
  const drawing = { strategy: 'fast', ...sizeOf(outline), remarks } as const;
  try {
    return {
      ...drawing,
      text: drawTableau(outline, options.format ?? 'text', options),
      complete: verdict !== 'unknown',
    };
  } catch (error) {
    return { ...drawing, complete: false, remarks: [...remarks, obstacleOf(error)] };
  }
}

function* drawPlain(name: CalculusName, problem: Problem, options: DrawingOptions, budget: Budget): Task<Drawing> {
  let drawing: Drawing = { strategy: 'plain', ends: 'unfinished', complete: false, remarks: [] };
  try {
    const calculus = setUp(name, problem, options, options);
    const { tableau, ends, lines, reason } = yield* explore(calculus, budget);
    const fault = check(tableau);
    if (fault) throw new Error(`the checker rejected the tableau: ${fault}`);
    const doubt = ends === 'open' && calculus.doubt;
    const remarks = reason
      ? [`The tableau is unfinished, because ${reason}. Only its beginning is drawn.`]
      : doubt
        ? [provesNothing(doubt)]
        : [];
    drawing = { ...drawing, ends, lines, logic: calculus.logic, remarks };
    const commentary = new PlayedCommentary(tableau, options);
    const { format = 'text', graph } = options;
    return {
      ...drawing,
      text: graph ? drawGraph(new Walkthrough(commentary), format) : drawTableau(commentary, format),
      complete: remarks.length === 0,
    };
  } catch (error) {
    const advice = error instanceof Beyond && name !== 'ke-gamma' ? ['The calculus ke-gamma takes any input.'] : [];
    return { ...drawing, remarks: [...drawing.remarks, obstacleOf(error), ...advice] };
  }
}

function drawGraph(walkthrough: Walkthrough, format: Format): string | undefined {
  const view = walkthrough.graph({ step: walkthrough.overview().deciding });
  return view && (format === 'text' ? graphToText : format === 'svg' ? graphToSvg : graphToTikz)(view);
}

function obstacleOf(error: unknown): string {
  if (error instanceof TooLarge || error instanceof Beyond) return error.message;
  if (error instanceof Unworkable) return `The paper strategy does not apply, because ${error.message}.`;
  throw error;
}
