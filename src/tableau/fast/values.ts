/**
 * Data values that nobody wrote, kept symbolic for as long as may be (after Motik and Horrocks, OWL datatypes: design
 * and implementation, 2008).
 *
 * Invariant: on a complete branch, each unknown value has been given a value of its data types that no other element has.
 */
import { type Demand, EQUALITY, witnessCount } from '../../clauses/clause.ts';
import { contains, valueKey, valuesOf } from '../../logic/data/index.ts';
import { type DataLiteral, type SetTerm, top } from '../../logic/terms.ts';
import { NONE } from '../triples.ts';
import { atomOf, isPositive, type Lit, negative, not, positive } from './atoms.ts';
import type { Branch } from './branch.ts';
import { GaveUp, MOST } from './limits.ts';
import { NOTHING, Why } from './reasons.ts';
import { TUNING } from './tuning.ts';

/** What an unknown value needs: all its data types settled, or to be one definite value. */
export const Need = { types: 0, value: 1 } as const;

/**
 * Reasons about values that nobody wrote: the witnesses of concrete roles, and a question's counterexamples. Each
 * stays unknown for as long as its data types leave it a value that no other element has.
 */
export class UnknownValues {
  /** The value that the model gives to each, once `assign` has succeeded. */
  readonly chosen = new Map<number, DataLiteral>();
  /** Further values like it, for each that stands for several. */
  readonly more = new Map<number, DataLiteral[]>();
  /** The keys of all those values, and for each set of data types how far its values have been handed out. */
  private readonly taken = new Set<string>();
  private readonly handedOut = new Map<string, number>();
  /** The data types that some clause asks about. For the others it makes no difference. */
  private readonly asked: readonly number[];
  private readonly cache = new Map<string, { readonly limit: number; readonly values: DataLiteral[] }>();

  constructor(private readonly branch: Branch) {
    const { clauses, predicates } = branch.clauseSet;
    const asked = new Set<number>();
    if (predicates.some(({ kind }) => kind === 'data')) {
      for (const { literals } of clauses) {
        for (const { positive: sign, predicate } of literals)
          if (!sign && predicates[predicate].kind === 'data') asked.add(predicate);
      }
    }
    this.asked = [...asked];
  }

  /** Takes a step on an unknown value that needs one, if there is one. */
  step(): boolean {
    return this.branch.agendas.unknownValues.work((need, [w]) => {
      if (!this.branch.universe.isActive(w)) return false;
      this.branch.work += 20;
      const types = this.typesOf(w);
      const values = this.valuesFor(types, TUNING.fewValues + 1);
      if (values.length === 0) {
        this.branch.close(NONE, this.branch.reasons.add(Why.noValue, NONE, NOTHING, this.essential(types)));
        return true;
      }
      if (this.closeIfTooFewValues(w)) return true;
      const element = this.branch.universe.elements[w];
      // Trying values would find one that suits, but the literal's data type may give it another.
      if (need === Need.value && element.kind === 'opaque')
        throw new GaveUp(
          `the value of "${element.literal.lexical}" matters, and its data type is outside the OWL 2 map`,
        );
      if (values.length <= TUNING.fewValues || need === Need.value) return this.chooseValue(w, types);
      return this.settleType(w, values[0]);
    });
  }

  /** Gives each unknown value a value of its own. If one has none left it must equal another, and this returns false. */
  assign(): boolean {
    const { universe, agendas } = this.branch;
    const { unknownValues } = agendas;
    for (const each of [this.chosen, this.more, this.taken, this.handedOut]) each.clear();
    for (let entry = 0; entry < unknownValues.size; entry = unknownValues.after(entry)) {
      const [w] = unknownValues.elements(entry);
      if (!universe.isActive(w) || this.chosen.has(w)) continue;
      const [value] = this.take(w, 1);
      if (!value) {
        unknownValues.add(Need.value, [w]);
        return false;
      }
      this.chosen.set(w, value);
    }
    return true;
  }

  /** After `assign`: gives w this many further values, if they are to be had. */
  assignMore(w: number, count: number): boolean {
    const values = this.take(w, count);
    this.more.set(w, values);
    return values.length === count;
  }

  /** Up to `count` values of w's data types that no element has. */
  private take(w: number, count: number): DataLiteral[] {
    const { universe } = this.branch;
    const types = this.typesOf(w);
    const key = this.keyOf(types);
    const values: DataLiteral[] = [];
    let index = this.handedOut.get(key) ?? 0;
    while (values.length < count) {
      const value = this.valuesFor(types, index + 1)[index];
      if (!value) break;
      index++;
      const element = universe.findValue(value);
      if ((element !== NONE && universe.present[element]) || this.taken.has(valueKey(value))) continue;
      this.taken.add(valueKey(value));
      values.push(value);
    }
    this.handedOut.set(key, index);
    return values;
  }

