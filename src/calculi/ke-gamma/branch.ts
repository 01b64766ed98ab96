/** One branch of the plain KEγ: the default order, and the verdict on a student's moves and claims. */
import { complement, domainOfElement, type Element, type Literal } from '../../clauses/clause.ts';
import { Undecided } from '../../logic/data/index.ts';
import type { ClauseOrRemark } from '../../proof/textbook/ke-gamma.ts';
import { literalKey } from '../../tableau/procedures/ground.ts';
import {
  BLOCK,
  type Blank,
  type Branch,
  COMPLETE,
  type Explanation,
  type Inference,
  type Interpretation,
  type Objection,
  type Strategy,
  type Stuck,
  say,
} from '../calculus.ts';
import { Choices } from './choices.ts';
import { Agenda } from './order.ts';
import { disjunctsUnder, type Instance, towardsClash, unmetDemands } from './pending.ts';
import { Rules, undecided } from './rules.ts';
import { type AnyLine, type Application, type ClauseLine, ground, literalOf, State, type Stated } from './state.ts';
import type { Universe } from './universe.ts';
import { assignValues } from './values.ts';
import { Wording } from './wording.ts';

const refused = (rule: string, objection: Objection): Application => ({ rule, premises: [], cases: [[]], objection });

export class KeGammaBranch implements Branch<ClauseOrRemark> {
  private readonly state: State;
  private readonly wording: Wording;
  private readonly rules: Rules;
  private readonly agenda: Agenda;
  private readonly choices: Choices;

  constructor(universe: Universe, lines: readonly AnyLine[]) {
    this.state = new State(universe, lines);
    this.wording = new Wording(this.state);
    this.rules = new Rules(this.state, this.wording);
    this.agenda = new Agenda(this.state, this.rules);
    this.choices = new Choices(this.state, this.wording);
  }

  get weighed(): number {
    // A disjunct is looked up modulo equality, and each demand is tried against every element.
    return 2 * this.agenda.weighed + this.state.lines.length * this.state.domain.length;
  }

  next({ order, depth }: Strategy): Inference<ClauseOrRemark> | Stuck {
    return orUndecided<Application | Stuck>(
      () => this.agenda.next(depth, order > 0),
      (reason) => ({ reason }),
    );
  }

  candidates(chosen: readonly AnyLine[], terms?: readonly string[]): Application[] {
    const rules = ['Eγ', 'PB', 'σ', 'δ', 'values', 'close', COMPLETE];
    return orUndecided(
      () =>
        chosen.length === 0
          ? this.unprompted(terms ?? [])
          : [...this.prompted(chosen, terms), this.rules.close(chosen)],
      (reason) => rules.map((rule) => refused(rule, undecided(reason))),
    );
  }

  blanks(chosen: readonly AnyLine[], terms: readonly string[]): Blank[] {
    if (chosen.length === 0) return this.choices.forSplit(terms);
    const clause = this.state.clauses.find((line) => chosen.includes(line));
    return clause
      ? this.choices.forClause(
          clause.formula,
          chosen.flatMap(({ formula }) => literalOf(formula) ?? []),
        )
      : [];
  }

  /** Eγ with a premise missing, and Eγ that concludes the complement of a disjunct. */
  mistakes({ rule, premises, terms = [] }: Inference<ClauseOrRemark>): Application[] {
    const { state, rules } = this;
    const tau = rule === 'Eγ' ? this.choices.read(terms) : undefined;
    const next = tau && !('why' in tau) ? [{ line: premises[0] as ClauseLine, tau }] : [];
    const others = state.clauses.slice(0, 8).flatMap((line): Instance[] => {
      const latest = line.formula.variables.map(({ domain }, i) => {
        const range = state.domain.filter((x) => domainOfElement(state.elements[x]) === domain);
        return range[(state.lines.length + i) % range.length];
      });
      return latest.includes(undefined as never) ? [] : [{ line, tau: latest }];
    });
    return [...next, ...others].flatMap((instance) =>
      disjunctsUnder(instance).flatMap((disjunct) => {
        const elimination = rules.eliminate(instance, disjunct);
        if (elimination.objection) return state.holds(disjunct) ? [] : elimination;
        const words = say`Eγ concludes a disjunct of the instance, and ${this.wording.literals([complement(disjunct)])} is not one.`;
        return {
          ...elimination,
          cases: [[ground(complement(disjunct))]],
          objection: { why: 'wrong-conclusion', words },
        };
      }),
    );
  }

  explain(inference: Inference<ClauseOrRemark>): Explanation {
    const { rule, cases } = inference;
    const literal = rule === 'PB' ? literalOf(cases[0][0]) : undefined;
    const instance =
      literal &&
      orUndecided(
        () => this.callingFor(literal),
        () => undefined,
      );
    return this.wording.explain(inference, this.agenda, instance);
  }

  show(formula: ClauseOrRemark): string {
    return this.wording.formula(formula);
  }

  interpretation(complete: boolean): Interpretation {
    const { state, agenda, wording } = this;
    const blocks = complete ? agenda.blocks : undefined;
    const elements = state.elements.map(
      (element, x): Element =>
        element.kind === 'witness'
          ? { kind: 'fresh', domain: element.domain, label: wording.notation.element(x) }
          : element,
    );
    return {
      model: blocks?.model ?? agenda.blocking.modelOf(),
      elements,
      predicates: state.predicates,
      remark: blocks && wording.remark(blocks),
    };
  }

  /** The first instance, false in the model if there is one, that a split on this literal helps to fulfil. */
  private callingFor(literal: Literal): Instance | undefined {
    const keys = [literal, complement(literal)].map(literalKey);
    for (const all of [false, true]) {
      for (const instance of this.agenda.failing(all)) {
        if (disjunctsUnder(instance).some((disjunct) => keys.includes(literalKey(disjunct)))) return instance;
      }
    }
    return undefined;
  }

