/**
 * Witnesses for existential restrictions.
 *
 * Invariant: a demand that has once been met stays met further down the branch, whatever is merged or pruned. Demands are
 * taken in the order in which they arose, so each is reached in the end.
 */
import { type Demand, EQUALITY, instantiate, type Literal, witnessCount } from '../../clauses/clause.ts';
import { grouped } from '../../logic/counting.ts';
import { OutOfMemory } from '../../logic/task.ts';
import { hash, NONE } from '../triples.ts';
import type { Agenda } from './agenda.ts';
import { atomOf, type Lit, negative, positive } from './atoms.ts';
import { type Blocks, findBlocks, NO_BLOCKS } from './blocking.ts';
import type { Branch } from './branch.ts';
import { Side } from './extensions.ts';
import { GaveUp, MOST } from './limits.ts';
import { NOTHING, Why } from './reasons.ts';
import { TUNING } from './tuning.ts';

/**
 * How to keep the witnesses from going on without end.
 * - `reuse` gives fresh witnesses freely, until one looks like an earlier element. That one's demands wait till last,
 *   and then first try the earlier element's witnesses. This finds a finite model of most real ontologies.
 * - `blocking` begins alike, but leaves a demand unmet for good if its element is blocked. It needs a clause set that
 *   describes a forest, and then always ends.
 * - `smallest` tries every element there is before it takes a fresh one, and so finds any small model.
 */
export type WitnessPolicy = 'reuse' | 'blocking' | 'smallest';

/**
 * Whether a demand on an element that is in just these sets can be met by witnesses known beforehand, with no change to
 * the rest of the branch. δ leaves such a demand unmet, so a complete branch is only the part of a model above those
 * witnesses. A closed tableau owes nothing to them. (Steigmiller and Glimm, Pay-as-you-go description logic reasoning.)
 */
export type KnownWitnesses = (demand: number, sets: readonly number[]) => boolean;

/** One use of δ. It is on the branch for as long as its first witness stands at that place of the trail. */
interface Expansion {
  readonly element: number;
  readonly witness: number;
  readonly arrival: number;
}

const NO_FINITE_MODEL = 'the witnesses go on without end, and no finite model was found';

/**
 *                 x ∈ ⟦≥n r.C⟧
 *   ───────────────────────────────────────── δ     w₁ … wₙ belong to this demand on x alone
 *   ⟨x, wᵢ⟩ ∈ r    wᵢ ∈ C    wᵢ ≠ wⱼ  (i < j)
 *
 * Reusing an element y is PB on `wᵢ = y`. If that branch closes the other goes on with wᵢ fresh, so a closed tableau
 * is a proof whatever was tried, and a complete branch is a finite model.
 */
export class Witnesses {
  /** Those of the branch, when it was last found to be complete. */
  blocks: Blocks = NO_BLOCKS;
  /** The uses of δ, by the demand and the element's label at the time. Those taken back are passed over. */
  private readonly expanded = new Map<number, Expansion[]>();

  constructor(
    private readonly branch: Branch,
    private readonly policy: WitnessPolicy,
    private readonly known?: KnownWitnesses,
  ) {}

  /** Takes a step on a demand that is not met and not blocked, if there is one. */
  step(demands: Agenda): boolean {
    const { agendas } = this.branch;
    return demands.work((predicate, [x]) => {
      if (!this.isUnmet(predicate, x)) return false;
      if (this.policy === 'smallest') return this.reuseAny(predicate, x) || this.apply(predicate, x);
      if (this.blockersOf(predicate, x).length === 0 && !this.isKnown(predicate, x)) return this.apply(predicate, x);
      agendas.blocked.add(predicate, [x]);
      return false;
    });
  }

  /** Takes a step on a blocked demand, if there is one. */
  stepBlocked(): boolean {
    const { agendas, forest } = this.branch;
    if (forest) {
      return (
        agendas.unblocked.work((predicate, [x]) => this.isUnmet(predicate, x) && this.apply(predicate, x)) ||
        this.unblock()
      );
    }
    const { blocked } = agendas;
    const meet = (predicate: number, [x]: number[]): boolean =>
      this.isOwed(predicate, x) && (this.reuseBlockers(predicate, x) || this.apply(predicate, x));
    if (blocked.work(meet)) return true;
    // Known witnesses may no longer do for an element that has come into more sets.
    for (let entry = 0, end = this.known ? blocked.size : 0; entry < end; entry = blocked.after(entry)) {
      const [predicate, [x]] = [blocked.tag(entry), blocked.elements(entry)];
      if (this.isOwed(predicate, x)) blocked.add(predicate, [x]);
    }
    return blocked.work(meet);
  }

