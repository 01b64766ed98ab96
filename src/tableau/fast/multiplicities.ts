/**
 * How many elements each witness stands for, where large demands have only proxies (`clauses/counting/lemmas.ts`).
 * An element's demands and upper bounds are linear inequalities on how many neighbours it has of each kind.
 *
 * Invariant: when `step` returns false, giving each witness its `copies`, with all that hangs from it, meets every demand
 * in full and leaves every clause true. Only an element's own witnesses are copied, so no other element counts them.
 */
import { complement, type Demand, EQUALITY, isVariable, type Literal } from '../../clauses/clause.ts';
import { type UpperBound, type UpperBounds, upperBoundsOf } from '../../clauses/counting/bounds.ts';
import { withLemma, withMoreProxies } from '../../clauses/counting/lemmas.ts';
import { type Inequality, refutation, wholeSolution } from '../../clauses/counting/simplex.ts';
import { Y } from '../../clauses/normal/definitions.ts';
import { TUNING } from '../../clauses/tuning.ts';
import type { Domain } from '../../logic/terms.ts';
import { NONE } from '../triples.ts';
import { atomOf, isPositive } from './atoms.ts';
import type { Branch } from './branch.ts';
import type { Witnesses } from './delta.ts';
import { Refinement } from './limits.ts';
import type { UnknownValues } from './values.ts';

/** What counts the neighbours of one element in one domain. */
interface Neighbourhood {
  readonly x: number;
  readonly neighbours: readonly number[];
  /** The predicates of its demands. */
  readonly lower: readonly number[];
  readonly upper: readonly UpperBound[];
}

export class Multiplicities {
  /** For the witnesses that do not stand for just one element. With 0, the model leaves it out. */
  readonly copies = new Map<number, number>();
  private readonly hasProxies: boolean;
  private upperBounds?: UpperBounds;

  constructor(
    private readonly branch: Branch,
    private readonly witnesses: Witnesses,
    private readonly values: UnknownValues,
  ) {
    this.hasProxies = branch.clauseSet.predicates.some((_, predicate) => branch.universe.demandOf(predicate)?.proxies);
  }

  /**
   * On a branch that is otherwise complete. Returns true if a blocker has been left out, so that δ has more to do.
   * Throws a `Refinement` if some element's numbers do not add up.
   */
  step(): boolean {
    if (!this.hasProxies) return false;
    const { copies, witnesses } = this;
    copies.clear();
    const waiting = { individual: this.withProxies('individual'), value: this.withProxies('value') };
    const omitted = new Set<number>();
    for (let size = -1; size < omitted.size; ) {
      size = omitted.size;
      for (const x of waiting.individual) {
        if (this.isExpanded(x) && waiting.individual.delete(x)) this.solve(this.neighbourhoodOf(x, 'individual'));
      }
      for (const [y, count] of copies) if (count === 0) omitted.add(y);
      if (size < omitted.size && witnesses.unblock(omitted)) return true;
    }
    for (const x of waiting.value) if (this.isExpanded(x)) this.solve(this.neighbourhoodOf(x, 'value'));
    return false;
  }

  private isExpanded(x: number): boolean {
    const { blockers, leftOut } = this.witnesses.blocks;
    return !blockers.has(x) && !leftOut.has(x);
  }

  /** The elements with a demand that has proxies. */
  private withProxies(domain: Domain): Set<number> {
    const { agendas, universe } = this.branch;
    const { demands } = agendas;
    const found = new Set<number>();
    for (let entry = 0; entry < demands.size; entry = demands.after(entry)) {
      const [demand, [x]] = [this.demandOf(demands.tag(entry)), demands.elements(entry)];
      if (demand.proxies && demand.domain === domain && universe.isActive(x)) found.add(x);
    }
    return found;
  }

  private solve(neighbourhood: Neighbourhood): void {
    const { x, neighbours, lower } = neighbourhood;
    const copyable = new Set(neighbours.filter((y) => this.isCopyable(y, x)));
    const kinds = this.kindsOf(neighbourhood, [...copyable]);
    const fixed = neighbours.filter((y) => !copyable.has(y));
    const taken = this.systemOf(neighbourhood, fixed);
    const system = this.systemOf(neighbourhood, kinds).map((each, i): Inequality => {
      const isLasting = (y: number): boolean => !each.atLeast || (this.branch.forest?.isLasting(y, x) ?? true);
      return { ...each, bound: each.bound - fixed.filter((y, j) => taken[i].counts[j] && isLasting(y)).length };
    });
    const solution = wholeSolution(system, kinds.length);
    const isSettled = (y: number): boolean => {
      const count = solution?.[kinds.indexOf(y)] ?? 0;
      if (count !== 1) this.copies.set(y, count);
      return count <= 1 || !this.branch.universe.isUnknownValue(y) || this.values.assignMore(y, count - 1);
    };
    if (solution && [...copyable].every(isSettled)) return;
    throw new Refinement(this.lemmaFor(neighbourhood) ?? withMoreProxies(this.branch.clauseSet, lower));
  }

