/**
 * The `fast` strategy: KEγ run as conflict-driven clause learning. Eγ and σ go to their fixpoint, and only then is
 * one PB or δ step taken. It keeps its trunk and its lemmas from one goal to the next, and takes a goal's literals as
 * its first PB steps (Eén and Sörensson, Temporal induction by incremental SAT solving, 2003).
 *
 * This folder keeps the tableau's words. In those of SAT solving, Eγ is propagation, a PB step is a decision, a clash is
 * a conflict, a lemma is a learned clause, and the trunk is the root level.
 *
 * Invariant: when no step is called for, the branch is complete. Its positive literals are then a model of the clauses,
 * once blocked elements are replaced by copies of their blockers.
 */

import type { ClauseSet, Element, Literal } from '../../clauses/clause.ts';
import type { Derivation, StreamedDerivation } from '../../clauses/derivation.ts';
import type { Model } from '../../logic/model.ts';
import type { Budget } from '../../logic/task.ts';
import { NONE } from '../triples.ts';
import { ConflictAnalysis } from './analyze.ts';
import { atomOf, type Lit } from './atoms.ts';
import { Branch, type Clash } from './branch.ts';
import { overfullInstance } from './count.ts';
import { Decisions } from './decide.ts';
import { type KnownWitnesses, Witnesses, type WitnessPolicy } from './delta.ts';
import { GroundClauses } from './ground.ts';
import { Lemmas } from './lemmas.ts';
import { modelOf } from './model.ts';
import { Multiplicities } from './multiplicities.ts';
import { Propagation } from './propagate.ts';
import { Why } from './reasons.ts';
import { Schedule } from './schedule.ts';
import type { Goal, Solver } from './solver.ts';
import type { State } from './state.ts';
import { type Used, usedBy } from './trim.ts';
import { UnknownValues } from './values.ts';
import { streamProof, writeDerivation } from './write.ts';

export class MainLoop implements Solver, State {
  readonly branch: Branch;
  readonly ground: GroundClauses;
  readonly lemmas = new Lemmas();
  readonly values: UnknownValues;
  readonly witnesses: Witnesses;
  readonly multiplicities: Multiplicities;
  private readonly propagation: Propagation;
  private readonly decisions: Decisions;
  private readonly analysis: ConflictAnalysis;
  private readonly schedule: Schedule;
  /** The assumed literals, then the preferred. */
  private goalLiterals: Lit[] = [];
  private sought?: readonly Literal[];
  private assumedCount = 0;
  private assumedLevel = 0;
  private started = false;
  private refuted = false;
  private used?: Used;

  constructor(
    readonly clauseSet: ClauseSet,
    policy: WitnessPolicy,
    budget: Budget,
    known?: KnownWitnesses,
  ) {
    this.branch = new Branch(clauseSet, policy === 'blocking');
    this.ground = new GroundClauses(this.branch);
    this.analysis = new ConflictAnalysis(this.branch, this.ground, this.lemmas);
    this.schedule = new Schedule(this.branch, this.ground);
    this.values = new UnknownValues(this.branch);
    this.propagation = new Propagation(this.branch, this.ground, budget);
    this.decisions = new Decisions(this.branch, this.ground);
    this.witnesses = new Witnesses(this.branch, policy, known);
    this.multiplicities = new Multiplicities(this.branch, this.witnesses, this.values);
  }

  /** The work done so far, in units that do not depend on the machine. */
  get work(): number {
    return this.branch.work;
  }

  get size(): number {
    return this.branch.trail.size + this.lemmas.stepCount;
  }

  get elements(): readonly Element[] {
    return this.branch.universe.elements;
  }

  pursue({ assumed = [], preferred = [], sought }: Goal): void {
    if (this.refuted) return;
    if (this.branch.level > 0) this.schedule.restart();
    this.goalLiterals = [...assumed, ...preferred].map((literal) => this.branch.atoms.encode(literal));
    this.sought = sought;
    this.assumedCount = assumed.length;
    this.assumedLevel = 0;
    this.branch.preferencesTried = 0;
  }

  /** Searches for about `amount` units of work. */
  run(amount: number): 'open' | 'closed' | 'paused' {
    const { branch } = this;
    const limit = branch.work + amount;
    if (!this.started) this.propagation.start();
    this.started = true;
    while (!this.refuted) {
      this.propagation.run(limit);
      if (branch.clash) this.learnFrom(branch.clash);
      else if (branch.work++ >= limit) return 'paused';
      else if (branch.preferencesTried < this.goalLiterals.length) {
        if (!this.tryGoalLiteral()) return 'closed';
      } else if (branch.level === this.assumedLevel && this.sought?.every((each) => this.isForced(each)))
        return 'closed';
      else if (!(branch.byActivity && this.decisions.splitMostActive()) && !this.step()) return 'open';
    }
    return 'closed';
  }

