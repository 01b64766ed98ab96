/**
 * Where PB splits. As in hypertableau calculi (Baumgartner, Furbach and Niemelä, 1996), an absent atom counts as false,
 * so only an instance whose body is on the branch can call for a choice.
 *
 * Invariant: every instance that the branch's model violates is on an agenda, or has an atom left in the activity heap.
 */
import { type Argument, isVariable } from '../../clauses/clause.ts';
import { NONE } from '../triples.ts';
import { atomOf, Flag, isPositive, type Lit, negative, not, positive } from './atoms.ts';
import type { Branch } from './branch.ts';
import type { GroundClauses } from './ground.ts';
import { equalitiesOf, hasLine } from './join.ts';
import { NOTHING, Why } from './reasons.ts';
import type { Pattern, Rule } from './rule.ts';
import { TUNING } from './tuning.ts';

/** An instance none of whose disjuncts is on the branch. */
export interface Instance {
  readonly clause: number;
  readonly tau: readonly number[];
  readonly disjuncts: readonly Lit[];
  readonly rule?: Rule;
}

export function groundPattern(
  { atoms, universe }: Branch,
  { head, predicate, args }: Pattern,
  tau: readonly number[],
): Lit {
  const element = (arg: Argument | undefined): number =>
    arg === undefined ? NONE : isVariable(arg) ? tau[~arg] : universe.representative(arg);
  const atom = atoms.get(predicate, element(args[0]), element(args[1]));
  return head ? positive(atom) : negative(atom);
}

/** Whether τ still speaks of representatives. If not, the same instance about those is found in its own right. */
export function isCurrent({ universe }: Branch, rule: Rule, tau: readonly number[]): boolean {
  return tau.every((element, i) => universe.isActive(element) || rule.aliases.some(([variable]) => variable === i));
}

/**
 *   ─────── PB
 *   A │ ¬A
 *
 * Applied only to an instance that the branch's model violates.
 */
export class Decisions {
  private sinceClash: number = TUNING.recentClash;
  private readonly costs: number[];

  constructor(
    private readonly branch: Branch,
    private readonly ground: GroundClauses,
  ) {
    this.costs = estimateCosts(branch);
  }

  /**
   * A lemma speaks of particular elements, but a disjunct that fails on one witness tends to fail on the next. So its
   * predicate becomes dearer (as in HermiT's ordering of disjuncts). A lemma of one literal has settled its
   * matter, and leaves no atoms to stay with.
   */
  noteClash(choice: Lit, lemmaSize: number): void {
    const { atoms, clauseSet } = this.branch;
    if (lemmaSize > 1) this.sinceClash = 0;
    if (choice === NONE || atoms.first(atomOf(choice)) === NONE || atoms.second(atomOf(choice)) !== NONE) return;
    const isOnWitness = atoms.first(atomOf(choice)) >= clauseSet.elements.length;
    if (isOnWitness || lemmaSize === 1) this.costs[atoms.predicate(atomOf(choice))] += 1 / TUNING.clashesPerCost;
  }

  private get isClashRecent(): boolean {
    return this.sinceClash < TUNING.recentClash;
  }

  /** PB on the most active open atom of the trunk's ground clauses, with the sign that it last had. */
  splitMostActive(): boolean {
    const { branch } = this;
    const { atoms, activity } = branch;
    for (let atom = activity.dequeue(); atom !== NONE; atom = activity.dequeue()) {
      if (atoms.value(atom) !== 0) continue;
      branch.split(atoms.has(atom, Flag.wasTrue) ? positive(atom) : negative(atom), Why.split);
      return true;
    }
    return false;
  }

  /** Takes a step on a violated instance, if there is one. */
  step(): boolean {
    return this.branch.agendas.violated.work((tag, tau) => {
      const instance = this.instanceOf(tag, tau);
      if (instance) this.fulfil(this.isClashRecent ? this.mostActive(instance) : instance);
      return instance !== undefined;
    });
  }

  /**
   *   x is a root     x ∈ ⟦≤n r.C⟧     ⟨x, y⟩ ∈ r     y ∈ C     y is a witness, and not x's own
   *   ───────────────────────────────────────────────────────────────────────────────────────── NI
   *                 y is the first, or the second, … or the n-th that x counts
   *
   * Blocking would repeat y, and x would count every copy. So y becomes a root, unless it is merged into the root
   * that has its number already. (Motik, Shearer and Horrocks 2009, section 3.2.5.)
   */
  introduceNominal(): boolean {
    const { branch } = this;
    return branch.agendas.nominals.work((index, tau) => {
      const rule = branch.rules.all[index];
      if (!isCurrent(branch, rule, tau) || !branch.forest?.isNonSuccessor(tau[0], tau[1])) return false;
      branch.work += rule.patterns.length;
      const instance = this.instanceOf(index, tau);
      if (instance) {
        this.fulfil(instance);
        return true;
      }
      const isCounted = rule.patterns.some(
        (each) =>
          each.head &&
          each.args.length === 2 &&
          each.args.every(isVariable) &&
          branch.atoms.truth(groundPattern(branch, each, tau)) > 0,
      );
      if (isCounted) branch.forest.promote(tau[1]);
      return isCounted;
    });
  }

