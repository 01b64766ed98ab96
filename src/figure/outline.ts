import { type Clause, type Literal, QUESTION } from '../clauses/clause.ts';
import type { AnyStep, LineNumber, Segment, Totals } from '../tableau/outline.ts';

export const branchesOf = ({ open, closed, unexplored }: Totals): bigint => open + closed + unexplored;

/** The segment that holds a step, counted from 1. Step 0, the trunk, is in the root. */
export function segmentOf<Step>(root: Segment<Step>, step: bigint): Segment<Step> {
  let segment = root;
  while (step > segment.start + BigInt(segment.steps.length)) {
    const child = segment.children().findLast(({ start }) => start < step);
    if (!child) break;
    segment = child;
  }
  return segment;
}

/** From the root down to a segment. */
export function pathTo<Step>(segment: Segment<Step>): Segment<Step>[] {
  const path: Segment<Step>[] = [];
  for (let at: Segment<Step> | undefined = segment; at; at = at.parent) path.push(at);
  return path.reverse();
}

/** What a step writes. */
export function literalsOf(step: AnyStep): readonly Literal[] {
  return 'conclusion' in step ? [step.conclusion] : 'literals' in step ? step.literals : [];
}

/** The lines that a step rests on, the clause first. */
export function premisesOf(step: AnyStep): bigint[] {
  const clause = 'clause' in step ? step.clause : 'premise' in step ? step.premise : undefined;
  const main = step.rule === 'PB' ? step.instance?.clause : clause;
  const lines = [main ?? [], 'premises' in step ? step.premises : [], 'equalities' in step ? step.equalities : []];
  return [...new Set(lines.flat().map(BigInt))];
}

/** The lines of one branch. */
export class BranchLines {
  readonly path: readonly Segment[];

  constructor(
    private readonly trunk: readonly Clause[],
    end: Segment,
  ) {
    this.path = pathTo(end);
  }

  /** The step that wrote a line below the trunk. */
  stepAt(line: LineNumber): AnyStep | undefined {
    const segment = this.path.findLast(({ firstLine }) => firstLine <= line);
    return segment?.steps[Number(BigInt(line) - segment.firstLine)];
  }

  clauseAt(line: LineNumber): Clause {
    const step = this.stepAt(line);
    return step ? { variables: [], literals: literalsOf(step), statement: QUESTION } : this.trunk[Number(line) - 1];
  }

  /** The statement behind the clause that a step uses, if it has one; or `QUESTION`. */
  statementOf(step: AnyStep): number | undefined {
    if (step.rule === 'close' || step.rule === 'values') return undefined;
    const [line] = premisesOf(step);
    if (line === undefined) return undefined;
    const earlier = this.stepAt(line);
    if (!earlier) return this.trunk[Number(line) - 1].statement;
    return earlier.rule === 'γ' || step.rule === 'δ' ? this.statementOf(earlier) : undefined;
  }

  /** The ground literals on the branch once `step` is made, each with its line. */
  literalsAt(step: bigint): { readonly literal: Literal; readonly line: bigint }[] {
    const given = this.trunk.flatMap(({ variables, literals }, i) =>
      variables.length === 0 && literals.length === 1 ? [{ literal: literals[0], line: BigInt(i + 1) }] : [],
    );
    const derived = this.path.flatMap(({ start, firstLine, steps }) =>
      steps.slice(0, Number(step - start)).flatMap((each, i) => {
        const literals = literalsOf(each);
        return literals.length === 1 && each.rule !== 'γ'
          ? [{ literal: literals[0], line: firstLine + BigInt(i) }]
          : [];
      }),
    );
    return given.concat(derived);
  }
}
