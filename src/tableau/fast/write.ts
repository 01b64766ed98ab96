/**
 * The search as a tableau, in the steps of `clauses/derivation.ts`, so that the page can draw it and the checker replay it.
 *
 * Invariant: each step cites only lines of its own branch. Nothing here is trusted: the checker replays what it writes.
 */
import { EQUALITY, instantiate, type Literal } from '../../clauses/clause.ts';
import {
  type Derivation,
  type GroundLemma,
  type Line,
  type Step,
  type StreamedDerivation,
  writesLine,
} from '../../clauses/derivation.ts';
import { NONE } from '../triples.ts';
import { atomOf, EVIDENT, type Lit, not } from './atoms.ts';
import type { Lemma } from './lemmas.ts';
import { modelOf } from './model.ts';
import { isSplit, type Reasons, Why } from './reasons.ts';
import type { State } from './state.ts';
import type { Used } from './trim.ts';

/**
 * Writes out what the search did as a tableau. Each lemma forks off the trunk where it was learned: one child denies
 * it and closes, and the other goes on with it. Then come the PB steps of the last branch, whose other children were
 * never needed. With `used`, only that part of a closed tableau is written.
 */
export function writeDerivation(state: State, status: 'open' | 'closed' | 'unknown', used?: Used): Derivation {
  const writer = new Writer(state, used, false);
  return { ...writer.heading(), steps: [...writer.write(status)] as Step[] };
}

/**
 * The same, with the steps written only as they are read, and each lemma from ground clauses as one step. The solver
 * must stand still until the last.
 */
export function streamProof(state: State, used: Used): StreamedDerivation {
  const writer = new Writer(state, used, true);
  return { ...writer.heading(), steps: writer.write('closed'), literalOf: (lit) => state.branch.atoms.decode(lit) };
}

class Writer {
  /** Those not yet handed on. */
  private readonly steps: Step[] = [];
  private readonly trunk: readonly number[];
  private readonly clauseLines: Map<number, Line>;
  /** The line of each ground clause and lemma. */
  private readonly groundLines: Int32Array;
  /** The lines of the literals on the branch being written. An evident literal has none. */
  private readonly lines = new Map<Lit, Line>();
  /** Those of them that lie below the latest lemma's fork. */
  private local: Lit[] = [];
  private lastLine: Line;

  constructor(
    private readonly state: State,
    private readonly used: Used | undefined,
    private readonly abridges: boolean,
  ) {
    this.trunk = used?.clauses ?? [...state.branch.clauseSet.clauses.keys()];
    this.clauseLines = new Map(this.trunk.map((clause, i) => [clause, i + 1]));
    this.lastLine = this.trunk.length;
    const { ground } = state;
    this.groundLines = new Int32Array(ground.count).map((_, id) => this.clauseLines.get(ground.originOf(id)) ?? 0);
  }

  heading(): Omit<Derivation, 'steps'> {
    const { clauseSet, universe } = this.state.branch;
    return { clauseSet, elements: [...universe.elements], trunk: this.trunk.map((index) => clauseSet.clauses[index]) };
  }