  /** Eγ if at most one disjunct is open, and otherwise PB on the most promising. */
  fulfil({ clause, tau, disjuncts, rule }: Instance): void {
    const { branch } = this;
    const open = disjuncts.filter((lit) => branch.atoms.truth(lit) === 0);
    if (!rule || open.some((lit) => lit !== open[0])) {
      const best = open.reduce((a, b) => (this.compare(b, a) < 0 ? b : a));
      this.sinceClash++;
      branch.split(best, Why.split, clause, tau);
      const [predicate, x] = [branch.atoms.predicate(atomOf(best)), branch.atoms.first(atomOf(best))];
      const isDemand = isPositive(best) && branch.universe.demandOf(predicate);
      if (isDemand && x < branch.clauseSet.elements.length) branch.agendas.chosen.add(predicate, [x]);
      return;
    }
    const conclusion = open[0] ?? disjuncts[disjuncts.length - 1];
    const premises = disjuncts.filter((lit) => lit !== conclusion).map(not);
    branch.add(conclusion, branch.reasons.add(Why.gamma, clause, tau, premises, equalitiesOf(branch, rule)));
  }

  /** First what asks for least. Then what held last time, unless clashes are recent: then what they were about. */
  private compare(a: Lit, b: Lit): number {
    const { atoms, activity } = this.branch;
    const held = (lit: Lit): number => Number(!this.isClashRecent && atoms.has(atomOf(lit), Flag.wasTrue));
    const cost = (lit: Lit): number => Math.floor(this.costs[atoms.predicate(atomOf(lit))]);
    return cost(a) - cost(b) || held(b) - held(a) || activity.of(atomOf(b)) - activity.of(atomOf(a));
  }

  private instanceOf(tag: number, tau: readonly number[]): Instance | undefined {
    const { branch, ground } = this;
    branch.work += 4;
    if (tag < 0) {
      if (!ground.isViolated(~tag)) return undefined;
      return { clause: ground.originOf(~tag), tau: NOTHING, disjuncts: ground.literalsOf(~tag) };
    }
    const rule = branch.rules.all[tag];
    if (!isCurrent(branch, rule, tau)) return undefined;
    const disjuncts: Lit[] = [];
    for (const pattern of rule.patterns) {
      if (!hasLine(pattern)) continue;
      const lit = groundPattern(branch, pattern, tau);
      if (branch.atoms.truth(lit) > 0) return undefined;
      disjuncts.push(lit);
    }
    return { clause: rule.clause, tau, disjuncts, rule };
  }

  /** Staying with the atoms of recent clashes finds a short refutation sooner. */
  private mostActive(first: Instance): Instance {
    const { violated } = this.branch.agendas;
    const score = ({ disjuncts }: Instance): number =>
      disjuncts.reduce(
        (most, lit) =>
          this.branch.atoms.truth(lit) === 0 ? Math.max(most, this.branch.activity.of(atomOf(lit))) : most,
        0,
      );
    let best = first;
    let highest = score(first);
    let entry = violated.after(violated.head);
    for (let i = 0; i < TUNING.instancesCompared && entry < violated.size; i++, entry = violated.after(entry)) {
      const instance = this.instanceOf(violated.tag(entry), violated.elements(entry));
      if (instance && score(instance) > highest) [best, highest] = [instance, score(instance)];
    }
    return best;
  }
}

/** 2 for a demand of several witnesses; 1 for any other predicate that leads to one with no further choice; else 0. */
function estimateCosts({ universe, rules }: Branch): number[] {
  const costs = rules.onTrue.map((_, predicate) => Math.min(universe.demandOf(predicate)?.count ?? 0, 2));
  const queue = [...costs.keys()].filter((predicate) => costs[predicate] > 0);
  for (const predicate of queue) {
    for (const { rule } of rules.onFalse[predicate]) {
      const body = rule.patterns.filter(({ head }) => !head);
      if (body.length !== 1 || costs[body[0].predicate] > 0) continue;
      if (rule.patterns.some((pattern) => pattern.head && costs[pattern.predicate] === 0)) continue;
      costs[body[0].predicate] = 1;
      queue.push(body[0].predicate);
    }
  }
  return costs;
}