  holds({ positive, predicate, args }: Literal): boolean {
    const { branch } = this;
    return branch.atoms.value(branch.canonical(predicate, args[0] ?? NONE, args[1] ?? NONE)) > 0 === positive;
  }

  isForced(literal: Literal): boolean {
    return this.levelOf(literal) <= this.assumedLevel;
  }

  isFact(literal: Literal): boolean {
    return this.levelOf(literal) === 0;
  }

  representative(element: number): number {
    return this.branch.universe.representative(element);
  }

  *tuplesOf(predicate: number): Generator<readonly [first: number, second: number]> {
    const { atoms, extensions, universe } = this.branch;
    for (let i = 0; i < extensions.atomsIndexed.size; i++) {
      const atom = extensions.atomsIndexed.items[i];
      if (atoms.predicate(atom) !== predicate) continue;
      const args = [atoms.first(atom), atoms.second(atom)] as const;
      if (args.every((arg) => arg === NONE || universe.isActive(arg))) yield args;
    }
  }

  newcomers(): number[] {
    const { atoms, extensions, universe } = this.branch;
    const { lists } = extensions;
    const found: number[] = [];
    for (let link = extensions.all(universe.topOf('individual')); link !== 0; link = lists.next(link)) {
      const atom = lists.item(link);
      if (atoms.level(atom) === 0) break;
      if (universe.isActive(atoms.first(atom)) && !this.witnesses.blocks.leftOut.has(atoms.first(atom)))
        found.push(atoms.first(atom));
    }
    return found;
  }

  setsOf(element: number): number[] {
    const { atoms, mentions, universe } = this.branch;
    const held = mentions.itemsOf(universe.representative(element)).map(atomOf);
    return held
      .filter((atom) => atoms.value(atom) > 0 && atoms.second(atom) === NONE)
      .map((atom) => atoms.predicate(atom));
  }

  model(): Model {
    return modelOf(this);
  }

  core(): readonly number[] {
    return this.usedPart().statements;
  }

  proof(): StreamedDerivation {
    return streamProof(this, this.usedPart());
  }

  derivation(status: 'open' | 'closed' | 'unknown', trimmed = false): Derivation {
    return writeDerivation(this, status, trimmed && status === 'closed' ? this.usedPart() : undefined);
  }

  private usedPart(): Used {
    this.used ??= usedBy(this);
    return this.used;
  }

  private levelOf({ positive, predicate, args }: Literal): number {
    const { atoms } = this.branch;
    const atom = atoms.find(predicate, args[0] ?? NONE, args[1] ?? NONE);
    return atoms.value(atom) === (positive ? 1 : -1) ? atoms.level(atom) : Number.POSITIVE_INFINITY;
  }

  /** At Eγ's fixpoint, one step of the most urgent kind. Returns false if none is called for: the branch is complete. */
  private step(): boolean {
    const { branch, decisions } = this;
    const count = (index: number, tau: number[]): boolean => {
      const instance = overfullInstance(branch, branch.rules.all[index], tau);
      if (instance) decisions.fulfil(instance);
      return instance !== undefined;
    };
    return (
      this.propagation.reviewPromoted() ||
      decisions.introduceNominal() ||
      branch.agendas.counting.work(count) ||
      this.witnesses.step(branch.agendas.chosen) ||
      decisions.step() ||
      this.values.step() ||
      this.witnesses.step(branch.agendas.demands) ||
      this.ground.reviewAfterMerges() ||
      this.witnesses.stepBlocked() ||
      !this.values.assign() ||
      this.multiplicities.step()
    );
  }

  /** Returns false if an assumption has been refuted. */
  private tryGoalLiteral(): boolean {
    const { branch } = this;
    const isAssumed = branch.preferencesTried < this.assumedCount;
    const lit = this.goalLiterals[branch.preferencesTried];
    const truth = branch.atoms.truth(lit);
    if (truth < 0 && isAssumed) return false;
    if (truth === 0) branch.split(lit, Why.split);
    if (isAssumed) this.assumedLevel = branch.level;
    branch.preferencesTried++;
    return true;
  }

  private learnFrom(clash: Clash): void {
    const learned = this.analysis.learn(clash);
    this.refuted = !learned;
    if (!learned) return;
    this.decisions.noteClash(learned.choice, learned.size);
    this.schedule.afterClash(learned);
  }
}
