/**
 * Eγ on quantified clauses, by semi-naive evaluation as in Datalog: only a new literal sets a rule off. This is what
 * lets KEγ do without the instances that KE writes out (Cantone, Nicolosi-Asmundo and Santamaria).
 *
 * Invariant: once the last atom of an instance's body has been seen, the instance is fulfilled, has given its one
 * remaining disjunct, or is on an agenda.
 */
import { type Argument, isVariable, NAMED } from '../../clauses/clause.ts';
import { comparedWithItself, knownValues } from '../../clauses/evident.ts';
import { builtInHolds, componentsOf, computeBuiltIn } from '../../logic/data/index.ts';
import type { Budget } from '../../logic/task.ts';
import type { DataLiteral, Name } from '../../logic/terms.ts';
import type { JoinStage } from '../join-order.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, Flag, type Lit, negative, not, positive } from './atoms.ts';
import type { Branch } from './branch.ts';
import { Side } from './extensions.ts';
import { GaveUp } from './limits.ts';
import { planFor } from './plan.ts';
import { NOTHING, Why } from './reasons.ts';
import type { Pattern, Plan, Rule, Trigger } from './rule.ts';
import { TUNING } from './tuning.ts';
import { Need } from './values.ts';

/** What the disjuncts matched so far leave open: none, the index of the only one, or `SEVERAL` of the head. */
const SEVERAL = -2;
const FULFILLED = -3;

/**
 *   ∀z̄ (β₁ ∨ … ∨ βₙ)     the complement of every βⱼτ, j ≠ i
 *   ──────────────────────────────────────────────────────── Eγ
 *                           βᵢτ
 *
 * Finds every τ under which a literal new on the branch is one of the complements, by joining the rule's body with
 * the indexed extensions. The instance itself is never built.
 */
export class Join {
  private rule!: Rule;
  private plan!: Plan;
  private trigger = NONE;
  /** One τ for each rule, so that matching allocates nothing. */
  private readonly taus: number[][];
  private tau: number[] = [];
  /** For each pattern, its ground disjunct. */
  private readonly disjuncts: Lit[] = [];
  private readonly onePremise: Lit[] = [NONE];
  private matches = 0;

  constructor(
    private readonly branch: Branch,
    private readonly budget: Budget,
  ) {
    this.taus = branch.rules.all.map(({ domains, variableCount }) => domains.slice(0, variableCount).map(() => NONE));
  }

  /** `lit` has come on the branch, and may be the complement of the trigger's pattern. */
  fire(trigger: Trigger, lit: Lit, first: number, second: number): void {
    const { rule } = trigger;
    this.tau = this.taus[rule.index];
    const { args, access, baseOnly } = rule.patterns[trigger.pattern];
    // Equality and NAMED are the only predicates that speak of both domains.
    if (access === 'tested' && !this.fitsDomain(rule, args, first)) return;
    if (baseOnly && this.branch.atoms.has(atomOf(lit), Flag.composite)) return;
    if (args.length > 0 && !this.bind(args[0], first)) return;
    if (args.length > 1 && (args[0] === args[1] ? first !== second : !this.bind(args[1], second))) return;
    this.rule = rule;
    this.disjuncts[trigger.pattern] = not(lit);
    if (trigger.other && this.concludeAtOnce(trigger.other, lit)) return;
    if (rule.listed && args[0] === rule.listed.variable && rule.listed.members.has(first)) return;
    trigger.plan ??= planFor(rule, args, this.branch.universe.predicates);
    this.plan = trigger.plan;
    this.trigger = trigger.pattern;
    this.match(0, NONE);
  }

  /** Matches a rule against the whole branch. */
  fireAll(rule: Rule): void {
    this.tau = this.taus[rule.index];
    this.rule = rule;
    this.plan = planFor(rule, NOTHING, this.branch.universe.predicates);
    this.trigger = NONE;
    this.match(0, NONE);
  }

  /** Eγ on a rule of two disjuncts, whose τ is whole. Returns false at a clash, which it leaves to the join. */
  private concludeAtOnce({ head, predicate, args }: Pattern, premise: Lit): boolean {
    const { branch, rule, tau, onePremise } = this;
    const { atoms } = branch;
    branch.work += 3;
    const first = tau[~args[0]];
    const second = args.length > 1 ? tau[~args[1]] : NONE;
    if (!head && !branch.rules.refutable[predicate]) return atoms.value(atoms.find(predicate, first, second)) <= 0;
    const atom = atoms.get(predicate, first, second);
    const conclusion = head ? positive(atom) : negative(atom);
    const truth = atoms.truth(conclusion);
    if (truth !== 0) return truth > 0;
    onePremise[0] = premise;
    branch.add(conclusion, branch.reasons.add(Why.gamma, rule.clause, tau, onePremise));
    if (head && rule.shape === 'role') this.noteComposite(atom);
    return true;
  }