  *write(status: 'open' | 'closed' | 'unknown'): Generator<Step | GroundLemma> {
    const { branch, lemmas } = this.state;
    const { atoms, trail, reasons } = branch;
    const splits: Lit[] = [];
    let position = 0;
    const writeTrailUpTo = (end: number): void => {
      for (; position < end; position++) {
        const lit = trail.items[position];
        const reason = atoms.reason(atomOf(lit));
        if (reason === EVIDENT || (this.used && !this.used.literals.has(lit))) continue;
        if (isSplit(reasons.why(reason))) splits.push(lit);
        this.derive(reasons, reason, lit);
      }
    };

    for (const lemma of lemmas.all) {
      if (this.used && !this.used.ground[lemma.id]) continue;
      writeTrailUpTo(lemma.trunkSize);
      if (!this.abridges || !lemma.isGround) this.prove(lemma);
      if (this.steps.length > 0) yield* this.steps.splice(0);
      if (this.abridges && lemma.isGround) yield this.abridged(lemma);
    }
    writeTrailUpTo(status === 'closed' ? branch.trunkSize : trail.size);
    if (status === 'closed' && branch.clash) this.close(reasons, branch.clash.reason, branch.clash.conclusion);
    else if (status !== 'open') this.push({ rule: 'unexplored' });
    else if (branch.forest || branch.clauseSet.closure || this.state.multiplicities.copies.size > 0)
      this.push({ rule: 'complete', model: modelOf(this.state) });
    else this.push({ rule: 'complete' });
    for (const lit of splits.reverse()) {
      this.push({ rule: 'PB', side: 'right', conclusion: atoms.decode(not(lit)) });
      this.push({ rule: 'unexplored' });
    }
    yield* this.steps;
  }

  private abridged({ id, start, end }: Lemma): GroundLemma {
    const { ground, lemmas } = this.state;
    const clauses = new Array<Line>(end - start);
    for (let step = start; step < end; step++) {
      clauses[step - start] = this.groundLines[lemmas.reasons.source(lemmas.reason(step))];
    }
    const literals = ground.literalsOf(id);
    this.groundLines[id] = ++this.lastLine;
    if (literals.length === 1) this.lines.set(literals[0], this.lastLine);
    return { rule: 'ground lemma', literals, clauses };
  }

  /** A lemma of one literal is plain PB. */
  private prove({ id, start, end }: Lemma): void {
    const { branch, ground, lemmas } = this.state;
    const lits = ground.literalsOf(id);
    const lemma = lits.map((lit) => branch.atoms.decode(lit));
    const outer = lits.map((lit) => this.lines.get(not(lit)));
    this.local = [];
    for (const [index, lit] of lits.entries()) {
      const conclusion = branch.atoms.decode(not(lit));
      const step: Step =
        lits.length === 1 ? { rule: 'PB', side: 'left', conclusion } : { rule: 'suppose', lemma, index, conclusion };
      this.note(not(lit), this.push(step));
    }
    for (let step = start; step < end - 1; step++)
      this.derive(lemmas.reasons, lemmas.reason(step), lemmas.conclusion(step));
    this.close(lemmas.reasons, lemmas.reason(end - 1), lemmas.conclusion(end - 1));
    for (const lit of this.local) this.lines.delete(lit);
    for (const [index, line] of outer.entries()) if (line) this.lines.set(not(lits[index]), line);
    const line = this.push(
      lits.length === 1 ? { rule: 'PB', side: 'right', conclusion: lemma[0] } : { rule: 'lemma', literals: lemma },
    );
    this.groundLines[id] = line;
    if (lits.length === 1) this.lines.set(lits[0], line);
  }

  private close(reasons: Reasons, reason: number, conclusion: Lit): void {
    const why = reasons.why(reason);
    if (why === Why.noValue || why === Why.tooFewValues) {
      const premises = this.linesOf(reasons.premises(reason));
      this.push({ rule: 'close', why: why === Why.noValue ? 'data' : 'count', premises });
    } else if (conclusion === NONE) {
      this.push({ rule: 'close', why: 'evident', premises: [this.absurdity(reasons, reason)] });
    } else {
      this.derive(reasons, reason, conclusion);
      const premises = this.linesOf([not(conclusion), conclusion]).sort((a, b) => a - b);
      this.push({ rule: 'close', why: premises.length === 2 ? 'complement' : 'evident', premises });
    }
  }

