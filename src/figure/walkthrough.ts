import type { Derivation } from '../clauses/derivation.ts';
import type { NotationOptions } from '../clauses/notation.ts';
import type { TranslatedQuery } from '../clauses/query.ts';
import { grouped } from '../logic/counting.ts';
import type { Budget, Task } from '../logic/task.ts';
import { type Outline, outlineOfDerivation, type Segment, type Totals } from '../tableau/outline.ts';
import { stepOfSegment } from './boxes.ts';
import { type Caption, spoken } from './caption.ts';
import { ClauseCommentary } from './clause-commentary.ts';
import type { BranchModel, Commentary, Described } from './commentary.ts';
import type { Decision, Found } from './decisions.ts';
import type { GraphView } from './graph-layout.ts';
import type { Slide } from './latex.ts';
import { pathTo, segmentOf } from './outline.ts';
import type { Box, Listed } from './picture.ts';
import { branchNumber, type Goal, lastStepOf, leafNumbered, nextStep, segmentsFrom } from './seek.ts';

export type { BranchModel } from './commentary.ts';

export interface Position {
  readonly step: bigint;
  /** On a step that completes a branch: how far its decision tree has grown. */
  readonly match?: number;
  /** On step 0: the line of the trunk to speak of. */
  readonly line?: bigint;
}

export interface Overview extends Totals {
  readonly root: Box;
  /** The last step, or the last before those that only say what was not explored. */
  readonly result: bigint;
  /** The step that settles the question: the end of the first complete branch, or else the last step. */
  readonly deciding: bigint;
  /** The rule of each step, if they are few. */
  readonly rules?: readonly string[];
}

/** All that changes from one position to the next. */
export interface Frame extends Position {
  readonly match: number;
  /** The boxes of the current branch, from the root. */
  readonly path: readonly Box['id'][];
  /** The number of the current branch, from the left. */
  readonly branch: bigint;
  readonly caption: Caption;
  /** The lines to light up. */
  readonly lit: readonly bigint[];
  readonly decision?: Decision;
}

const MOST_RULES = 80n;

const clamp = (value: bigint, most: bigint): bigint => (value < 0n ? 0n : value > most ? most : value);

/** Shows a tableau step by step. Everything it returns is plain data, and only as large as what was asked for. */
export class Walkthrough {
  private readonly commentary: Commentary;
  /** The segment that was asked for last. Most questions are about it or its neighbours. */
  private near: Segment<unknown>;

  constructor(tableau: Outline | Commentary, options: NotationOptions = {}, query?: TranslatedQuery) {
    this.commentary = 'clauseSet' in tableau ? new ClauseCommentary(tableau, options, query) : tableau;
    this.near = tableau.root;
  }

  overview(): Overview {
    const { root } = this.commentary;
    const { open, closed, unexplored, steps } = root.totals;
    const end = (pick: (children: readonly Segment<unknown>[]) => Segment<unknown> | undefined): bigint => {
      let last = root;
      for (let next = pick(root.children()); next; next = pick(last.children())) last = next;
      return lastStepOf(last);
    };
    const result = open > 0n ? end((all) => all.findLast(({ totals }) => totals.open + totals.closed > 0n)) : steps;
    const deciding = open > 0n ? end((all) => all.find(({ totals }) => totals.open > 0n)) : steps;
    const rule = (_: unknown, i: number): string => this.describe(BigInt(i + 1)).caption.rule;
    const rules = steps <= MOST_RULES ? Array.from({ length: Number(steps) }, rule) : undefined;
    return { open, closed, unexplored, steps, root: this.commentary.box(root), result, deciding, rules };
  }

  /** The boxes below each of these. */
  children(ids: readonly Box['id'][]): Box[][] {
    return ids.map((id) =>
      this.locate(BigInt(id))
        .children()
        .map((child) => this.commentary.box(child)),
    );
  }

