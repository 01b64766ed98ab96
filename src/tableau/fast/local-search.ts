/**
 * Looks for a model of the trunk's ground clauses by flipping atoms at random: ProbSAT (Balint and Schöning, Choosing
 * probability distributions for stochastic local search, 2012). Where clauses have little structure, that finds a model
 * far sooner than learning does. As in CaDiCaL, the model only tells PB which child to try first, so nothing rests on it.
 *
 * Invariant: `holding` counts the true literals of each clause, and `violated` lists the clauses that have none. The
 * random numbers are the same in every run.
 */
import { Random } from '../../logic/random.ts';
import { IntStack } from '../int-stack.ts';
import { type Atoms, atomOf, Flag, isPositive, type Lit, negative, not, positive } from './atoms.ts';
import type { GroundClauses } from './ground.ts';
import { TUNING } from './tuning.ts';

const GRAIN = 1 << 30;

export class LocalSearch {
  /** In occurrences of literals read. */
  work = 0;
  /** The clauses that the trunk does not fulfil, without the literals that it refutes. */
  private readonly literals = new IntStack();
  private readonly starts = new IntStack();
  /** For each literal in turn, the clauses that have it. */
  private readonly occurrences: Int32Array;
  private readonly occurrenceStarts: Int32Array;
  private readonly holding: Int32Array;
  private readonly violated = new IntStack();
  /** For a clause in `violated`, its index there. */
  private readonly places: Int32Array;
  /** For each atom, its true literal. */
  private readonly assignment: Int32Array;
  /** The weight of a flip, by the number of clauses that it would violate. */
  private readonly weights = new Float64Array(64);
  private readonly sums: Float64Array;
  private readonly random = new Random(1);

  /** Starts from the values that the atoms had last. */
  constructor(
    private readonly atoms: Atoms,
    ground: GroundClauses,
  ) {
    const { literals, starts } = this;
    let longest = 0;
    starts.push(0);
    for (let id = 0; id < ground.trunkCount; id++) {
      const lits = ground.literalsOf(id);
      if (lits.some((lit) => atoms.isOnTrunk(lit))) continue;
      for (const lit of lits) if (!atoms.isOnTrunk(not(lit))) literals.push(lit);
      // One that has none left is about to close the tableau.
      if (literals.size > starts.items[starts.size - 1]) starts.push(literals.size);
      longest = Math.max(longest, lits.length);
    }
    const count = starts.size - 1;
    this.sums = new Float64Array(longest);
    this.holding = new Int32Array(count);
    this.places = new Int32Array(count);
    this.assignment = new Int32Array(atoms.count).map((_, atom) =>
      atoms.value(atom) > 0 || atoms.has(atom, Flag.wasTrue) ? positive(atom) : negative(atom),
    );
    this.occurrences = new Int32Array(literals.size);
    this.occurrenceStarts = new Int32Array(2 * atoms.count + 1);
    this.index();
    const bases = TUNING.flipBases;
    const base = bases[Math.min(Math.round(literals.size / Math.max(count, 1)), bases.length - 1)];
    for (let i = 0; i < this.weights.length; i++) this.weights[i] = i === 0 ? 1 : this.weights[i - 1] / base;
  }

  /** Flips until its work reaches `limit`. Returns whether it has a model. */
  run(limit: number): boolean {
    const { violated } = this;
    while (violated.size > 0 && this.work < limit) {
      this.flip(this.pick(violated.items[this.random.below(violated.size)]));
    }
    return violated.size === 0;
  }

  /** Makes its model the values that PB tries first. */
  savePhases(): void {
    for (let at = 0; at < this.literals.size; at++) {
      const atom = atomOf(this.literals.items[at]);
      if (isPositive(this.assignment[atom])) this.atoms.raise(atom, Flag.wasTrue);
      else this.atoms.lower(atom, Flag.wasTrue);
    }
  }

  /** A counting sort of the clauses by literal. */
  private index(): void {
    const { literals, starts, occurrences, occurrenceStarts, holding } = this;
    for (let at = 0; at < literals.size; at++) occurrenceStarts[literals.items[at]]++;
    for (let lit = 1; lit < occurrenceStarts.length; lit++) occurrenceStarts[lit] += occurrenceStarts[lit - 1];
    for (let clause = 0; clause < holding.length; clause++) {
      for (let at = starts.items[clause]; at < starts.items[clause + 1]; at++) {
        const lit = literals.items[at];
        occurrences[--occurrenceStarts[lit]] = clause;
        if (this.assignment[atomOf(lit)] === lit) holding[clause]++;
      }
      if (holding[clause] > 0) continue;
      this.places[clause] = this.violated.size;
      this.violated.push(clause);
    }
  }

  /** A literal of a violated clause: the fewer clauses its flip would violate, the likelier. */
  private pick(clause: number): Lit {
    const { occurrences, occurrenceStarts, holding, weights, sums } = this;
    const literals = this.literals.items;
    const start = this.starts.items[clause];
    const size = this.starts.items[clause + 1] - start;
    let sum = 0;
    for (let i = 0; i < size; i++) {
      const from = occurrenceStarts[not(literals[start + i])];
      const to = occurrenceStarts[not(literals[start + i]) + 1];
      let broken = 0;
      for (let at = from; at < to; at++) broken += +(holding[occurrences[at]] === 1);
      sum += weights[Math.min(broken, weights.length - 1)];
      sums[i] = sum;
      this.work += 1 + to - from;
    }
    const drawn = (this.random.below(GRAIN) / GRAIN) * sum;
    let chosen = 0;
    while (chosen < size - 1 && sums[chosen] <= drawn) chosen++;
    return literals[start + chosen];
  }

  private flip(lit: Lit): void {
    const { occurrences, occurrenceStarts, holding, places, violated } = this;
    this.assignment[atomOf(lit)] = lit;
    for (let at = occurrenceStarts[lit], end = occurrenceStarts[lit + 1]; at < end; at++) {
      const clause = occurrences[at];
      if (holding[clause]++ > 0) continue;
      const last = violated.pop();
      violated.items[places[clause]] = last;
      places[last] = places[clause];
    }
    for (let at = occurrenceStarts[not(lit)], end = occurrenceStarts[not(lit) + 1]; at < end; at++) {
      const clause = occurrences[at];
      if (--holding[clause] > 0) continue;
      places[clause] = violated.size;
      violated.push(clause);
    }
    this.work += occurrenceStarts[lit + 1] - occurrenceStarts[lit];
  }
}