  private settleType(w: number, sample: DataLiteral): boolean {
    const { atoms } = this.branch;
    const open = this.asked.find((predicate) => atoms.value(atoms.get(predicate, w, NONE)) === 0);
    if (open === undefined) return false;
    const atom = atoms.get(open, w, NONE);
    this.branch.split(contains(this.rangeOf(positive(atom)), sample) ? positive(atom) : negative(atom), Why.settle);
    return true;
  }

  /**
   *   w ∈ t₁ … w ∈ tₘ
   *   ───────────────────     v₁ … vₖ are all the values in t₁ ⊓ … ⊓ tₘ
   *   w = v₁ ∨ … ∨ w = vₖ
   *
   * Where there are too many to list, PB tries them in turn.
   */
  private chooseValue(w: number, types: readonly Lit[]): true {
    const { branch } = this;
    const { atoms, universe, reasons } = branch;
    const values: number[] = [];
    const equalities: Lit[] = [];
    const open: Lit[] = [];
    while (open.length < 2) {
      const value = this.valuesFor(types, values.length + 1)[values.length];
      if (!value) break;
      const element = universe.value(value);
      const equality = positive(atoms.get(EQUALITY, w, element));
      if (atoms.truth(equality) > 0) {
        branch.introduce(element);
        return true;
      }
      values.push(element);
      equalities.push(equality);
      if (atoms.truth(equality) === 0) open.push(equality);
    }
    branch.work += values.length;
    const isHopeless = values.length > MOST.values && universe.predicates.some(({ kind }) => kind === 'builtIn');
    if (isHopeless && this.valuesFor(types, 20 * MOST.values).length >= 20 * MOST.values) {
      throw new GaveUp('a built-in is applied to a value that nobody wrote, and no value that was tried would do');
    }
    if (open.length > 1) branch.split(open[0], Why.settle);
    else {
      const conclusion = open[0] ?? equalities[0];
      const premises = [...types, ...equalities.filter((lit) => lit !== conclusion).map(not)];
      branch.add(conclusion, reasons.add(Why.values, NONE, [w, ...values], premises));
    }
    return true;
  }

  /** n witnesses of one demand need n values between them. Finding that out by cases would take n! steps. */
  private closeIfTooFewValues(w: number): boolean {
    const { branch } = this;
    const { atoms, universe } = branch;
    const element = universe.elements[w];
    if (element.kind !== 'witness' || element.index > 0) return false;
    const count = witnessCount(universe.demandOf(element.demand) as Demand);
    const siblings = Array.from({ length: count }, (_, i) => universe.witness(element.demand, element.parent, i));
    if (count < 2 || !siblings.every((sibling) => universe.isActive(sibling))) return false;
    const types = siblings.map((sibling) => this.typesOf(sibling));
    if (types.some((each) => this.valuesFor(each, count).length >= count)) return false;
    if (new Set(types.flatMap((each) => this.valuesFor(each, count).map(valueKey))).size >= count) return false;
    const differences = siblings.flatMap((a, i) =>
      siblings.slice(0, i).map((b) => negative(atoms.get(EQUALITY, a, b))),
    );
    branch.close(NONE, branch.reasons.add(Why.tooFewValues, NONE, NOTHING, [...types.flat(), ...differences]));
    return true;
  }

  /** As few of the literals as still leave no value, so that the clash says why and its lemma is strong. */
  private essential(types: readonly Lit[]): Lit[] {
    let kept = [...types];
    for (const lit of types.toReversed()) {
      const without = kept.filter((other) => other !== lit);
      if (this.valuesFor(without, 1).length === 0) kept = without;
    }
    return kept;
  }

  /** The data type literals on w. */
  typesOf(w: number): Lit[] {
    const { atoms, mentions, universe } = this.branch;
    return mentions.itemsOf(w).filter((lit) => universe.predicates[atoms.predicate(atomOf(lit))]?.kind === 'data');
  }

  private rangeOf(lit: Lit): SetTerm {
    const { atoms, universe } = this.branch;
    const { range } = universe.predicates[atoms.predicate(atomOf(lit))] as { readonly range: SetTerm };
    return isPositive(lit) ? range : { kind: 'not', operand: range };
  }

  private keyOf(types: readonly Lit[]): string {
    return types
      .map((lit) => 2 * this.branch.atoms.predicate(atomOf(lit)) + (lit & 1))
      .sort((a, b) => a - b)
      .join();
  }

  /** At least `count` values that satisfy the literals, or all that there are. */
  valuesFor(types: readonly Lit[], count: number): DataLiteral[] {
    const key = this.keyOf(types);
    const cached = this.cache.get(key);
    if (cached && (cached.limit >= count || cached.values.length < cached.limit)) return cached.values;
    const limit = Math.max(count, 2 * (cached?.limit ?? 0));
    const values = valuesOf({ kind: 'and', operands: [top('value'), ...types.map((lit) => this.rangeOf(lit))] }, limit);
    this.cache.set(key, { limit, values });
    return values;
  }
}