  /** A position beyond the end counts as the end. */
  frame(position: Position): Frame {
    const { root, decisions } = this.commentary;
    const step = clamp(position.step, root.totals.steps);
    const line = step === 0n ? position.line : undefined;
    const segment = this.locate(step);
    const { caption: words, lit } = this.describe(step, line);
    const segments = pathTo(segment);
    const branch = branchNumber(segments);
    const completes = step > 0n && step === lastStepOf(segment) && this.commentary.is('open', segment.steps.at(-1));
    const title = completes && segment.parent ? `and complete: the end of branch ${grouped(branch)}` : words.title;
    const path = segments.map((each) => String(stepOfSegment(each)));
    const frame = { step, line, match: 0, path, branch, caption: { ...words, title }, lit };
    if (!completes || !decisions) return frame;
    const decision = decisions.decision(segment);
    const match = Math.min(position.match ?? 0, decision.size - 1);
    if (match === 0) return { ...frame, decision };
    const matching = decisions.caption(segment, match);
    return { ...frame, decision, match, caption: matching, lit: matching.premises.flatMap(({ line }) => line ?? []) };
  }

  *seek(from: bigint, goal: Goal, budget?: Budget): Task<Position | undefined> {
    const { commentary } = this;
    const { root, decisions } = commentary;
    if (goal.kind === 'step') return { step: goal.number };
    if (goal.kind === 'branch') return { step: lastStepOf(leafNumbered(root, goal.number)) };
    if (goal.kind === 'answer') return decisions && (yield* decisions.find(goal.answer, budget));
    const wanted = ({ totals }: Segment<unknown>): boolean =>
      (goal.kind !== 'open' || totals.open > 0n) && (goal.kind !== 'clash' || totals.closed > 0n);
    const test = (step: unknown, segment: Segment<unknown>): boolean =>
      goal.kind === 'use'
        ? commentary.uses(goal.statement, step, segment)
        : commentary.is(goal.kind as 'PB' | 'clash' | 'open', step);
    const step = yield* nextStep(root, from, wanted, test, budget);
    return step === undefined ? undefined : { step };
  }

  firstMatches(): Found[] | undefined {
    return this.commentary.decisions?.firstMatches();
  }

  /** A closed branch has none. */
  model({ step }: Position): BranchModel | undefined {
    return this.commentary.model(this.locate(step), step);
  }

  /** Only the DL completion rules have one. */
  graph({ step }: Position): GraphView | undefined {
    return this.commentary.graph?.(this.locate(step), step);
  }

  /** Every box that has appeared by a step. */
  boxesUpTo(step: bigint): Listed[] {
    const places = new Map<bigint | undefined, number>();
    const isReached = (segment: Segment<unknown>): boolean => stepOfSegment(segment) <= step;
    return Array.from(segmentsFrom(this.commentary.root, 0n, isReached), (segment, i) => {
      places.set(stepOfSegment(segment), i);
      const parent = places.get(segment.parent && stepOfSegment(segment.parent)) ?? -1;
      return { box: this.commentary.box(segment), parent };
    });
  }

  /** Captions for steps of the tableau; or, with `completion`, for those of that step's decision tree. */
  slides(steps: readonly bigint[], completion?: bigint): Slide[] {
    return steps.map((step) => {
      if (completion === undefined) {
        const { caption, lit } = this.describe(step);
        return { step, text: spoken(caption), premises: lit };
      }
      return { step, text: spoken(this.frame({ step: completion, match: Number(step) }).caption), premises: [] };
    });
  }

  private describe(step: bigint, line?: bigint): Described {
    return this.commentary.describe(this.locate(step), step, line);
  }

  private locate(step: bigint): Segment<unknown> {
    let from = this.near;
    while (from.parent && (step <= from.start || step > from.start + from.totals.steps)) from = from.parent;
    this.near = segmentOf(from, step);
    return this.near;
  }
}

export const walkThrough = (derivation: Derivation, options?: NotationOptions): Walkthrough =>
  new Walkthrough(outlineOfDerivation(derivation), options);