  /** The clause set with a lemma, if no numbers of neighbours of these kinds would do. A constant is only one. */
  private lemmaFor(given: Neighbourhood): Branch['clauseSet'] | undefined {
    const { clauseSet } = this.branch;
    const constants = given.neighbours.filter((y) => y < clauseSet.elements.length);
    const singletons = (constants.length > TUNING.lemmaConstants ? [] : constants).map(
      (constant): UpperBound => ({
        most: 1,
        template: [{ positive: false, predicate: EQUALITY, args: [Y, constant] }],
        unless: [],
        limit: { kind: 'constant', constant },
      }),
    );
    const neighbourhood = { ...given, upper: [...given.upper.filter(({ limit }) => limit), ...singletons] };
    const { lower, upper, neighbours } = neighbourhood;
    const kinds = this.kindsOf(neighbourhood, neighbours);
    const weights = refutation(this.systemOf(neighbourhood, kinds), kinds.length);
    if (!weights) return undefined;
    return withLemma(
      clauseSet,
      lower.map((demand, i) => ({ demand, weight: weights[i] })).filter(({ weight }) => weight > 0),
      upper.map((bound, i) => ({ bound, weight: weights[lower.length + i] })).filter(({ weight }) => weight > 0),
    );
  }

  /** The first of each kind: of the elements that the same inequalities count. */
  private kindsOf(neighbourhood: Neighbourhood, elements: readonly number[]): number[] {
    const system = this.systemOf(neighbourhood, elements);
    const kinds = new Map<string, number>();
    for (const [i, y] of elements.entries()) {
      const kind = system.map(({ counts }) => Number(counts[i])).join('');
      if (!kinds.has(kind)) kinds.set(kind, y);
    }
    return [...kinds.values()];
  }

  /** The lower bounds, then the upper ones, with an unknown for each of the elements. */
  private systemOf({ x, lower, upper }: Neighbourhood, elements: readonly number[]): Inequality[] {
    this.branch.work += (lower.length + upper.length) * elements.length;
    return [
      ...lower.map((predicate) => {
        const { body, count } = this.demandOf(predicate);
        const counts = elements.map((y) => body.every((literal) => this.isTrue(literal, x, y)));
        return { counts, atLeast: true, bound: count };
      }),
      ...upper.map((each) => ({
        counts: elements.map((y) => this.counts(each, x, y)),
        atLeast: false,
        bound: each.most,
      })),
    ];
  }

  private neighbourhoodOf(x: number, domain: Domain): Neighbourhood {
    const { atoms, clauseSet, mentions, universe } = this.branch;
    const neighbours = this.neighboursOf(x).filter((y) => universe.domainOf(y) === domain);
    const lower = mentions
      .itemsOf(x)
      .filter(isPositive)
      .map((lit) => atoms.predicate(atomOf(lit)))
      .filter((predicate) => {
        const demand = universe.demandOf(predicate);
        const isOfLemma = clauseSet.countingLemmas?.some((lemma) => lemma.demand === predicate);
        return demand?.domain === domain && demand.body[0]?.args.length === 2 && !isOfLemma;
      });
    this.upperBounds ??= upperBoundsOf(clauseSet);
    const upper = this.upperBounds.bounds[domain].filter(
      (bound) =>
        !bound.unless.some((literal) => this.isTrue(literal, x, NONE)) &&
        neighbours.some((y) => this.counts(bound, x, y)),
    );
    const wanted = lower.reduce((sum, predicate) => sum + this.demandOf(predicate).count, 0);
    return { x, neighbours, lower, upper: [...upper, ...this.finiteTypesOf(neighbours, wanted)] };
  }

  /** The data types of unknown values, where they hold fewer values than are wanted. */
  private finiteTypesOf(elements: readonly number[], wanted: number): UpperBound[] {
    const { atoms, universe } = this.branch;
    const bounds = new Map<string, UpperBound>();
    for (const w of elements.filter((each) => universe.isUnknownValue(each))) {
      const lits = this.values.typesOf(w);
      const most = this.values.valuesFor(lits, wanted).length;
      const types = lits.map((lit) => ({ ...atoms.decode(lit), args: [Y] })).sort((a, b) => a.predicate - b.predicate);
      const bound = { most, template: types.map(complement), unless: [], limit: { kind: 'values', types } } as const;
      if (most < wanted) bounds.set(JSON.stringify(types), bound);
    }
    return [...bounds.values()];
  }

  private neighboursOf(x: number): number[] {
    const { atoms, mentions, universe } = this.branch;
    const edges = mentions.itemsOf(x).filter(isPositive).map(atomOf);
    const ends = edges
      .filter((atom) => atoms.second(atom) !== NONE && atoms.predicate(atom) !== EQUALITY)
      .map((atom) => (atoms.first(atom) === x ? atoms.second(atom) : atoms.first(atom)));
    return [...new Set(ends)].filter((y) => universe.isActive(y)).sort((a, b) => a - b);
  }

  /** Whether y is a witness that belongs to x alone. */
  private isCopyable(y: number, x: number): boolean {
    const { forest, universe } = this.branch;
    if (universe.parent[y] === NONE || this.upperBounds?.uncopyable.has(universe.domainOf(y))) return false;
    if (universe.isUnknownValue(y)) return this.neighboursOf(y).length === 1;
    return universe.parent[y] === x && forest?.isRoot(y) === false;
  }

  private counts({ template }: UpperBound, x: number, y: number): boolean {
    return !template.some((literal) => this.isTrue(literal, x, y));
  }

  /** In the branch's model an absent atom is false, but an unknown value may yet be in a data type. */
  private isTrue({ positive, predicate, args }: Literal, x: number, y: number): boolean {
    const { atoms, universe } = this.branch;
    const [first = NONE, second = NONE] = args.map((arg) => (isVariable(arg) ? [x, y][~arg] : arg));
    const value = atoms.value(this.branch.canonical(predicate, first, second));
    return value === 0 ? !positive && universe.predicates[predicate].kind !== 'data' : value > 0 === positive;
  }

  private demandOf(predicate: number): Demand {
    return this.branch.universe.demandOf(predicate) as Demand;
  }
}
