/**
 * Which β, γ or δ to take next. Taking every instance in turn is fair, but buries a proof under instances that it does
 * not need. So the branch is read as a model, with a default for the atoms that it does not mention, and only what is
 * false in that model is worked on (as in Baumgartner, Furbach and Niemelä's hyper tableaux). Of that, what leaves the
 * fewest branches open goes first. Once the model is true of every line, the rest is done for completeness.
 *
 * It is fair, because the witnesses up to any depth allow only finitely many steps.
 */
import { memoize } from '../../logic/memoize.ts';
import type { Term } from '../../proof/textbook/sentence.ts';
import type { Formula } from './formula.ts';
import { type FormulaLine, isEquality, type State } from './state.ts';

export interface Order {
  /** The truth of an atom that the branch does not mention. False reasons from the facts, true from the goal. */
  readonly unsaid: boolean;
  /** Also take what leaves one branch open though it is true in the model. */
  readonly eager: boolean;
  /** Among equals, the newest line and constant; and a choice between equalities before all that does not close. */
  readonly newest: boolean;
}

export const ORDERS: readonly Order[] = [
  { unsaid: false, eager: false, newest: false },
  { unsaid: false, eager: true, newest: false },
  { unsaid: true, eager: false, newest: false },
  { unsaid: false, eager: false, newest: true },
  { unsaid: true, eager: false, newest: true },
  { unsaid: false, eager: true, newest: true },
];

export interface Pick {
  readonly line: FormulaLine;
  /** Of γ. */
  readonly constant?: Term;
}

/** A case that cannot be followed at this depth counts as so many open branches. */
const TOO_DEEP = 8;
/** Stands for the new constant of δ while looking ahead. */
const UNKNOWN = '*0';

const least = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.min(a, b), Infinity);

export class Selection {
  weighed = 0;

  constructor(
    private readonly state: State,
    private readonly order: Order,
    private readonly depth: number,
  ) {}

  /** The most pressing of what is false in the model; or why there is none. */
  pressing(): Pick | 'too deep' | 'model' {
    const { state, order } = this;
    let best: (Pick & { cost: number }) | undefined;
    let isModel = true;
    const consider = (pick: Pick, formula: Formula): void => {
      const cost = this.cost(formula);
      isModel &&= this.isTrue(formula);
      if (cost < (best?.cost ?? Infinity) || (order.newest && cost === best?.cost)) best = { ...pick, cost };
    };
    for (const line of state.lines) {
      const { formula } = line;
      if (formula.type === 'γ') {
        for (const constant of state.domain) {
          if (!state.hasInstance(formula, constant)) consider({ line, constant }, formula.instance(constant));
        }
      } else if ((formula.type === 'β' || formula.type === 'δ') && !state.isFulfilled(formula))
        consider({ line }, formula);
    }
    return isModel ? 'model' : (best ?? 'too deep');
  }

  /** What is left to do once the model is found: δ, then β, then γ. */
  remaining(): Pick | 'too deep' | undefined {
    const { state } = this;
    const open = state.lines.filter(({ formula }) => !state.isFulfilled(formula));
    const first = (type: string): FormulaLine | undefined =>
      open.find(({ formula }) => formula.type === type && !this.isTooDeep(formula));
    const line = first('δ') ?? first('β') ?? first('γ');
    if (!line) return open.length > 0 ? 'too deep' : undefined;
    return { line, constant: state.domain.find((constant) => !state.hasInstance(line.formula, constant)) };
  }

  /** In the model of the branch. */
  readonly isTrue: (formula: Formula) => boolean = this.memoized((formula) => {
    const { state } = this;
    switch (formula.type) {
      case 'literal': {
        const atom = formula.sign ? formula : formula.opposite;
        const truth = state.says(atom) || (this.order.unsaid && !isEquality(atom) && !state.says(atom.opposite));
        return truth === formula.sign;
      }
      case 'γ':
        return state.domain.every((constant) => this.isTrue(formula.instance(constant)));
      case 'δ':
        return state.domain.some((constant) => this.isTrue(formula.instance(constant)));
      default:
        return formula.cases.some((components) => components.every(this.isTrue));
    }
  });

  /** How many branches stay open if the formula is added and taken apart. */
  readonly openBranches: (formula: Formula) => number = this.memoized((formula) => {
    const { state } = this;
    if (state.says(formula.core.opposite)) return 0;
    switch (formula.type) {
      case 'literal':
        return 1;
      case 'γ':
        return state.domain.some((constant) => this.openBranches(formula.instance(constant)) === 0) ? 0 : 1;
      case 'δ':
        return this.isTooDeep(formula) ? TOO_DEEP : Math.min(1, this.openBranches(formula.instance(UNKNOWN)));
      default:
        return formula.cases.reduce(
          (sum, components) => sum + (components.length > 0 ? least(components.map(this.openBranches)) : 1),
          0,
        );
    }
  });

  /** The fewest open branches of anything within the formula that is worth doing. Older generations break ties. */
  private readonly cost: (formula: Formula) => number = this.memoized((formula) => {
    const { state, order } = this;
    const isFalse = !this.isTrue(formula);
    if (!isFalse && !order.eager) return Infinity;
    const age = state.generation(formula) / 64;
    if (state.says(formula.core.opposite)) return age;
    // What is on the branch already is weighed in its own turn.
    const inner = (part: Formula): number => (state.lineOf(part) ? Infinity : this.cost(part));
    switch (formula.type) {
      case 'α':
        return least(formula.cases[0].map(inner));
      case 'γ':
        return least(state.domain.map((constant) => inner(formula.instance(constant))));
      case 'δ':
        return this.isTooDeep(formula) || state.isFulfilled(formula)
          ? Infinity
          : this.openBranches(formula) + age + 1 / 128;
      default: {
        if (formula.type === 'β' ? state.isFulfilled(formula) : state.says(formula)) return Infinity;
        const ends = this.openBranches(formula);
        // Saying which of the old constants a new one is keeps the domain small.
        const isCollapsing =
          ends > 1 && formula.cases.every(([first, ...more]) => more.length === 0 && first.sign && isEquality(first));
        if (isFalse && isCollapsing && order.newest) return 0.9 + age;
        return isFalse ? ends + age : ends <= 1 ? 1.5 + age : Infinity;
      }
    }
  });

  private memoized<Result>(work: (formula: Formula) => Result): (formula: Formula) => Result {
    return memoize((formula) => {
      this.weighed++;
      return work(formula);
    });
  }

  private isTooDeep(formula: Formula): boolean {
    return formula.type === 'δ' && this.state.generation(formula) >= this.depth;
  }
}