  /**
   * Finds the waiting demands whose elements are neither blocked nor `omitted` from the model. Labels are compared in
   * full only before there are none.
   */
  unblock(omitted?: ReadonlySet<number>): boolean {
    const { blocked, unblocked } = this.branch.agendas;
    const unmet: number[] = [];
    for (let entry = 0; entry < blocked.size; entry = blocked.after(entry)) {
      if (this.isOwed(blocked.tag(entry), blocked.elements(entry)[0])) unmet.push(entry);
    }
    const waiting = unmet.map((entry) => blocked.elements(entry)[0]);
    for (const exact of [false, true]) {
      this.blocks = findBlocks(this.branch, waiting, exact, omitted);
      const { blockers, leftOut } = this.blocks;
      for (const [i, x] of waiting.entries()) {
        if (!blockers.has(x) && !leftOut.has(x)) unblocked.add(blocked.tag(unmet[i]), [x]);
      }
      if (unblocked.head < unblocked.size) return true;
    }
    return false;
  }

  private isOwed(predicate: number, x: number): boolean {
    return this.isUnmet(predicate, x) && !this.isKnown(predicate, x);
  }

  private isKnown(predicate: number, x: number): boolean {
    if (!this.known || x === NONE) return false;
    const { branch } = this;
    const { atoms, mentions } = branch;
    const sets: number[] = [];
    for (let link = mentions.first(x); link !== 0; link = mentions.next(link)) {
      const atom = atomOf(mentions.item(link));
      if (atoms.second(atom) === NONE && atoms.value(atom) > 0) sets.push(atoms.predicate(atom));
      branch.work++;
    }
    // Beside a proxy, every neighbour must be on the branch to be counted.
    return !sets.some((set) => branch.universe.demandOf(set)?.proxies) && this.known(predicate, sets);
  }

  private isUnmet(predicate: number, x: number): boolean {
    const { universe } = this.branch;
    if (x !== NONE && !universe.isActive(x)) return false;
    return this.fillersOf(predicate, x).length < witnessCount(universe.demandOf(predicate) as Demand);
  }

  /** Up to `count` elements that meet the demand and are known to differ, so that no later merge can undo it. */
  private fillersOf(predicate: number, x: number): number[] {
    const { branch } = this;
    const { atoms, universe } = branch;
    const demand = universe.demandOf(predicate) as Demand;
    const isEdge = demand.body[0]?.args.length === 2;
    const fits = (y: number): boolean =>
      demand.body.every((literal) => this.truthOf(literal, x, y) > 0) &&
      (!branch.forest || branch.forest.isLasting(y, isEdge ? x : NONE));
    const firstWitness = universe.findWitness(predicate, x, 0);
    if (firstWitness !== NONE && universe.present[firstWitness]) {
      return this.witnessesOf(predicate, x).map((w) => universe.representative(w));
    }
    const fillers: number[] = [];
    // Only an element's own witnesses can stand for many.
    if (demand.proxies) return fillers;
    const candidates = this.candidatesOf(demand, x);
    branch.work += 4 + candidates.length;
    if (candidates.length < demand.count) return fillers;
    for (const y of candidates) {
      if (fits(y) && fillers.every((other) => atoms.value(atoms.find(EQUALITY, y, other)) < 0)) fillers.push(y);
      if (fillers.length === demand.count) break;
    }
    return fillers;
  }

  private candidatesOf({ body, domain }: Demand, x: number): number[] {
    const { extensions, universe } = this.branch;
    if (body[0]?.args.length !== 2) return extensions.members(universe.topOf(domain));
    return extensions.neighbours(body[0].predicate, body[0].args[0] === ~0 ? Side.from : Side.into, x);
  }

  private truthOf(literal: Literal, x: number, y: number): number {
    const { atoms } = this.branch;
    const [first, second = NONE] = instantiate(literal, [x, y]).args;
    return atoms.value(atoms.find(literal.predicate, first, second)) * (literal.positive ? 1 : -1);
  }

  private witnessesOf(predicate: number, x: number): number[] {
    const { universe, forest } = this.branch;
    const demand = universe.demandOf(predicate) as Demand;
    const count = witnessCount(demand);
    if (count * (count - 1) > 2 * MOST.atoms) throw new OutOfMemory();
    if (count > MOST.witnesses && !forest && demand.domain === 'individual') {
      throw new GaveUp(`a restriction asks for more than ${grouped(MOST.witnesses)} witnesses`);
    }
    if (x !== NONE && universe.depth[x] >= MOST.depth && !forest) throw new GaveUp(NO_FINITE_MODEL);
    return Array.from({ length: count }, (_, index) => universe.witness(predicate, x, index));
  }

