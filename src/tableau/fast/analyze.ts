/**
 * Learns from each clash why it happened, and jumps back over the PB steps that it does not depend on (Marques-Silva
 * and Sakallah, GRASP, 1999), with recursive minimisation (Sörensson and Biere, Minimizing learned clauses, 2009).
 *
 * Invariant: with each lemma go the steps that lead from its denial and the trunk to a clash. So a lemma is PB on a
 * clause, whose one child has closed, and the whole search can be written out as a tableau.
 */
import { OutOfMemory } from '../../logic/task.ts';
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, Flag, type Lit, not } from './atoms.ts';
import type { Branch, Clash } from './branch.ts';
import type { GroundClauses } from './ground.ts';
import { MOST } from './limits.ts';
import { isSplit, Reasons, Why } from './reasons.ts';
import { TUNING } from './tuning.ts';

/** A learned clause, with the closed subtree that proves it. */
export interface Lemma {
  /** Its number among the ground clauses. */
  readonly id: number;
  /** How long the trunk was when it was learned. */
  readonly trunkSize: number;
  /** Its stretch of `Lemmas.steps`. The last step is the clash. */
  readonly start: number;
  readonly end: number;
  /** Each of its steps is Eγ on a ground clause. */
  readonly isGround: boolean;
}

/** Pushes the literals from which a reason derives its conclusion. */
export function pushAntecedents(
  reasons: Reasons,
  ground: GroundClauses,
  reason: number,
  conclusion: Lit,
  onto: IntStack,
): void {
  if (reasons.why(reason) !== Why.ground) {
    reasons.pushAntecedents(reason, onto);
    return;
  }
  const id = reasons.source(reason);
  const { items } = ground.literals;
  const end = ground.start(id + 1);
  for (let at = ground.start(id); at < end; at++) if (items[at] !== conclusion) onto.push(not(items[at]));
}

export class Lemmas {
  readonly all: Lemma[] = [];
  /** Pairs of a conclusion and its reason in `reasons`. */
  readonly steps = new IntStack();
  readonly reasons = new Reasons();
  /** How many of them have three literals or more, and come from ground clauses alone. */
  propositional = 0;
  /** The disjunct whose choice led to the last clash, or `NONE`. */
  culprit: Lit = NONE;

  // The rest serves one clash at a time.
  private readonly premises = new IntStack();
  /** The atoms on the way from the clash back to the lemma, and those that minimising has looked at. */
  private readonly seen = new IntStack();
  private readonly judged = new IntStack();
  /** The literals met that came before the latest PB level, and those of that level. */
  private readonly earlier = new IntStack();
  private readonly latest = new IntStack();
  /** For a PB level, the number of the last lemma that had a literal of it. */
  private readonly levelStamps = new IntStack();

  constructor(
    private readonly branch: Branch,
    private readonly ground: GroundClauses,
  ) {}

  /**
   * Walks back from the clash until one literal of the latest PB level is left, the first unique implication point.
   * The lemma says that it and the earlier literals met cannot all hold. Returns false if the clash needs no PB at
   * all, so that the whole tableau is closed.
   */
  learn(clash: Clash): boolean {
    const { branch, ground, premises, seen, judged, earlier, latest } = this;
    const { atoms, trail } = branch;
    premises.size = seen.size = judged.size = earlier.size = latest.size = 0;
    this.pushPremises(clash.conclusion, clash.reason);
    if (clash.conclusion !== NONE) premises.push(not(clash.conclusion));
    let level = 0;
    for (let i = 0; i < premises.size; i++) level = Math.max(level, atoms.level(atomOf(premises.items[i])));
    if (level === 0) return false;

    let pending = this.meetPremises(level);
    let at = branch.trailSizeAt(level);
    for (;;) {
      do at--;
      while (!atoms.has(atomOf(trail.items[at]), Flag.seen));
      if (--pending === 0) break;
      latest.push(trail.items[at]);
      this.pushPremises(trail.items[at], atoms.reason(atomOf(trail.items[at])));
      pending += this.meetPremises(level);
    }

    this.culprit = branch.byActivity ? NONE : this.choiceBehind(trail.items[at], level);
    const lits = [not(trail.items[at])];
    const implied = this.minimise(lits);
    this.record(implied, clash, lits.length);
    for (const { items, size } of [seen, judged]) {
      for (let i = 0; i < size; i++) atoms.lower(items[i], Flag.seen | Flag.implied | Flag.needed);
    }
    branch.activity.reward(seen);
    branch.work += 8 * seen.size;

    const glue = this.sortForWatching(lits);
    const target = lits.length > 1 ? atoms.level(atomOf(lits[1])) : 0;
    branch.backtrack(level - target > TUNING.longestJump ? level - 1 : target);
    ground.learn(lits, glue);
    ground.restoreUnits();
    return true;
  }

  /** A literal need not stem from the PB step of its level: δ is put off, and may have come from a much earlier one. */
  private choiceBehind(last: Lit, level: number): Lit {
    const { premises } = this;
    const { atoms, reasons } = this.branch;
    for (let lit = last; lit !== NONE; ) {
      const reason = atoms.reason(atomOf(lit));
      if (reason === EVIDENT) break;
      if (isSplit(reasons.why(reason))) return reasons.source(reason) === NONE ? NONE : lit;
      pushAntecedents(reasons, this.ground, reason, lit, premises);
      for (lit = NONE; premises.size > 0; premises.size--) {
        if (atoms.level(atomOf(premises.items[premises.size - 1])) === level) lit = premises.items[premises.size - 1];
      }
    }
    return NONE;
  }

