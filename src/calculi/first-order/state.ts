/** What the lines of a first-order branch say: its constants, which of them are equal, and what is fulfilled. */

import { Equalities } from '../../logic/equalities.ts';
import type { Term } from '../../proof/textbook/sentence.ts';
import type { Line } from '../calculus.ts';
import type { Formula } from './formula.ts';

export type FormulaLine = Line<Formula>;

export const isEquality = ({ sentence }: Formula): boolean => sentence.kind === 'equal';

export class State {
  /** Each with its generation: 0 if δ did not make it, and else one more than those in the premise of δ. */
  readonly constants = new Map<Term, number>();
  readonly equalities: Equalities<Term, FormulaLine>;
  /** One constant of each class of equals. A branch with none gets one, as no domain is empty. */
  readonly domain: readonly Term[];
  private readonly written = new Map<Formula, FormulaLine>();
  private readonly literals = new Map<Formula, FormulaLine[]>();

  constructor(readonly lines: readonly FormulaLine[]) {
    const equations: [Term, Term, FormulaLine][] = [];
    for (const line of lines) {
      const { formula, by } = line;
      if (!this.written.has(formula)) this.written.set(formula, line);
      if (formula.sign && isEquality(formula)) equations.push([formula.args[0], formula.args[1], line]);
      for (const constant of formula.constants) {
        if (!this.constants.has(constant))
          this.constants.set(
            constant,
            by?.rule.startsWith('δ') ? this.youngest(by.premises[0].formula.constants) + 1 : 0,
          );
      }
    }
    const all = [...this.constants.keys()];
    this.equalities = new Equalities(equations, (a, b) => all.indexOf(a) - all.indexOf(b));
    this.domain = all.length > 0 ? all.filter((each) => this.equalities.representative(each) === each) : [this.fresh];
    for (const [formula, line] of this.written) {
      if (formula.type !== 'literal') continue;
      const normal = this.normal(formula);
      this.literals.set(normal, [...(this.literals.get(normal) ?? []), line]);
    }
  }

  get fresh(): Term {
    let n = 1;
    while (this.constants.has(`*${n}`)) n++;
    return `*${n}`;
  }

  generation({ constants }: Formula): number {
    return this.youngest(constants.map((constant) => this.equalities.representative(constant)));
  }

  lineOf(formula: Formula): FormulaLine | undefined {
    return this.written.get(formula);
  }

  /** The line that says the opposite, whatever number of ¬ either has in front. */
  against(formula: Formula): FormulaLine | undefined {
    return this.written.get(formula.opposite) ?? this.written.get(formula.core.opposite);
  }

  /** The lines that say what a literal does, once equals are put for equals. */
  alike(literal: Formula): readonly FormulaLine[] {
    return this.literals.get(this.normal(literal)) ?? [];
  }

  /** Whether the branch says so, with equals put for equals. */
  says(formula: Formula): boolean {
    const { core } = formula;
    if (this.written.has(formula) || this.written.has(core)) return true;
    if (core.type !== 'literal') return core.type === 'α' && core.cases[0].length === 0;
    const [a, b] = this.normal(core).args;
    return core.sign && isEquality(core) ? a === b : this.alike(core).length > 0;
  }

  /** Whether a formula's rule has nothing more to give: the conditions of a Hintikka set. */
  isFulfilled(formula: Formula): boolean {
    switch (formula.type) {
      case 'α':
        return formula.cases[0].every((component) => this.written.has(component));
      case 'β':
        return formula.cases.some((components) => components.every((component) => this.says(component)));
      case 'γ':
        return this.domain.every((constant) => this.hasInstance(formula, constant));
      case 'δ':
        return this.witnessOf(formula) !== undefined;
      default:
        return true;
    }
  }

  witnessOf(formula: Formula): FormulaLine | undefined {
    return [...this.constants.keys(), this.fresh]
      .map((constant) => this.lineOf(formula.instance(constant)))
      .find((line) => line);
  }

  hasInstance(formula: Formula, constant: Term): boolean {
    return this.equalities.classOf(constant).some((each) => this.written.has(formula.instance(each)));
  }

  private youngest(constants: readonly Term[]): number {
    return constants.reduce((most, constant) => Math.max(most, this.constants.get(constant) ?? 0), 0);
  }

  private normal(literal: Formula): Formula {
    const args = literal.args.map((constant) => this.equalities.representative(constant));
    return literal.withArgs(isEquality(literal) ? args.sort() : args);
  }
}
