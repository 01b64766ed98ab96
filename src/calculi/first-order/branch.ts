/** One branch of Smullyan's tableau or of classic KE: the default order, and the verdict on a student's moves. */
import type { Element } from '../../clauses/clause.ts';
import type { Model } from '../../logic/model.ts';
import type { Term } from '../../proof/textbook/sentence.ts';
import {
  type Blank,
  type Branch,
  CLOSE,
  COMPLETE,
  type Explanation,
  type Inference,
  type Interpretation,
  type Objection,
  type Strategy,
  type Stuck,
  say,
} from '../calculus.ts';
import type { Formula } from './formula.ts';
import { ORDERS, type Pick, Selection } from './order.ts';
import {
  type Application,
  alpha,
  beta,
  bivalence,
  clashOn,
  delta,
  deltaStar,
  eliminations,
  gamma,
  isAbsurd,
  replacements,
  towardsClash,
  towardsLiteral,
} from './rules.ts';
import { type FormulaLine, isEquality, State } from './state.ts';
import { type Setting, Wording } from './wording.ts';

export interface Variant {
  readonly ke: boolean;
  /** Only a verdict is wanted, so a branch ends as soon as it has a model. With `finite`, δ* takes the place of δ. */
  readonly seeks?: 'model' | 'finite';
}

const END: Application = { rule: COMPLETE, premises: [], cases: [] };
const ENDLESS: Stuck = { reason: 'δ and γ go on bringing in new constants, and may do so for ever', tooDeep: true };

/** A formula's components, their components, and so on up to the quantifiers. */
const subformulas = (formula: Formula): Formula[] =>
  formula.core.cases.flat().flatMap((part) => [part.core, ...subformulas(part)]);

export class FirstOrderBranch implements Branch<Formula> {
  weighed = 0;
  private readonly state: State;
  private readonly wording: Wording;

  constructor(
    lines: readonly FormulaLine[],
    private readonly variant: Variant,
    setting: Setting,
  ) {
    this.state = new State(lines);
    this.wording = new Wording(setting, this.state);
  }

  next({ order, depth }: Strategy): Inference<Formula> | Stuck {
    const { state } = this;
    const closing = clashOn(state) ?? towardsClash(state);
    if (closing) return closing;
    const simple = state.lines.find(({ formula }) => formula.type === 'α' && !state.isFulfilled(formula));
    if (simple) return alpha(state, simple);
    const selection = new Selection(state, ORDERS[order], depth);
    const pressing = selection.pressing();
    this.weighed = selection.weighed;
    if (pressing === 'model' && this.variant.seeks && !ORDERS[order].unsaid) return END;
    const pick = pressing === 'model' ? selection.remaining() : pressing;
    return pick === 'too deep' ? ENDLESS : pick ? this.apply(pick, selection) : END;
  }

  candidates(chosen: readonly FormulaLine[], terms: readonly Term[] = []): Application[] {
    if (chosen.length === 0) return [{ ...END, objection: this.ifIncomplete() }];
    const cites = ({ premises }: Application): boolean => chosen.every((line) => premises.includes(line));
    return [...chosen.flatMap((line) => this.applications(line, chosen, terms[0])).filter(cites), this.closing(chosen)];
  }

  blanks(chosen: readonly FormulaLine[]): Blank[] {
    const { state, wording } = this;
    const [line] = chosen;
    if (chosen.length !== 1 || !('body' in line.formula.sentence)) return [];
    const old = [...state.constants.keys()].map((value) => ({ value, text: wording.term(value) }));
    const fresh = { value: state.fresh, text: `${wording.term(state.fresh)} (new)` };
    return [{ name: wording.term(line.formula.sentence.variable), options: [...old, fresh] }];
  }

  mistakes(next: Inference<Formula>): Application[] {
    return [...new Set([...next.premises, ...this.state.lines.toReversed()])].flatMap((line) => this.mistakesOn(line));
  }

  explain(inference: Inference<Formula>): Explanation {
    return { why: this.wording.explain(inference) };
  }

  show(formula: Formula): string {
    return this.wording.formula(formula);
  }

  /** An element for each class of equal constants. An atom is true only if the branch says so. */
  interpretation(): Interpretation {
    const { domain, equalities, lines } = this.state;
    const all = [...new Set([...this.state.constants.keys(), ...domain])];
    const model = {
      elements: domain.map((constant) => {
        const names = equalities.classOf(constant).flatMap((each) => (each.startsWith(':') ? each.slice(1) : []));
        return {
          domain: 'individual',
          names,
          named: names.some((name) => !name.startsWith('_:')),
          element: all.indexOf(constant),
        } as const;
      }),
      concept: new Map<string, number[]>(),
      role: new Map<string, number[]>(),
      datatype: new Map(),
      datarole: new Map(),
      proposition: new Set<string>(),
    } satisfies Model;
    for (const line of lines) {
      const { sign, sentence, args } = line.formula;
      if (!sign || sentence.kind !== 'atom' || this.state.alike(line.formula)[0] !== line) continue;
      const extensions = args.length === 1 ? model.concept : model.role;
      const tuple = args.map((constant) => domain.indexOf(equalities.representative(constant)));
      if (args.length === 0) model.proposition.add(sentence.name);
      else extensions.set(sentence.name, [...(extensions.get(sentence.name) ?? []), ...tuple]);
    }
    const elements = all.map(
      (constant): Element => ({ kind: 'fresh', domain: 'individual', label: this.wording.term(constant) }),
    );
    return { model, elements, predicates: [] };
  }