  /** The line that shows an instance to be false when the complement of each disjunct is evident. */
  private absurdity(reasons: Reasons, reason: number): Line {
    const { branch, ground } = this.state;
    const index = reasons.why(reason) === Why.ground ? ground.originOf(reasons.source(reason)) : reasons.source(reason);
    const { literals, variables } = branch.clauseSet.clauses[index];
    const clause = this.clauseLines.get(index) as Line;
    const equalities = reasons.equalities(reason);
    if (literals.length === 0 || (variables.length === 0 && equalities.length === 0)) return clause;
    const tau = reasons.tau(reason);
    const instance = instantiate(literals[literals.length - 1], tau);
    const conclusion = { ...instance, args: instance.args.map((element) => this.representative(element, equalities)) };
    return this.push({ rule: 'Eγ', clause, tau, premises: [], equalities: this.linesOf(equalities), conclusion });
  }

  private representative(element: number, equalities: readonly Lit[]): number {
    const { atoms, universe } = this.state.branch;
    for (const lit of equalities) {
      const pair = atoms.decode(lit).args;
      const other = pair[1 - pair.indexOf(element)];
      if (pair.includes(element) && universe.outranks(other, element)) return this.representative(other, equalities);
    }
    return element;
  }

  private derive(reasons: Reasons, reason: number, lit: Lit): void {
    const why = reasons.why(reason);
    if (this.lines.has(lit) && !isSplit(why)) return;
    const line =
      why === Why.fact ? this.clauseLines.get(reasons.source(reason)) : this.push(this.stepOf(reasons, reason, lit));
    this.note(lit, line as Line);
  }

  private stepOf(reasons: Reasons, reason: number, lit: Lit): Step {
    const { branch, ground } = this.state;
    const source = reasons.source(reason);
    const conclusion = branch.atoms.decode(lit);
    const tau = reasons.tau(reason);
    const premises = this.linesOf(reasons.premises(reason));
    const equalities = this.linesOf(reasons.equalities(reason));
    switch (reasons.why(reason)) {
      case Why.gamma:
        return { rule: 'Eγ', clause: this.clauseLines.get(source) as Line, tau, premises, equalities, conclusion };
      case Why.ground: {
        const clause = this.groundLines[source];
        const failed = ground.literalsOf(source).filter((other) => other !== lit);
        const others = this.linesOf(failed.map(not)).sort((a, b) => a - b);
        return { rule: 'Eγ', clause, tau, premises: others, equalities, conclusion };
      }
      case Why.sigma:
        return { rule: 'σ', premise: premises[0], equalities, conclusion };
      case Why.delta:
        return { rule: 'δ', premise: premises[0], conclusion };
      case Why.values: {
        const isEquality = (premise: Lit): boolean => branch.atoms.predicate(atomOf(premise)) === EQUALITY;
        const types = this.linesOf(reasons.premises(reason).filter((premise) => !isEquality(premise)));
        const literals = tau
          .slice(1)
          .map((value): Literal => ({ positive: true, predicate: EQUALITY, args: [tau[0], value] }));
        const clause = this.push({ rule: 'values', premises: types, literals });
        const others = this.linesOf(reasons.premises(reason).filter(isEquality));
        return { rule: 'Eγ', clause, tau: [], premises: others, equalities, conclusion };
      }
      case Why.split: {
        const instance = source === NONE ? undefined : { clause: this.clauseLines.get(source) as Line, tau };
        return { rule: 'PB', side: 'left', conclusion, instance };
      }
      default:
        return { rule: 'PB', side: 'left', conclusion, purpose: reasons.why(reason) === Why.reuse ? 'reuse' : 'value' };
    }
  }

  private linesOf(lits: readonly Lit[]): Line[] {
    const lines: Line[] = [];
    for (const lit of lits.length > 1 ? new Set(lits) : lits) {
      const line = this.lines.get(lit);
      if (line) lines.push(line);
    }
    return lines;
  }

  private note(lit: Lit, line: Line): void {
    this.lines.set(lit, line);
    this.local.push(lit);
  }

  private push(step: Step): Line {
    this.steps.push(step);
    return writesLine(step) ? ++this.lastLine : this.lastLine;
  }
}