  /** The moves that cite no line. */
  private unprompted(terms: readonly string[]): Application[] {
    const literal = this.choices.readLiteral(terms);
    const element = terms.length === 1 && !literal ? this.choices.read(terms, ['value']) : undefined;
    const objection = orUndecided(() => this.ifIncomplete(terms[0] === 'fulfilled'), undecided);
    return [
      { rule: COMPLETE, premises: [], cases: [], objection },
      ...(literal ? ['why' in literal ? refused('PB', literal) : this.rules.split(literal)] : []),
      ...(element && !('why' in element) ? [this.rules.listValues(element[0])] : []),
      ...this.blockings(),
    ];
  }

  private prompted(chosen: readonly AnyLine[], terms?: readonly string[]): Application[] {
    const { state, rules } = this;
    const clause = state.clauses.find((line) => chosen.includes(line));
    if (clause || terms?.length === 0) {
      // Clauses that differ only in variables that they do not use have one key.
      const twin = state.clauses.find(
        ({ key, formula }) => key === clause?.key && formula.variables.length === (terms?.length ?? 0),
      );
      return this.eliminations(twin ?? clause ?? (chosen[0] as ClauseLine), terms ?? []);
    }
    const stated = chosen.flatMap((line): Stated[] =>
      [literalOf(line.formula) ?? []].flat().map((literal) => ({ literal, line })),
    );
    const substitutions = stated.flatMap((premise) => {
      const ways = premise.literal.args.reduce(
        (all: number[][], x) => all.flatMap((args) => state.equalities.classOf(x).map((y) => [...args, y])),
        [[]],
      );
      return ways.flatMap((args) => rules.substitute(premise, { ...premise.literal, args }) ?? []);
    });
    const [first] = stated;
    const [x] = first?.literal.args ?? [];
    const isType =
      first && state.predicates[first.literal.predicate].kind === 'data' && state.elements[x].kind !== 'value';
    const witness = stated.length === 1 ? rules.witness(first) : undefined;
    return [
      ...substitutions.filter(
        ({ premises }) => premises[0] === chosen[0] || chosen.every((line) => premises.includes(line)),
      ),
      ...(witness ? [witness] : []),
      ...(isType ? [rules.listValues(x)] : []),
    ];
  }

  /** Eγ for each disjunct of an instance, and PB on each that is still open. */
  private eliminations(line: ClauseLine, terms: readonly string[]): Application[] {
    const { state, rules } = this;
    if (!('variables' in line.formula)) return [];
    const tau = this.choices.read(
      terms,
      line.formula.variables.map(({ domain }) => domain),
    );
    if ('why' in tau) return [refused('Eγ', tau)];
    const disjuncts = disjunctsUnder({ line, tau });
    const open = disjuncts.filter((literal) => !state.holds(literal) && !state.holds(complement(literal)));
    return [
      ...disjuncts.map((disjunct) => rules.eliminate({ line, tau }, disjunct)),
      ...(open.length > 1 ? open.map((literal) => rules.split(complement(literal))) : []),
    ];
  }

  /** The claim "y is blocked by x". Whether the blocks give a model is asked only of the claim that the branch is complete. */
  private blockings(): Application[] {
    const { agenda, state, wording } = this;
    const { blocking, waiting } = agenda;
    const pairs = [...waiting].flatMap((y) =>
      blocking
        .older(y)
        .filter((x) => !waiting.has(x))
        .map((x) => [y, x] as const),
    );
    const all = new Map([...(agenda.blocks?.blockers ?? []), ...pairs].map((pair) => [`${pair}`, pair]));
    for (const { formula } of state.lines) if ('blocked' in formula) all.delete(`${formula.blocked}`);
    return [...all.values()].map(([y, x]) => {
      const extra = [...blocking.label(y)].find(([predicate]) => !blocking.label(x).has(predicate));
      const words =
        extra &&
        say`${wording.notation.element(x)} does not block ${wording.notation.element(y)}: the branch does not say of it what ${extra[1].line} says.`;
      return {
        rule: BLOCK,
        premises: [],
        cases: [[{ blocked: [y, x] }]],
        objection: words && { why: 'not-blocked', words },
      };
    });
  }

  /** The claim holds if the branch spells out a model. A `strict` one is the paper's, and knows no blocking. */
  private ifIncomplete(strict: boolean): Objection | undefined {
    const { state, agenda, wording } = this;
    const clash = towardsClash(state);
    if (clash)
      return {
        why: 'can-close',
        words: say`This branch is not open: it ${'close' in clash ? 'holds a clash' : 'closes under σ'}.`,
      };
    const [instance] = agenda.failing(strict || state.universe.completion === 'fulfilled');
    if (instance) return { why: 'unfulfilled', words: wording.unfulfilled(instance) };
    const { exhausted } = assignValues(state);
    const demands = unmetDemands(state);
    if (demands.length > 0 && (strict || (exhausted === undefined && !agenda.blocks))) {
      return {
        why: 'unmet-demand',
        words: say`Not complete: ${wording.literals([demands[0].literal])} still needs a witness.`,
      };
    }
    if (exhausted !== undefined) {
      const words = say`Not complete: ${wording.notation.element(exhausted)} has few values to choose from. List them, and settle on one.`;
      return { why: 'unsettled-value', words };
    }
    const obstacle = agenda.obstacle();
    return obstacle === undefined ? undefined : undecided(obstacle);
  }
}

function orUndecided<Result>(work: () => Result, otherwise: (reason: string) => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Undecided)) throw error;
    return otherwise(error.message);
  }
}