  private apply({ line, constant }: Pick, selection: Selection): Application {
    const { state, variant } = this;
    const { type, cases } = line.formula;
    if (type === 'γ') return gamma(state, line, constant as Term);
    if (type === 'δ')
      return variant.seeks === 'finite' ? deltaStar(state, line, state.fresh) : delta(state, line, state.fresh);
    if (!variant.ke) return beta(state, line);
    const elimination = eliminations(state, line).findLast(({ objection }) => !objection);
    if (elimination) return elimination;
    const open = cases.flatMap((components) => (components.some((each) => state.against(each)) ? [] : components));
    const [rewriting] = open.flatMap(({ core }) => towardsLiteral(state, core.opposite) ?? []);
    if (rewriting) return rewriting;
    // Split on a component whose own case closes, if there is one, and on a short one.
    const weight = (each: Formula): number => (selection.openBranches(each) === 0 ? 0 : 1e6) + each.core.key.length;
    const undecided = open.filter(({ core }) => !state.lineOf(core));
    return bivalence(
      line,
      undecided.reduce((best, each) => (weight(each) < weight(best) ? each : best)),
    );
  }

  private applications(line: FormulaLine, chosen: readonly FormulaLine[], term = this.state.fresh): Application[] {
    const { state, variant } = this;
    const { formula } = line;
    const splits = new Map(
      subformulas(formula)
        .reverse()
        .map((each) => [each.sign ? each : each.opposite, each]),
    );
    const cuts =
      variant.ke && formula.type === 'β' ? [...splits.values()].reverse().map((each) => bivalence(line, each)) : [];
    switch (formula.type) {
      case 'α':
        return formula.cases[0].length > 0 ? [alpha(state, line)] : [];
      case 'β':
        return isAbsurd(formula)
          ? []
          : variant.ke
            ? [...eliminations(state, line, chosen), ...cuts]
            : [beta(state, line)];
      case 'γ':
        return /^\*./.test(term) || state.constants.has(term) ? [gamma(state, line, term)] : [];
      case 'δ':
        return [
          variant.seeks === 'finite'
            ? deltaStar(state, line, term)
            : delta(state, line, term, (each) => this.wording.term(each)),
        ];
      default: {
        const equations = state.lines.filter((each) => each.formula.sign && isEquality(each.formula) && each !== line);
        return equations.flatMap((equation) => replacements(state, equation, line));
      }
    }
  }

  private closing(chosen: readonly FormulaLine[]): Application {
    const [a, b] = chosen.map(({ formula }) => formula);
    const claim = { rule: CLOSE, premises: chosen, cases: [] };
    const clashes = chosen.length === 1 ? isAbsurd(a) : chosen.length === 2 && (a.opposite === b || b.opposite === a);
    if (clashes) return claim;
    const isNear = b?.type === 'literal' && this.state.alike(b.opposite).includes(chosen[0]);
    if (isNear)
      return {
        ...claim,
        objection: {
          why: 'substitute-first',
          words: say`That is a clash only once equals are put for equals. Apply = first.`,
        },
      };
    return { ...claim, objection: { why: 'no-clash', words: this.wording.whyNoClash(chosen) } };
  }

  private ifIncomplete(): Objection | undefined {
    const { state } = this;
    const closing = clashOn(state) ?? towardsClash(state);
    if (closing) {
      const how = closing.rule === CLOSE ? 'holds a clash' : 'closes once equals are put for equals';
      return { why: 'can-close', words: say`This branch is not open: it ${how}.` };
    }
    const line = state.lines.find(({ formula }) => !state.isFulfilled(formula));
    if (!line || (this.variant.seeks && new Selection(state, ORDERS[0], 0).pressing() === 'model')) return undefined;
    const { formula } = line;
    const missing = state.domain.find((constant) => !state.hasInstance(formula, constant)) ?? '';
    const lack = {
      literal: '',
      α: 'has a component that is not on the branch',
      β: 'has none of its cases on the branch',
      γ: `has no instance for ${this.wording.term(missing)}`,
      δ: 'has no witness',
    }[formula.type];
    return { why: 'unfulfilled', words: say`Not complete: ${line} ${lack}.` };
  }

  private mistakesOn(line: FormulaLine): Application[] {
    const { state, variant } = this;
    const { formula } = line;
    const { type, cases } = formula;
    const wrong = (rule: string, written: readonly (readonly Formula[])[], text: string): Application => ({
      rule,
      premises: [line],
      cases: written,
      objection: { why: 'wrong-conclusion', words: [text] },
    });
    if (type === 'δ')
      return [...state.constants.keys()]
        .slice(-1)
        .map((old) => delta(state, line, old, (each) => this.wording.term(each)));
    if (type === 'literal' || type === 'γ' || cases.length === 0 || cases[0].length === 0) return [];
    const flipped = cases.map((components, i) => components.map((each, j) => (i + j === 0 ? each.opposite : each)));
    const components = `The ${type === 'α' ? 'components' : 'cases'} are ${cases.map((each) => each.map((one) => this.show(one)).join(', ')).join(' and ')}.`;
    if (type === 'α') {
      const split = wrong(
        'β',
        cases[0].map((each) => [each]),
        'This is an α formula: all its components hold, so the branch does not fork.',
      );
      return [wrong('α', flipped, components), ...(cases[0].length > 1 ? [split] : [])];
    }
    const stacked = wrong('α', [cases.flat()], 'This is a β formula: it promises only one of its cases.');
    if (!variant.ke) return [stacked, wrong('β', flipped, components)];
    return [
      ...eliminations(state, line).slice(0, 1),
      wrong('β', cases, 'In KE only PB forks. β needs a second premise, which denies a case.'),
      stacked,
    ];
  }
}
