/**
 * Conflict analysis. Learns from each clash why it happened, and jumps back over the PB steps that it does not depend on
 * (Marques-Silva and Sakallah, GRASP, 1999), with recursive minimisation (Sörensson and Biere, Minimizing learned
 * clauses, 2009). Without it, the same clash would be met again below every unrelated PB step.
 *
 * Invariant: between clashes no atom has a flag of the analysis. After one, the lemma's first literal is on the branch.
 */
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, Flag, type Lit, not } from './atoms.ts';
import type { Branch, Clash } from './branch.ts';
import type { GroundClauses } from './ground.ts';
import type { Lemmas } from './lemmas.ts';
import { isSplit, Why } from './reasons.ts';
import { TUNING } from './tuning.ts';

export interface Learned {
  /** The number of its literals. */
  readonly size: number;
  readonly isGround: boolean;
  /** The disjunct whose choice led to the clash, or `NONE`. */
  readonly choice: Lit;
}

export class ConflictAnalysis {
  private readonly premises = new IntStack();
  /** The atoms on the way from the clash back to the lemma, and those that minimising has looked at. */
  private readonly seen = new IntStack();
  private readonly judged = new IntStack();
  /** The literals met that came before the latest PB level, and those of that level. */
  private readonly earlier = new IntStack();
  private readonly latest = new IntStack();
  /** The places on the trail of the earlier literals that the lemma's subtree derives. */
  private readonly derived = new IntStack();
  /** For a PB level, `stamp` if one of `earlier` is of that level. */
  private readonly levelStamps = new IntStack();
  private stamp = 0;

  constructor(
    private readonly branch: Branch,
    private readonly ground: GroundClauses,
    private readonly lemmas: Lemmas,
  ) {}

  /** Undefined if the clash needs no PB at all, so that the whole tableau is closed. */
  learn(clash: Clash): Learned | undefined {
    const { branch, ground, premises, seen, judged } = this;
    const { atoms } = branch;
    premises.size = seen.size = judged.size = this.earlier.size = this.latest.size = this.derived.size = 0;
    this.stamp++;
    this.pushPremises(clash.conclusion, clash.reason, true);
    if (clash.conclusion !== NONE) premises.push(not(clash.conclusion));
    const level = this.latestLevel();
    if (level === 0) return undefined;

    const point = this.firstImplicationPoint(level);
    const choice = branch.byActivity ? NONE : this.choiceBehind(point, level);
    const lits = this.minimised(point);
    this.findDerived();
    const isGround = this.record(clash);
    this.lowerFlags(seen);
    this.lowerFlags(judged);
    branch.activity.bump(seen);
    branch.work += 8 * seen.size;

    const glue = this.sortForWatching(lits);
    const target = lits.length > 1 ? atoms.level(atomOf(lits[1])) : 0;
    // Chronological backtracking where the jump is long (Nadel and Ryvchin, 2018).
    branch.backtrack(level - target > TUNING.longestJump ? level - 1 : target);
    ground.learn(lits, glue);
    ground.restoreUnits();
    return { size: lits.length, isGround, choice };
  }

  private latestLevel(): number {
    const { items, size } = this.premises;
    let level = 0;
    for (let i = 0; i < size; i++) level = Math.max(level, this.branch.atoms.level(atomOf(items[i])));
    return level;
  }

