/**
 * Eγ and σ, towards their fixpoint. Equality is handled by rewriting to representatives, not by axioms.
 *
 * Invariant: each literal before `branch.propagated` has set off its rules, or been restated of representatives by σ, or
 * speaks of a witness that is not on the branch.
 */
import { EQUALITY, NAMED } from '../../clauses/clause.ts';
import { isNamed } from '../../clauses/evident.ts';
import type { Budget } from '../../logic/task.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, Flag, isPositive, type Lit, negative, positive } from './atoms.ts';
import type { Branch } from './branch.ts';
import type { GroundClauses } from './ground.ts';
import { Join } from './join.ts';
import { GaveUp } from './limits.ts';
import { NOTHING, Why } from './reasons.ts';
import type { Trigger } from './rule.ts';
import { Need } from './values.ts';

/** Runs Eγ and σ towards their fixpoint, one literal of the trail at a time. */
export class Propagation {
  private readonly join: Join;

  constructor(
    private readonly branch: Branch,
    private readonly ground: GroundClauses,
    budget: Budget,
  ) {
    this.join = new Join(branch, budget);
  }

  /** Writes the trunk. A rule with nothing stored in its body has no trigger, and is matched here. */
  start(): void {
    const { branch } = this;
    this.ground.load();
    for (const element of branch.clauseSet.elements.keys()) branch.introduce(element);
    for (const rule of branch.rules.all) {
      if (!branch.clash && rule.patterns.every(({ head, access }) => head || access !== 'stored'))
        this.join.fireAll(rule);
    }
  }

  /** Stops at the fixpoint, at a clash, or when the work done reaches `limit`. */
  run(limit: number): void {
    const { branch } = this;
    while (branch.propagated < branch.trail.size && !branch.clash && branch.work < limit) {
      const lit = branch.trail.items[branch.propagated++];
      if (branch.atoms.has(atomOf(lit), Flag.inGroundClause)) this.ground.propagate(lit);
      if (!branch.atoms.has(atomOf(lit), Flag.propositional)) this.process(lit);
    }
  }

  private process(lit: Lit): void {
    const { branch } = this;
    const { atoms, universe, extensions, forest } = branch;
    const atom = atomOf(lit);
    const predicate = atoms.predicate(atom);
    const first = atoms.first(atom);
    const second = atoms.second(atom);
    branch.work += 4;
    if (branch.clash) return;
    if ((first !== NONE && !universe.active[first]) || (second !== NONE && !universe.active[second])) {
      // A lemma may speak of a witness that is pruned, or is not on this branch. The literal waits until it is.
      if (universe.isLive(first) && (second === NONE || universe.isLive(second))) this.substitute(lit);
      return;
    }
    if (predicate === EQUALITY && isPositive(lit)) {
      this.merge(lit, first, second);
      return;
    }
    if (isPositive(lit) && !atoms.has(atom, Flag.indexed)) {
      extensions.add(atom);
      if (second !== NONE) forest?.addEdge(predicate, first, second);
      if (universe.isTop(predicate)) this.catchUp(first, atoms.position(atom));
      else if (universe.demandOf(predicate)) branch.agendas.demands.add(predicate, [first]);
    }
    if (second === NONE && first !== NONE && universe.isUnknownValue(first)) {
      branch.agendas.unknownValues.add(Need.types, [first]);
    }
    const { unkeyed, keyed } = branch.rules.triggersOf(predicate, isPositive(lit));
    this.fire(unkeyed, lit, first, second);
    if (predicate === EQUALITY) this.fire(unkeyed, lit, second, first);
    const { lists } = extensions;
    for (let place = 0; place < keyed.length; place++) {
      for (let link = extensions.keysOf(place === 0 ? first : second); link !== 0; link = lists.next(link)) {
        const triggers = keyed[place].get(lists.item(link));
        if (triggers) this.fire(triggers, lit, first, second);
      }
    }
  }

