/**
 * Cuts a closed tableau down to what its clashes use, by walking back from the last one, as DRAT-trim does (Wetzler,
 * Heule and Hunt, 2014). The checker then has less to replay, and the statements that are left explain the result.
 *
 * Invariant: with each step that it keeps, it keeps the clause, the lemmas and the literals that the step stands on.
 */
import { QUESTION } from '../../clauses/clause.ts';
import { IntStack } from '../int-stack.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, type Lit, not } from './atoms.ts';
import type { Clash } from './branch.ts';
import { type Reasons, Why } from './reasons.ts';
import type { State } from './state.ts';

/** The part of a closed tableau that its clashes use. */
export interface Used {
  /** Indices into the clause set, ascending. */
  readonly clauses: readonly number[];
  /** The statements that those rest on. */
  readonly statements: readonly number[];
  /** Literals of the trunk. */
  readonly literals: ReadonlySet<Lit>;
  /** For each ground clause and lemma, 1 if it is used. */
  readonly ground: Uint8Array;
}

export function usedBy(state: State): Used {
  const trimming = new Trimming(state);
  trimming.run();
  const clauses = [...trimming.clauses].sort((a, b) => a - b);
  const origins = clauses.map((index) => state.branch.clauseSet.clauses[index]);
  const statements = new Set(origins.flatMap(({ statement, alsoFrom = [] }) => [statement, ...alsoFrom]));
  statements.delete(QUESTION);
  const { literals, ground } = trimming;
  return { clauses, statements: [...statements].sort((a, b) => a - b), literals, ground };
}

const NEVER = 2 ** 30;

/** A step in a lemma's subtree stands on lines of that subtree, and on those that the trunk had when it was learned. */
class Trimming {
  readonly clauses = new Set<number>();
  readonly literals = new Set<Lit>();
  readonly ground: Uint8Array;
  /**
   * For a ground clause that has been read, the earliest place on the trunk that refutes a disjunct and is not yet kept.
   * A step from before then needs no second reading, so trimming takes time for each step and not for each premise.
   */
  private readonly unkeptFrom: Int32Array;
  private readonly premises = new IntStack();
  /** Literals of the trunk, and lemmas, that are kept but whose own steps have not been looked at. */
  private readonly newLiterals = new IntStack();
  private readonly newLemmas = new IntStack();

  constructor(private readonly state: State) {
    this.ground = new Uint8Array(state.ground.count);
    this.unkeptFrom = new Int32Array(state.ground.count);
  }

  run(): void {
    const { newLiterals, newLemmas } = this;
    const { branch } = this.state;
    const { reason, conclusion } = branch.clash as Clash;
    this.keepStep(branch.reasons, reason, conclusion, branch.trunkSize);
    while (newLiterals.size + newLemmas.size > 0) {
      if (newLemmas.size > 0) this.keepSubtree(newLemmas.pop());
      else {
        const lit = newLiterals.pop();
        this.keepStep(branch.reasons, branch.atoms.reason(atomOf(lit)), lit, branch.atoms.position(atomOf(lit)));
      }
    }
  }

  private keepSubtree(id: number): void {
    const { lemmas, ground } = this.state;
    const { start, end, trunkSize } = lemmas.all[id - ground.trunkCount];
    for (let step = start; step < end; step++) {
      this.keepStep(lemmas.reasons, lemmas.reason(step), lemmas.conclusion(step), trunkSize);
    }
  }

  /** The complement of the conclusion is on the branch only where the step is a clash. */
  private keepStep(reasons: Reasons, reason: number, conclusion: Lit, trunkSize: number): void {
    const why = reasons.why(reason);
    const source = reasons.source(reason);
    if (why === Why.ground) {
      if (!this.ground[source] || this.unkeptFrom[source] < trunkSize) this.keepGround(source, trunkSize);
      return;
    }
    if (why === Why.gamma || why === Why.fact) this.clauses.add(source);
    reasons.pushAntecedents(reason, this.premises);
    if (conclusion !== NONE) this.premises.push(not(conclusion));
    this.keepPremises(trunkSize);
  }

  private keepGround(id: number, trunkSize: number): void {
    const { ground } = this.state;
    if (!this.ground[id]) {
      if (id < ground.trunkCount) this.clauses.add(ground.originOf(id));
      else this.newLemmas.push(id);
    }
    this.ground[id] = 1;
    ground.pushAntecedents(id, NONE, this.premises);
    this.unkeptFrom[id] = this.keepPremises(trunkSize);
  }

  /** Keeps those of `premises` that are among the first `trunkSize` literals. Returns the place of the next on the trunk. */
  private keepPremises(trunkSize: number): number {
    const { premises, literals } = this;
    const { atoms } = this.state.branch;
    let next = NEVER;
    while (premises.size > 0) {
      const lit = premises.pop();
      if (!atoms.isOnTrunk(lit) || atoms.reason(atomOf(lit)) === EVIDENT || literals.has(lit)) continue;
      const position = atoms.position(atomOf(lit));
      if (position >= trunkSize) next = Math.min(next, position);
      else {
        literals.add(lit);
        this.newLiterals.push(lit);
      }
    }
    return next;
  }
}
