/** The rules of KEγ (Cantone, Nicolosi-Asmundo and Santamaria), with δ for witnesses and `values` for unknown data. */
import { complement, EQUALITY, instantiate, type Literal } from '../../clauses/clause.ts';
import { literalKey } from '../../tableau/procedures/ground.ts';
import { CLOSE, type Objection, type Phrase, say } from '../calculus.ts';
import { demandOf, disjunctsUnder, type Instance, isAbsurd } from './pending.ts';
import { type AnyLine, type Application, ground, literalOf, type State, type Stated } from './state.ts';
import { LIMITS } from './universe.ts';
import { typesOf, valuesIn } from './values.ts';
import type { Wording } from './wording.ts';

export const undecided = (reason: string): Objection => ({
  why: 'undecided',
  words: say`This cannot be checked here, because ${reason}.`,
});

export class Rules {
  constructor(
    private readonly state: State,
    private readonly wording: Wording,
  ) {}

  /**
   *   ∀z̄ (β₁ ∨ … ∨ βₙ)    the complement of every βⱼτ, j ≠ i
   *   ─────────────────────────────────────────────────────── Eγ
   *                          βᵢτ
   */
  eliminate(instance: Instance, conclusion: Literal): Application {
    const { state } = this;
    const { line, tau } = instance;
    const others = disjunctsUnder(instance)
      .filter((disjunct) => literalKey(disjunct) !== literalKey(conclusion))
      .map(complement);
    const supports = others.map((literal) => state.support(literal));
    const needed = others.filter((_, i) => !supports[i]);
    return {
      rule: 'Eγ',
      premises: [
        ...new Set([
          line,
          ...supports.flatMap((lines) => lines?.slice(0, 1) ?? []),
          ...supports.flatMap((lines) => lines ?? []),
        ]),
      ],
      terms: this.spell(tau),
      rests: state.originsOf(tau),
      cases: [[ground(conclusion)]],
      objection:
        needed.length > 0
          ? { why: 'missing-premises', words: say`Eγ needs ${this.wording.literals(needed)} on this branch.` }
          : undefined,
    };
  }

  /**
   *   ─────── PB     on elements that are on the branch, and so never on a witness that δ has yet to make
   *   A │ ¬A
   */
  split(literal: Literal): Application {
    const { positive, predicate, args } = literal;
    const terms = [this.state.universe.spelling.predicates[predicate], ...this.spell(args), positive ? '+' : '-'];
    return {
      rule: 'PB',
      premises: [],
      terms,
      rests: this.state.originsOf(args),
      cases: [[ground(literal)], [ground(complement(literal))]],
    };
  }

  /**
   *   β(x)    x = y
   *   ───────────── σ
   *       β(y)
   */
  substitute({ literal, line }: Stated, conclusion: Literal): Application | undefined {
    const equalities = this.state.between(literal, conclusion);
    return equalities?.length
      ? { rule: 'σ', premises: [...new Set([line, ...equalities])], cases: [[ground(conclusion)]] }
      : undefined;
  }

  /**
   *            x ∈ ⟦≥n r.C⟧
   *   ──────────────────────────────── δ     w₁ … wₙ belong to this demand on x alone
   *   ⟨x, wᵢ⟩ ∈ r    wᵢ ∈ C    wᵢ ≠ wⱼ
   */
  witness({ literal, line }: Stated): Application | undefined {
    const { state } = this;
    const demand = demandOf(state, literal);
    if (!demand) return undefined;
    const application = { rule: 'δ', premises: [line], cases: [[]] };
    if (demand.count > LIMITS.witnesses || state.domain.length + demand.count > LIMITS.elements) {
      return {
        ...application,
        objection: undecided('the branch would have more witnesses than anyone can follow by hand'),
      };
    }
    const [parent = -1] = literal.args;
    const witnesses = Array.from({ length: demand.count }, (_, index) =>
      state.universe.witness(demand.domain, literal.predicate, parent, index),
    );
    const conclusions = witnesses.flatMap((w, i) => [
      ...demand.body.map((part) => instantiate(part, [parent, w])),
      ...witnesses
        .slice(0, i)
        .map((earlier): Literal => ({ positive: false, predicate: EQUALITY, args: [earlier, w] })),
    ]);
    return { ...application, cases: [conclusions.map((conclusion) => ground(conclusion))] };
  }

  /**
   *   w ∈ t₁  …  w ∈ tₙ
   *   ───────────────────── values     v₁ … vₖ are all the values of t₁ ⊓ … ⊓ tₙ
   *   w = v₁ ∨ … ∨ w = vₖ
   */
  listValues(element: number): Application {
    const { state } = this;
    const types = typesOf(state, element).filter(({ literal }) => literal.args[0] === element);
    const values = valuesIn(state, types, LIMITS.witnesses + 1);
    const application = { rule: 'values', premises: types.map(({ line }) => line), terms: this.spell([element]) };
    if (values.length > LIMITS.witnesses) {
      const words = say`The data types of ${this.wording.notation.element(element)} leave it too many values to list.`;
      return { ...application, cases: [[]], objection: { why: 'not-few-values', words } };
    }
    const choices = values.map(
      (value): Literal => ({ positive: true, predicate: EQUALITY, args: [element, state.universe.value(value)] }),
    );
    return { ...application, cases: [[ground(...choices)]] };
  }

  /** A literal and its complement; a line that is evidently false; or data types that leave a value no choice. */
  close(premises: readonly AnyLine[]): Application {
    const { state } = this;
    const claim = { rule: CLOSE, premises, cases: [] };
    const refuse = (why: string, words: Phrase): Application => ({ ...claim, objection: { why, words } });
    const [{ formula }] = premises;
    if (premises.length === 1 && 'literals' in formula && isAbsurd(state, formula)) return claim;
    const stated = premises.flatMap((line) => {
      const literal = literalOf(line.formula);
      return literal ? { literal, line } : [];
    });
    const areLiterals = stated.length === premises.length;
    if (areLiterals && this.clash(stated)) return claim;
    const substituted = stated.map(({ literal, line }) => ({ literal: state.sigma(literal), line }));
    if (
      areLiterals &&
      (this.clash(substituted) || (stated.length === 1 && state.evaluate(substituted[0].literal) === false))
    ) {
      return refuse('substitute-first', say`That is a clash only once equals are put for equals. Apply σ first.`);
    }
    return refuse('no-clash', this.wording.whyNoClash(premises));
  }

  private clash(stated: readonly Stated[]): boolean {
    const [first, second] = stated.map(({ literal }) => literal);
    if (stated.length === 2 && literalKey(first) === literalKey(complement(second))) return true;
    const isType = ({ literal }: Stated): boolean =>
      this.state.predicates[literal.predicate].kind === 'data' && literal.args[0] === first.args[0];
    return stated.every(isType) && valuesIn(this.state, stated, 1).length === 0;
  }

  private spell(elements: readonly number[]): string[] {
    return elements.map((x) => this.state.universe.spelling.element(x));
  }
}