  /**
   * Walks back from the clash until one literal of the latest PB level is left, the first unique implication point.
   * The lemma says that it and the earlier literals met cannot all hold.
   */
  private firstImplicationPoint(level: number): Lit {
    const { atoms, trail } = this.branch;
    let at = this.branch.trailSizeAt(level);
    for (let pending = 0; ; ) {
      pending += this.meetPremises(level);
      do at--;
      while (!atoms.has(atomOf(trail.items[at]), Flag.seen));
      const lit = trail.items[at];
      if (--pending === 0) return lit;
      this.latest.push(lit);
      this.pushPremises(lit, atoms.reason(atomOf(lit)), true);
    }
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

  /** A literal need not stem from the PB step of its level: δ is put off, and may have come from a much earlier one. */
  private choiceBehind(last: Lit, level: number): Lit {
    const { premises } = this;
    const { atoms, reasons } = this.branch;
    for (let lit = last; lit !== NONE; ) {
      const reason = atoms.reason(atomOf(lit));
      if (reason === EVIDENT) break;
      if (isSplit(reasons.why(reason))) return reasons.source(reason) === NONE ? NONE : lit;
      this.pushPremises(lit, reason, false);
      for (lit = NONE; premises.size > 0; ) {
        const premise = premises.pop();
        if (atoms.level(atomOf(premise)) === level) lit = premise;
      }
    }
    return NONE;
  }

  /** The lemma. It denies the implication point, and each earlier literal that the others do not imply. */
  private minimised(point: Lit): Lit[] {
    const { levelStamps, branch } = this;
    const { atoms } = branch;
    const { items, size } = this.earlier;
    levelStamps.reserve(branch.level + 1);
    for (let i = 0; i < size; i++) levelStamps.items[atoms.level(atomOf(items[i]))] = this.stamp;
    const lits = [not(point)];
    for (let i = 0; i < size; i++) {
      if (this.isImplied(items[i], 0)) this.derived.push(atoms.position(atomOf(items[i])));
      else lits.push(not(items[i]));
    }
    return lits;
  }

  /** Whether every path back from the literal ends in one that the clash has met, or on the trunk. */
  private isImplied(lit: Lit, depth: number): boolean {
    const { premises } = this;
    const { atoms, reasons } = this.branch;
    const atom = atomOf(lit);
    const reason = atoms.reason(atom);
    if (depth > TUNING.minimisationDepth || reason === EVIDENT || isSplit(reasons.why(reason))) return false;
    const from = premises.size;
    this.pushPremises(lit, reason, false);
    let implied = true;
    for (let i = from; implied && i < premises.size; i++) {
      const premise = atomOf(premises.items[i]);
      if (atoms.has(premise, Flag.seen | Flag.implied) || atoms.level(premise) === 0) continue;
      // A literal of a level that the lemma lacks goes back to that level's own PB step.
      implied =
        !atoms.has(premise, Flag.needed) &&
        this.levelStamps.items[atoms.level(premise)] === this.stamp &&
        this.isImplied(premises.items[i], depth + 1);
    }
    premises.size = from;
    atoms.raise(atom, implied ? Flag.implied : Flag.needed);
    this.judged.push(atom);
    return implied;
  }

  /** The subtree must derive what minimising took out of the lemma, and whatever lies on the way to that. */
  private findDerived(): void {
    const { derived, premises } = this;
    const { atoms, trail } = this.branch;
    for (let i = 0; i < derived.size; i++) {
      const lit = trail.items[derived.items[i]];
      this.pushPremises(lit, atoms.reason(atomOf(lit)), false);
      while (premises.size > 0) {
        const atom = atomOf(premises.pop());
        if (atoms.has(atom, Flag.seen) || atoms.level(atom) === 0) continue;
        atoms.raise(atom, Flag.seen);
        derived.push(atoms.position(atom));
      }
    }
    if (derived.size > 1) derived.items.subarray(0, derived.size).sort();
  }

  /** Keeps the steps of the lemma's subtree, in the order of the trail. Returns whether all are on ground clauses. */
  private record(clash: Clash): boolean {
    const { branch, lemmas, derived, latest } = this;
    const { atoms, reasons, trail } = branch;
    for (let i = derived.size - 1; i >= 0; i--) latest.push(trail.items[derived.items[i]]);
    while (latest.size > 0) {
      const lit = latest.pop();
      lemmas.addStep(lit, reasons, atoms.reason(atomOf(lit)));
    }
    lemmas.addStep(clash.conclusion, reasons, clash.reason);
    return lemmas.add(this.ground.count, branch.trunkSize).isGround;
  }

  /** Puts the literal that failed latest second. Returns how many PB levels the lemma spans. */
  private sortForWatching(lits: Lit[]): number {
    const { atoms } = this.branch;
    const stamps = this.levelStamps.items;
    let glue = 1;
    for (let i = 1; i < lits.length; i++) {
      const lit = lits[i];
      if (stamps[atoms.level(atomOf(lit))] === this.stamp) glue++;
      stamps[atoms.level(atomOf(lit))] = 0;
      if (atoms.position(atomOf(lit)) < atoms.position(atomOf(lits[1]))) continue;
      lits[i] = lits[1];
      lits[1] = lit;
    }
    return glue;
  }

  /** `isUse` says that the step lies on the way to the clash, which speaks for keeping its lemma. */
  private pushPremises(conclusion: Lit, reason: number, isUse: boolean): void {
    const { reasons } = this.branch;
    if (reasons.why(reason) !== Why.ground) {
      reasons.pushAntecedents(reason, this.premises);
      return;
    }
    if (isUse) this.ground.watches.noteUse(reasons.source(reason));
    this.ground.pushAntecedents(reasons.source(reason), conclusion, this.premises);
  }

  private lowerFlags({ items, size }: IntStack): void {
    for (let i = 0; i < size; i++) this.branch.atoms.lower(items[i], Flag.seen | Flag.implied | Flag.needed);
  }
}
