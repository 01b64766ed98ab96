/**
 * A tableau that is written line by line, depth first and left first, as on paper. Each line is matched with what its
 * rule gives from the cited lines, and then played like any other move.
 */

import { BLOCK, type Calculus, type Candidate, CLOSE, COMPLETE, type Line } from '../../calculi/calculus.ts';
import { type Move, moveOf, play, type Refusal } from '../../calculi/play/moves.ts';
import { rowsOf } from '../../calculi/play/numbering.ts';
import { branchOf, type Leaf, stepsOf, type Tableau, trunkOf } from '../../calculi/play/tableau.ts';
import type { Task } from '../../logic/task.ts';
import type { Row } from '../posed.ts';
import { NewNames } from './new-names.ts';

export interface Reading {
  /** After the last line that holds. */
  readonly tableau: Tableau;
  readonly fault?: Refusal & { readonly row: number };
  /** The elements of the branch in hand that the student and the tree call differently. */
  readonly renamed?: readonly (readonly [theirs: string, ours: string])[];
}

const MOST_CHOICES = 300;

/** Whether a row takes a number. The claims and the remark on blocking do not. */
export const isNumbered = ({ rule }: Row): boolean => ![CLOSE, COMPLETE, BLOCK].includes(rule);
export const isBlank = ({ text, rule, premises }: Row): boolean => `${text}${rule}${premises}`.trim() === '';

/** A student does not cite the τ of Eγ or the constant of γ, so each is tried. */
function* candidatesOf(tableau: Tableau, leaf: Leaf, cited: readonly Line[]): Generator<Candidate> {
  const branch = branchOf(tableau, leaf);
  const choices: string[][] = [[]];
  for (const terms of choices) {
    const blanks = branch.blanks(cited, terms);
    const options = blanks[terms.length]?.options ?? [];
    if (options.length === 0) yield* branch.candidates(cited, blanks.length > 0 ? terms : undefined);
    for (const { value } of options) if (choices.length < MOST_CHOICES) choices.push([...terms, value]);
  }
}

class RowReader {
  tableau: Tableau;
  private readonly numbered = new Map<string, Line>();
  /** The trunk, and the lines that the student has written. A move may put more on the tree, which must come next. */
  private readonly seen = new Set<Line>();
  private readonly names: NewNames;
  private count = 0;

  constructor(private readonly calculus: Calculus) {
    this.tableau = trunkOf(calculus);
    this.names = new NewNames(calculus);
    for (const [line, { number }] of rowsOf(this.tableau)) this.note(line, number);
    this.count = calculus.trunk.filter(({ kind }) => kind !== 'axiom').length;
  }

  private note(line: Line, number: string): void {
    this.numbered.set(number, line);
    this.seen.add(line);
  }

  private get leaf(): Leaf | undefined {
    return this.tableau.leaves.find(({ end }) => !end);
  }

  private awaited({ lines }: Leaf): Line[] {
    return lines.filter((line) => !this.seen.has(line) && line.by?.rule !== BLOCK);
  }

  read(row: Row): Refusal | undefined {
    const { leaf } = this;
    if (!leaf) return { why: 'branch-ended', text: 'Every branch has ended before this line.' };
    if (!row.rule) return { why: 'no-rule', text: 'This line cites no rule.' };
    const numbers = row.premises.toUpperCase().match(/T?\d+/g) ?? [];
    const absent = numbers.find((number) => !leaf.lines.includes(this.numbered.get(number) as Line));
    if (absent) return { why: 'not-on-branch', text: `Line ${absent} is not above this one on its branch.` };
    const cited = leaf.lines.filter((line) => numbers.some((number) => this.numbered.get(number) === line));
    const [awaited] = this.awaited(leaf);
    if (awaited && (awaited.by?.rule !== row.rule || !this.takeAwaited(row, leaf)))
      return {
        why: 'case-missing',
        text: `The ${awaited.by?.rule} step above has a further ${awaited.by?.cases.length === 1 ? 'conclusion' : 'case'}, which comes here.`,
      };
    if (awaited) return undefined;

    const { tableau, refusal } = play(this.tableau, this.moveFor(row, leaf, cited));
    if (!tableau)
      return {
        ...refusal,
        text: refusal.text + (refusal.why === 'wrong-conclusion' ? this.adviceOnNames(row, leaf, cited) : ''),
      };
    this.tableau = tableau;
    if (isNumbered(row)) this.takeAwaited(row, this.leaf as Leaf);
    return undefined;
  }