  private pushPremises(conclusion: Lit, reason: number): void {
    const { reasons } = this.branch;
    if (reasons.why(reason) === Why.ground) this.ground.noteUse(reasons.source(reason));
    pushAntecedents(reasons, this.ground, reason, conclusion, this.premises);
  }

  /** Takes up the premises, and returns how many new ones are of the latest level. */
  private meetPremises(level: number): number {
    const { atoms } = this.branch;
    const { items, size } = this.premises;
    let found = 0;
    for (let i = 0; i < size; i++) {
      const atom = atomOf(items[i]);
      if (atoms.has(atom, Flag.seen) || atoms.level(atom) === 0) continue;
      atoms.raise(atom, Flag.seen);
      this.seen.push(atom);
      if (atoms.level(atom) === level) found++;
      else this.earlier.push(items[i]);
    }
    this.premises.size = 0;
    return found;
  }

  /** Denies in `lits` each earlier literal that the others do not imply. Returns those that are to be derived instead. */
  private minimise(lits: Lit[]): Lit[] {
    const { earlier, levelStamps, premises, branch } = this;
    const { atoms } = branch;
    levelStamps.reserve(branch.level + 1);
    for (let i = 0; i < earlier.size; i++)
      levelStamps.items[atoms.level(atomOf(earlier.items[i]))] = this.all.length + 1;
    const implied: Lit[] = [];
    for (let i = 0; i < earlier.size; i++) {
      if (this.isImplied(earlier.items[i], 0)) implied.push(earlier.items[i]);
      else lits.push(not(earlier.items[i]));
    }
    for (const lit of implied) {
      premises.size = 0;
      pushAntecedents(branch.reasons, this.ground, atoms.reason(atomOf(lit)), lit, premises);
      for (let i = 0; i < premises.size; i++) {
        const atom = atomOf(premises.items[i]);
        if (atoms.has(atom, Flag.seen) || atoms.level(atom) === 0) continue;
        atoms.raise(atom, Flag.seen);
        implied.push(premises.items[i]);
      }
    }
    return implied.sort((a, b) => atoms.position(atomOf(a)) - atoms.position(atomOf(b)));
  }

  /** Whether every path back from the literal ends in one that the clash has met, or on the trunk. */
  private isImplied(lit: Lit, depth: number): boolean {
    const { premises } = this;
    const { atoms, reasons } = this.branch;
    const atom = atomOf(lit);
    const reason = atoms.reason(atom);
    if (depth > TUNING.minimisationDepth || reason === EVIDENT || isSplit(reasons.why(reason))) return false;
    const from = premises.size;
    pushAntecedents(reasons, this.ground, reason, lit, premises);
    let implied = true;
    for (let i = from; implied && i < premises.size; i++) {
      const premise = atomOf(premises.items[i]);
      if (atoms.has(premise, Flag.seen | Flag.implied) || atoms.level(premise) === 0) continue;
      // A literal of a level that the lemma lacks goes back to that level's own PB step.
      implied =
        !atoms.has(premise, Flag.needed) &&
        this.levelStamps.items[atoms.level(premise)] === this.all.length + 1 &&
        this.isImplied(premises.items[i], depth + 1);
    }
    premises.size = from;
    atoms.raise(atom, implied ? Flag.implied : Flag.needed);
    this.judged.push(atom);
    return implied;
  }

  /** Puts the literal that failed latest second. Returns how many PB levels the lemma spans. */
  private sortForWatching(lits: Lit[]): number {
    const { atoms } = this.branch;
    let glue = 1;
    for (let i = 1; i < lits.length; i++) {
      const lit = lits[i];
      if (this.levelStamps.items[atoms.level(atomOf(lit))] !== 0) glue++;
      this.levelStamps.items[atoms.level(atomOf(lit))] = 0;
      if (atoms.position(atomOf(lit)) < atoms.position(atomOf(lits[1]))) continue;
      lits[i] = lits[1];
      lits[1] = lit;
    }
    return glue;
  }

  private record(implied: readonly Lit[], clash: Clash, size: number): void {
    const { branch, steps, latest, reasons } = this;
    const { atoms } = branch;
    if (reasons.size + steps.size > MOST.proof) throw new OutOfMemory();
    const [start, others] = [steps.size, reasons.size];
    for (const lit of implied) this.keep(lit, atoms.reason(atomOf(lit)));
    for (let i = latest.size - 1; i >= 0; i--) this.keep(latest.items[i], atoms.reason(atomOf(latest.items[i])));
    this.keep(clash.conclusion, clash.reason);
    const isGround = reasons.size === others;
    if (isGround && size > 2) this.propositional++;
    this.all.push({ id: this.ground.count, trunkSize: branch.trailSizeAt(0), start, end: steps.size, isGround });
  }

  private keep(conclusion: Lit, reason: number): void {
    this.steps.push(conclusion);
    this.steps.push(this.reasons.copy(this.branch.reasons, reason));
  }
}