  private fitsDomain({ domains }: Rule, args: readonly Argument[], element: number): boolean {
    return args.every((arg) => !isVariable(arg) || domains[~arg] === this.branch.universe.domainOf(element));
  }

  private bind(arg: Argument, element: number): boolean {
    if (!isVariable(arg)) return this.branch.universe.representative(arg) === element;
    this.tau[~arg] = element;
    return true;
  }

  private element(arg: Argument): number {
    return isVariable(arg) ? this.tau[~arg] : this.branch.universe.representative(arg);
  }

  private match(depth: number, openSoFar: number): void {
    const stage = this.plan[depth];
    this.branch.work += 1 + stage.checks.length;
    // One join can be long enough to outlast the budget, and cannot be resumed.
    this.matches = (this.matches + 1) % TUNING.matchesPerClockReading;
    if (this.matches === 0 && this.budget.spent) throw new GaveUp(this.budget.reason);
    let open = openSoFar;
    for (let i = 0; i < stage.checks.length; i++) {
      if (stage.checks[i] !== this.trigger) open = this.check(stage.checks[i], open);
      if (open === FULFILLED) return;
    }
    if (stage.binder === NONE) this.conclude(open);
    else if (this.rule.patterns[stage.binder].access === 'builtIn') this.compute(stage, depth, open);
    else this.enumerate(stage, depth, open);
  }

  /** Looks one disjunct up. Returns what is open now, or `FULFILLED` if the instance can give nothing. */
  private check(index: number, open: number): number {
    const { atoms, rules } = this.branch;
    const { patterns } = this.rule;
    const pattern = patterns[index];
    const { head, predicate, args } = pattern;
    if (head && this.rule.introduces) return open;
    if (pattern.access === 'builtIn') {
      const holds = this.evaluate(pattern);
      return holds !== undefined && holds !== head ? open : FULFILLED;
    }
    const first = args.length > 0 ? this.element(args[0]) : NONE;
    const second = args.length > 1 ? this.element(args[1]) : NONE;
    let atom = atoms.find(predicate, first, second);
    const value = atoms.value(atom);
    if (value === (head ? 1 : -1)) return FULFILLED;
    if (
      value === 0 &&
      !head &&
      (open !== NONE || !rules.refutable[predicate] || this.rule.counted || this.rule.introduces)
    )
      return FULFILLED;
    if (value === 0 && open >= 0 && !patterns[open].head) return FULFILLED;
    if (atom === NONE && open === NONE) atom = atoms.get(predicate, first, second);
    this.disjuncts[index] = head ? positive(atom) : negative(atom);
    if (value !== 0) return open;
    if (open === NONE) return index;
    if (open >= 0 && this.disjuncts[open] === this.disjuncts[index]) return open;
    // An instance goes on the agenda when its body is complete, so a head that fails need not put it there again.
    return this.trigger !== NONE && patterns[this.trigger].head ? FULFILLED : SEVERAL;
  }

  private enumerate({ binder, knows }: JoinStage, depth: number, open: number): void {
    const { branch, tau } = this;
    const { atoms, extensions, universe } = branch;
    const { lists } = extensions;
    const { predicate, args, baseOnly } = this.rule.patterns[binder];
    let link: number;
    if (knows[0]) link = extensions.edges(predicate, Side.from, this.element(args[0]));
    else if (knows[1]) link = extensions.edges(predicate, baseOnly ? Side.baseInto : Side.into, this.element(args[1]));
    else link = extensions.all(predicate);
    for (; link !== 0 && !branch.clash; link = lists.next(link)) {
      const atom = lists.item(link);
      const first = atoms.first(atom);
      if (!universe.active[first]) continue;
      if (args.length > 1) {
        const second = atoms.second(atom);
        if (!universe.active[second] || (args[0] === args[1] && first !== second)) continue;
        if (!knows[1]) tau[~args[1]] = second;
      }
      if (!knows[0]) tau[~args[0]] = first;
      this.disjuncts[binder] = negative(atom);
      this.match(depth + 1, open);
    }
  }