  private takeAwaited({ text }: Row, leaf: Leaf): boolean {
    const branch = branchOf(this.tableau, leaf);
    for (const line of this.awaited(leaf)) {
      const renaming = this.names.match(text, branch.show(line.formula), leaf);
      if (!renaming) continue;
      this.names.introduce(line, renaming);
      this.note(line, `${++this.count}`);
      return true;
    }
    return false;
  }

  /** The move that the row means: a legal one if there is one, and otherwise one whose refusal says most. */
  private moveFor(row: Row, leaf: Leaf, cited: readonly Line[]): Move {
    const { calculus, tableau } = this;
    const branch = branchOf(tableau, leaf);
    const isDivisible = calculus.rules.some(({ name, divisible }) => name === row.rule && divisible);
    const isMeant = (formula: unknown): boolean =>
      row.rule === BLOCK
        ? `${branch.show(formula)} `.startsWith(`${this.names.inOurNames(row.text, leaf).trim()} `.trimStart())
        : this.names.match(row.text, branch.show(formula), leaf) !== undefined;
    let refused: Move | undefined;
    for (const candidate of candidatesOf(tableau, leaf, row.rule === COMPLETE || row.rule === BLOCK ? [] : cited)) {
      if (candidate.rule !== row.rule) continue;
      const own = candidate.cases.find((formulas) => formulas.some(isMeant));
      if (!own && candidate.cases.length > 0) continue;
      // The case that is written first is the left one.
      const cases = !own
        ? []
        : isDivisible && candidate.cases.length === 1
          ? [own.filter(isMeant)]
          : [own, ...candidate.cases.filter((each) => each !== own)];
      const move = moveOf(calculus, leaf.path, { ...candidate, cases });
      const isCited =
        row.rule === BLOCK ||
        !own ||
        candidate.premises.every((line) => cited.includes(line) || candidate.origins?.includes(line));
      if (!candidate.objection && isCited) return move;
      if (isCited) refused ??= move;
    }
    return (
      refused ?? {
        branch: leaf.path,
        rule: row.rule,
        premises: cited.map(({ key }) => key),
        cases: isNumbered(row) ? [[]] : undefined,
      }
    );
  }

  private adviceOnNames({ rule }: Row, leaf: Leaf, cited: readonly Line[]): string {
    const branch = branchOf(this.tableau, leaf);
    const legal = branch.candidates(cited).find((each) => each.rule === rule && !each.objection);
    const isNew = (formula: unknown): boolean => this.names.unnamedIn(branch.show(formula), leaf).length > 0;
    return legal?.cases.flat().some(isNew) ? ' Its element needs a name that is not on the branch yet.' : '';
  }

  get reading(): Reading {
    const { tableau } = this;
    const leaf = tableau.leaves.find(({ end }) => end !== CLOSE) ?? tableau.leaves[0];
    return { tableau, renamed: [...this.names.on(leaf)].filter(([theirs, ours]) => theirs !== ours) };
  }
}

export function* readRows(calculus: Calculus, rows: readonly Row[]): Task<Reading> {
  const reader = new RowReader(calculus);
  for (const [row, written] of rows.entries()) {
    const refusal = isBlank(written) ? undefined : reader.read(written);
    if (refusal) return { ...reader.reading, fault: { ...refusal, row } };
    yield { phase: 'Checking the lines', done: row, total: rows.length };
  }
  return reader.reading;
}

/** A tableau as a student would write it, up to its first branch that has not ended. */
export function rowsFor(tableau: Tableau): Row[] {
  const rows: Row[] = [];
  const last = tableau.leaves.find(({ end }) => end !== CLOSE);
  for (const { step, leaf } of stepsOf(tableau)) {
    const { rule, premises: lines, origins } = step.inference;
    const branch = branchOf(tableau, leaf);
    const cite = (cited: readonly Line[]): string => cited.map((line) => rowsOf(tableau).get(line)?.number).join(', ');
    if (step.lines.length === 0) rows.push({ text: '', rule, premises: cite(lines) });
    for (const [i, { formula }] of step.lines.entries()) {
      const own = lines.filter((line) => !origins?.includes(line) || origins[i] === line);
      rows.push({ text: branch.show(formula), rule, premises: cite(own) });
    }
    if (leaf === last && step === leaf.steps.at(-1)) break;
  }
  return rows;
}
