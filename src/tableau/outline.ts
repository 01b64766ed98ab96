import type { Clause, ClauseSet, Element, Literal } from '../clauses/clause.ts';
import type { Step as ClauseStep, Derivation } from '../clauses/derivation.ts';

/** A line's number. A tableau may have more lines than a `number` can count. */
export type LineNumber = number | bigint;

type Widened<Key, Value> = Key extends 'clause' | 'premise'
  ? LineNumber
  : Key extends 'premises' | 'equalities'
    ? readonly LineNumber[]
    : Key extends 'instance'
      ? { readonly clause: LineNumber; readonly tau: readonly number[] } | undefined
      : Value;
type Widen<Each> = { readonly [Key in keyof Each]: Widened<Key, Each[Key]> };

/** A step of any of the three calculi. */
export type AnyStep =
  | Widen<ClauseStep>
  | {
      readonly rule: 'γ';
      readonly clause: LineNumber;
      readonly tau: readonly number[];
      readonly literals: readonly Literal[];
    }
  | {
      readonly rule: 'E';
      readonly clause: LineNumber;
      readonly premises: readonly LineNumber[];
      readonly conclusion: Literal;
    };

/** Of a subtree. */
export interface Totals {
  readonly open: bigint;
  readonly closed: bigint;
  readonly unexplored: bigint;
  readonly steps: bigint;
}

/** The steps from one fork to the next, or to the end of a branch. */
export interface Segment<Step = AnyStep> {
  readonly parent?: Segment<Step>;
  /** How many steps come before its first. */
  readonly start: bigint;
  /** The line that its first step writes. */
  readonly firstLine: bigint;
  readonly steps: readonly Step[];
  readonly totals: Totals;
  children(): readonly Segment<Step>[];
}

/** A tableau of either strategy, as the pictures read it. Each step writes one line, or ends a branch. */
export interface Outline {
  readonly clauseSet: ClauseSet;
  readonly elements: readonly Element[];
  readonly trunk: readonly Clause[];
  readonly root: Segment;
}

export const endsBranch = ({ rule }: AnyStep): boolean =>
  rule === 'close' || rule === 'complete' || rule === 'unexplored';

/** Puts the segments of a tableau together, depth first and left first. */
export class Segments<Step> {
  private readonly below = new Map<Segment<Step>, Segment<Step>[]>();
  private made = 0;
  private steps: Step[] = [];

  /** The steps that follow are its own. */
  begin(firstLine: number, parent?: Segment<Step>): Segment<Step> {
    const below: Segment<Step>[] = [];
    const totals = { open: 0n, closed: 0n, unexplored: 0n, steps: 0n };
    this.steps = [];
    const { steps, made } = this;
    const segment = { parent, start: BigInt(made), firstLine: BigInt(firstLine), steps, totals, children: () => below };
    if (parent) this.below.get(parent)?.push(segment);
    this.below.set(segment, below);
    return segment;
  }

  add(step: Step): void {
    this.steps.push(step);
    this.made++;
  }

  /** Adds up the totals. */
  finish(ruleOf: (step: Step) => string): void {
    for (const [{ steps, totals }, below] of [...this.below].reverse()) {
      const end = steps.length > 0 && ruleOf(steps[steps.length - 1]);
      const sum = (key: keyof Totals, own: number | boolean): bigint =>
        below.reduce((total, child) => total + child.totals[key], BigInt(own));
      Object.assign(totals, {
        open: sum('open', end === 'complete'),
        closed: sum('closed', end === 'close'),
        unexplored: sum('unexplored', end === 'unexplored'),
        steps: sum('steps', steps.length),
      });
    }
  }
}

/** Cuts a derivation's list of steps at its forks. */
export function outlineOfDerivation({ clauseSet, elements, trunk, steps }: Derivation): Outline {
  const segments = new Segments<AnyStep>();
  const forks: Segment[] = [];
  let line = trunk.length + 1;
  const root = segments.begin(line);
  let current = root;
  for (const step of steps) {
    if ((step.rule === 'PB' && step.side === 'left') || (step.rule === 'suppose' && step.index === 0)) {
      forks.push(current);
      current = segments.begin(line, current);
    } else if (step.rule === 'PB' || step.rule === 'lemma') current = segments.begin(line, forks.pop());
    segments.add(step);
    if (!endsBranch(step)) line++;
  }
  segments.finish(({ rule }) => rule);
  return { clauseSet, elements, trunk, root };
}