  private fire(triggers: readonly Trigger[], lit: Lit, first: number, second: number): void {
    const { branch, join } = this;
    for (let i = 0; i < triggers.length && !branch.clash; i++) {
      const { needs } = triggers[i];
      if (needs === NONE || branch.extensions.all(needs) !== 0) join.fire(triggers[i], lit, first, second);
    }
  }

  /** A witness that has become a root can no longer depend on its parent, and may owe the NI rule a step. */
  reviewPromoted(): boolean {
    const { agendas, atoms, mentions, universe } = this.branch;
    const { promoted } = agendas;
    const isWaiting = promoted.isWaiting;
    promoted.work((_, [x]) => {
      for (const lit of universe.active[x] ? mentions.itemsOf(x) : NOTHING) {
        const predicate = atoms.predicate(atomOf(lit));
        if (!isPositive(lit) || predicate === EQUALITY) continue;
        if (universe.demandOf(predicate)) agendas.demands.add(predicate, [x]);
        else if (atoms.second(atomOf(lit)) !== NONE) this.process(lit);
      }
      return false;
    });
    return isWaiting;
  }

  /** Takes up what was said of an element before it came on the branch. */
  private catchUp(element: number, arrival: number): void {
    const { atoms, mentions, clauseSet } = this.branch;
    if (element < clauseSet.elements.length) return;
    for (const lit of mentions.itemsOf(element)) if (atoms.position(atomOf(lit)) < arrival) this.process(lit);
  }

  /** `x = y` merges the two at once: all that is said of the one is said again of the other, which represents both. */
  private merge(equality: Lit, first: number, second: number): void {
    const { branch } = this;
    const { universe, mentions, rules, forest } = branch;
    const [kept, merged] = (forest ?? universe).outranks(first, second) ? [first, second] : [second, first];
    this.refuseToGuess(kept, merged);
    universe.merge(merged, kept, equality);
    forest?.noteMerge(merged, kept);
    for (const lit of mentions.itemsOf(merged)) if (lit !== equality) this.process(lit);
    if (!rules.constants.has(merged)) return;

    // The rules that mention the merged element now speak of the kept one, and may match anew.
    rules.constants.add(kept);
    for (const lit of mentions.itemsOf(kept))
      if (branch.atoms.predicate(atomOf(lit)) !== EQUALITY || !isPositive(lit)) this.process(lit);
    for (const rule of rules.testingConstants) if (!branch.clash) this.join.fireAll(rule);
  }

  /** An opaque literal may be any value, but these two merges would turn that ignorance into a verdict. */
  private refuseToGuess(kept: number, merged: number): void {
    const { universe, rules } = this.branch;
    const [value, element] = [universe.elements[kept], universe.elements[merged]];
    if (element.kind !== 'opaque') return;
    const { lexical, datatype } = element.literal;
    if (value.kind === 'opaque' && value.literal.datatype === datatype) {
      const spellings = `"${value.literal.lexical}" and "${lexical}"`;
      throw new GaveUp(`${spellings} have a data type outside the OWL 2 map, so they cannot be compared`);
    }
    // Rules bind the literal but not a value that nobody wrote, so they would stop applying.
    if (!isNamed(value) && rules.onTrue[NAMED].length > 0)
      throw new GaveUp(`a rule may depend on which value "${lexical}" is, and its data type is outside the OWL 2 map`);
  }

  /**
   *   β(x)    x = y
   *   ───────────── σ
   *       β(y)
   */
  private substitute(lit: Lit): void {
    const { branch } = this;
    const { atoms, universe } = branch;
    const atom = atomOf(lit);
    if (atoms.reason(atom) === EVIDENT) return;
    const [first, second] = [atoms.first(atom), atoms.second(atom)];
    const image = atoms.get(atoms.predicate(atom), universe.representative(first), universe.representative(second));
    const conclusion = isPositive(lit) ? positive(image) : negative(image);
    if (atoms.truth(conclusion) > 0) return;
    const equalities: Lit[] = [];
    universe.explain(first, equalities);
    universe.explain(second, equalities);
    branch.add(conclusion, branch.reasons.add(Why.sigma, NONE, NOTHING, [lit], equalities));
  }
}