  private apply(predicate: number, x: number): true {
    const { branch } = this;
    const { atoms, universe, reasons } = branch;
    const { body } = universe.demandOf(predicate) as Demand;
    const witnesses = this.witnessesOf(predicate, x);
    const reason = reasons.add(Why.delta, NONE, NOTHING, [positive(atoms.get(predicate, x, NONE))]);
    for (const w of witnesses) {
      branch.introduce(w);
      branch.forest?.addWitness(w, body[0]?.args.length === 2);
    }
    for (const [i, w] of witnesses.entries()) {
      for (const literal of body) branch.add(atoms.encode(instantiate(literal, [x, w])), reason);
      for (let j = 0; j < i; j++) branch.add(negative(atoms.get(EQUALITY, witnesses[j], w)), reason);
    }
    branch.work += witnesses.length * (witnesses.length - 1);
    if (x === NONE) return true;
    const key = this.keyOf(predicate, x);
    const [oldest, ...others] = this.expanded.get(key)?.filter((each) => this.stands(each)) ?? [];
    const expansion = { element: x, witness: witnesses[0], arrival: this.arrivalOf(witnesses[0]) };
    this.expanded.set(key, oldest ? [oldest, ...others.slice(2 - TUNING.blockersTried), expansion] : [expansion]);
    return true;
  }

  private keyOf(predicate: number, x: number): number {
    return hash(predicate, this.branch.universe.label[x], 0);
  }

  private arrivalOf(witness: number): number {
    const { atoms, universe } = this.branch;
    return atoms.position(atoms.get(universe.topOf(universe.domainOf(witness)), witness, NONE));
  }

  private stands({ element, witness, arrival }: Expansion): boolean {
    const { universe } = this.branch;
    return universe.isActive(element) && universe.present[witness] && this.arrivalOf(witness) === arrival;
  }

  /**
   * The elements that were in the same concepts as the witness x is now, when δ met the same demand for them. Their
   * own witnesses may have put them in more since.
   */
  private blockersOf(predicate: number, x: number): number[] {
    const { universe } = this.branch;
    if (x === NONE || universe.depth[x] === 0 || universe.demandOf(predicate)?.domain === 'value') return [];
    const expansions = this.expanded.get(this.keyOf(predicate, x)) ?? [];
    return expansions.filter((each) => each.element !== x && this.stands(each)).map(({ element }) => element);
  }

  /** Tries to share a blocker's witnesses and, failing that, to be the blocker. */
  private reuseBlockers(predicate: number, x: number): boolean {
    const { universe } = this.branch;
    const blockers = this.blockersOf(predicate, x);
    const theirs = blockers.map((y) => this.fillersOf(predicate, y));
    const mine = blockers.length > 0 ? this.witnessesOf(predicate, x) : [];
    let shared = 0;
    for (const [i, w] of mine.entries()) {
      const outcome = this.tryEqual(
        w,
        theirs.map((fillers) => fillers[i]),
      );
      if (outcome === 'split') return true;
      if (outcome === 'equal') shared++;
    }
    return (
      shared === 0 &&
      this.tryEqual(
        x,
        blockers.filter((y) => universe.depth[y] > 0),
      ) === 'split'
    );
  }

  private reuseAny(predicate: number, x: number): boolean {
    const { branch } = this;
    const { extensions, universe } = branch;
    const { body, domain } = universe.demandOf(predicate) as Demand;
    if (domain === 'value') return false;
    const elements = extensions.members(universe.topOf(domain));
    branch.work += 4 * elements.length;
    const truths = (y: number): number[] => body.map((literal) => this.truthOf(literal, x, y));
    const possible = elements.filter((y) => truths(y).every((truth) => truth >= 0));
    const likely = possible.filter((y) => truths(y).some((truth) => truth > 0));
    const candidates = [...new Set([...likely, ...possible])];
    const taken = new Set<number>();
    for (const w of this.witnessesOf(predicate, x)) {
      const free = candidates.filter((y) => !taken.has(y));
      if (this.tryEqual(w, free) === 'split') return true;
      taken.add(free.find((y) => branch.atoms.truth(this.equality(w, y)) > 0) ?? NONE);
    }
    return false;
  }

  /** PB on `w = y` for the first candidate that is not ruled out, unless w already equals one. */
  private tryEqual(w: number, candidates: readonly number[]): 'split' | 'equal' | 'none' {
    const { branch } = this;
    const equalities = candidates.map((y) => this.equality(w, y));
    if (equalities.some((lit) => branch.atoms.truth(lit) > 0)) return 'equal';
    const open = equalities.find((lit) => branch.atoms.truth(lit) === 0);
    if (open === undefined) return 'none';
    branch.split(open, Why.reuse);
    return 'split';
  }

  private equality(x: number, y: number): Lit {
    return positive(this.branch.atoms.get(EQUALITY, x, y));
  }
}