  /** Binds a built-in's first argument to its result or, if that is known, the others to its parts. */
  private compute({ binder, knows }: JoinStage, depth: number, open: number): void {
    const pattern = this.rule.patterns[binder];
    const { args } = pattern;
    const name = this.nameOf(pattern);
    const given = this.valuesOf(knows[0] ? args.slice(0, 1) : args.slice(1));
    if (!given) return;
    if (knows[0]) {
      const parts = componentsOf(name, given[0]);
      if (!parts) return;
      for (let i = 1; i < args.length; i++) if (!knows[i]) this.bindComputed(args[i], parts[i - 1]);
      if (this.check(binder, open) === FULFILLED) return;
    } else {
      const result = computeBuiltIn(name, given);
      if (!result) return;
      this.bindComputed(args[0], result);
    }
    this.match(depth + 1, open);
  }

  /** A computed value counts as a named one from here on. */
  private bindComputed(variable: Argument, literal: DataLiteral): void {
    const { branch } = this;
    const element = branch.universe.value(literal);
    const known = branch.universe.elements[element];
    if (known.kind === 'value' && !known.named) branch.universe.elements[element] = { ...known, named: true };
    branch.introduce(element);
    branch.add(positive(branch.atoms.get(NAMED, element, NONE)), EVIDENT);
    this.tau[~variable] = element;
  }

  private evaluate(pattern: Pattern): boolean | undefined {
    const name = this.nameOf(pattern);
    const elements = pattern.args.map((arg) => this.element(arg));
    const trivial = comparedWithItself(name, elements, this.branch.universe.elements);
    if (trivial !== undefined) return trivial;
    const values = this.valuesOf(pattern.args);
    return values && builtInHolds(name, values);
  }

  /** A built-in cannot be evaluated on an unknown value. The search then tries values for it, and matches again. */
  private valuesOf(args: readonly Argument[]): DataLiteral[] | undefined {
    const { universe, agendas } = this.branch;
    const elements = args.map((arg) => this.element(arg));
    for (const element of elements)
      if (universe.isUnknownValue(element)) agendas.unknownValues.add(Need.value, [element]);
    return knownValues(elements, universe.elements);
  }

  private nameOf({ predicate }: Pattern): Name {
    return (this.branch.universe.predicates[predicate] as { readonly name: Name }).name;
  }

  private conclude(open: number): void {
    const { branch, rule, tau, disjuncts } = this;
    const { patterns } = rule;
    for (const [variable, arg] of rule.aliases) tau[variable] = isVariable(arg) ? tau[~arg] : arg;
    if (rule.introduces) {
      if (branch.forest?.isNonSuccessor(tau[0], tau[1])) branch.agendas.nominals.add(rule.index, tau);
      return;
    }
    if (rule.counted || open === SEVERAL) {
      (rule.counted ? branch.agendas.counting : branch.agendas.violated).add(rule.index, tau);
      return;
    }
    const index = open === NONE ? this.closingDisjunct() : open;
    const conclusion = index === NONE ? NONE : disjuncts[index];
    const premises: Lit[] = [];
    for (let i = 0; i < patterns.length; i++) {
      if (hasLine(patterns[i]) && disjuncts[i] !== conclusion) premises.push(not(disjuncts[i]));
    }
    const reason = branch.reasons.add(Why.gamma, rule.clause, tau, premises, equalitiesOf(branch, rule));
    if (conclusion === NONE) {
      branch.close(NONE, reason);
      return;
    }
    const isNew = branch.atoms.truth(conclusion) === 0;
    branch.add(conclusion, reason);
    if (isNew && rule.shape !== 'other' && patterns[index].head) this.noteComposite(atomOf(conclusion));
  }

  /** When every disjunct fails, the one that Eγ writes down to close the branch: of the head, if there is one. */
  private closingDisjunct(): number {
    const { patterns } = this.rule;
    const head = patterns.findLastIndex((pattern) => pattern.head && hasLine(pattern));
    return head === NONE ? patterns.findLastIndex(hasLine) : head;
  }

  private noteComposite(atom: number): void {
    const { atoms } = this.branch;
    if (this.rule.shape === 'transitivity' || atoms.has(atomOf(this.disjuncts[0]), Flag.composite)) {
      atoms.raise(atom, Flag.composite);
    }
  }
}

export const hasLine = ({ silent, access }: Pattern): boolean => !silent && access !== 'builtIn';

/** The equalities by which the rule's constants were read as their representatives. */
export function equalitiesOf({ universe }: Branch, { constants }: Rule): readonly Lit[] {
  if (universe.merges.size === 0 || constants.length === 0) return NOTHING;
  const equalities: Lit[] = [];
  for (const constant of constants) universe.explain(constant, equalities);
  return equalities;
}
