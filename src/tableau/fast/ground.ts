/**
 * The clauses with no variables: those of the trunk, and then the lemmas. They need no join, so Eγ on them is the unit
 * propagation of a SAT solver (`watches.ts`).
 *
 * Invariant: a clause keeps its number and its literals for good, even once it is forgotten, as a proof may cite it.
 */
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { atomOf, Flag, isPositive, type Lit, not } from './atoms.ts';
import type { Branch } from './branch.ts';
import { byGroundClause, NOTHING, Why } from './reasons.ts';
import { Watches } from './watches.ts';

export class GroundClauses {
  readonly watches: Watches;
  /** The literals of every clause in turn. Those of clause `id` lie from `start(id)` up to `start(id + 1)`. */
  private readonly literals = new IntStack();
  private readonly starts = new IntStack();
  /** For each clause of the trunk, its index in the clause set. */
  private readonly origins: number[] = [];
  /** Lemmas of one literal, which must be put back after backtracking. */
  private readonly units = new IntStack();
  /** For an atom, the clauses of the trunk that negate it. */
  private readonly negating = new Map<number, number[]>();

  constructor(private readonly branch: Branch) {
    this.watches = new Watches(branch);
    this.starts.push(0);
  }

  get count(): number {
    return this.starts.size - 1;
  }

  /** The clauses of the trunk have the numbers below this. */
  get trunkCount(): number {
    return this.origins.length;
  }

  start(id: number): number {
    return this.starts.items[id];
  }

  literalAt(at: number): Lit {
    return this.literals.items[at];
  }

  sizeOf(id: number): number {
    return this.start(id + 1) - this.start(id);
  }

  literalsOf(id: number): Lit[] {
    return this.literals.slice(this.start(id), this.start(id + 1));
  }

  /** Its index in the clause set, or `NONE` for a lemma. */
  originOf(id: number): number {
    return id < this.origins.length ? this.origins[id] : NONE;
  }

  /** Pushes the literals from which Eγ on the clause gives `conclusion`. */
  pushAntecedents(id: number, conclusion: Lit, onto: IntStack): void {
    const start = this.starts.items[id];
    const end = this.starts.items[id + 1];
    onto.reserve(end - start);
    const literals = this.literals.items;
    let { items, size } = onto;
    for (let at = start; at < end; at++) if (literals[at] !== conclusion) items[size++] = not(literals[at]);
    onto.size = size;
  }

  /** Reads the trunk. Its clauses are all watched before its literals go on the branch. */
  load(): void {
    const { branch } = this;
    const { atoms, reasons, clauseSet, rules } = branch;
    const units: number[] = [];
    for (const index of rules.ground) {
      const { literals } = clauseSet.clauses[index];
      if (literals.length === 1) continue;
      const lits = this.openAmong(literals.map((literal) => atoms.encode(literal)));
      if (!lits) continue;
      const id = this.add(lits, 0);
      this.origins.push(index);
      if (lits.length < 2) units.push(id);
      else if (lits.every(isPositive)) branch.agendas.violated.add(~id, NOTHING);
      for (const lit of lits) {
        const atom = atomOf(lit);
        atoms.raise(
          atom,
          rules.isPropositional(atoms.predicate(atom)) ? Flag.inTrunkClause | Flag.propositional : Flag.inTrunkClause,
        );
        if (!isPositive(lit) && !this.negating.get(atom)?.push(id)) this.negating.set(atom, [id]);
      }
    }
    for (const index of rules.ground) {
      const { literals } = clauseSet.clauses[index];
      if (literals.length === 1) branch.add(atoms.encode(literals[0]), reasons.add(Why.fact, index));
    }
    for (const id of units) this.assert(id);
  }

  /** From now on PB settles every atom of the trunk's ground clauses, the most active first. */
  orderByActivity(): void {
    this.branch.byActivity = true;
    const end = this.start(this.trunkCount);
    for (let at = 0; at < end; at++) this.branch.activity.enqueue(atomOf(this.literalAt(at)));
  }

  /** Adds a lemma whose first literal is to be derived now, and whose second is the latest to have failed. */
  learn(lits: readonly Lit[], glue: number): void {
    const id = this.add(lits, glue);
    if (lits.length === 1) this.units.push(id);
    this.assert(id);
  }

  restoreUnits(): void {
    const { units } = this;
    for (let i = 0; i < units.size; i++) this.assert(units.items[i]);
    if (this.branch.level === 0) units.size = 0;
  }

  /** `lit` has come on the branch. */
  propagate(lit: Lit): void {
    this.watches.visit(not(lit));
    if (!this.branch.byActivity && isPositive(lit)) this.review(this.negating.get(atomOf(lit)) ?? NOTHING);
  }

  /** Whether the branch's model, in which an absent atom is false, falsifies the clause. */
  isViolated(id: number): boolean {
    const { branch } = this;
    const { atoms } = branch;
    const merged = branch.universe.merges.size > 0;
    for (let at = this.start(id); at < this.start(id + 1); at++) {
      const lit = this.literalAt(at);
      if (atoms.truth(lit) > 0) return false;
      if (atoms.truth(lit) < 0) continue;
      const atom = atomOf(lit);
      const holds =
        merged && atoms.value(branch.canonical(atoms.predicate(atom), atoms.first(atom), atoms.second(atom))) > 0;
      if (holds === isPositive(lit)) return false;
    }
    return true;
  }

  /** A merge can make an atom true under another name, which no watch sees. Returns whether that violates a clause. */
  reviewAfterMerges(): boolean {
    if (this.branch.universe.merges.size === 0) return false;
    this.branch.work += this.trunkCount;
    this.review(this.origins.keys());
    return this.branch.agendas.violated.isWaiting;
  }

  private review(ids: Iterable<number>): void {
    for (const id of ids) if (this.isViolated(id)) this.branch.agendas.violated.add(~id, NOTHING);
  }

  /** The disjuncts that are not evidently false, each once. Undefined if the clause holds whatever the branch. */
  private openAmong(disjuncts: readonly Lit[]): Lit[] | undefined {
    const { atoms } = this.branch;
    const open = new Set<Lit>();
    for (const lit of disjuncts) {
      if (atoms.truth(lit) > 0 || open.has(not(lit))) return undefined;
      if (atoms.truth(lit) === 0) open.add(lit);
    }
    return [...open];
  }

  private add(lits: readonly Lit[], glue: number): number {
    const id = this.count;
    for (let i = 0; i < lits.length; i++) {
      this.literals.push(lits[i]);
      this.branch.atoms.raise(atomOf(lits[i]), Flag.inGroundClause);
    }
    this.starts.push(this.literals.size);
    this.watches.add(id, lits, glue);
    return id;
  }

  /** Eγ gives the clause's first literal, or closes the branch if it has none. */
  private assert(id: number): void {
    if (this.sizeOf(id) === 0) this.branch.close(NONE, byGroundClause(id));
    else this.branch.add(this.literalAt(this.start(id)), byGroundClause(id));
  }
}
