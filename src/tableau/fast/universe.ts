/**
 * The domain of the tableau, and which of its elements are equal on the branch.
 *
 * Invariant: a witness has a higher number than its parent. Merges are undone in reverse order, and each must name the
 * equality that caused it (Nieuwenhuis and Oliveras, Proof-producing congruence closure, 2005). So the union-find forest
 * has no path compression, and `logic/equalities.ts`, which closes a finished list, cannot serve.
 */
import { type ClauseSet, type Demand, domainOfElement, type Element, type Predicate } from '../../clauses/clause.ts';
import { isNamed } from '../../clauses/evident.ts';
import { valueKey } from '../../logic/data/index.ts';
import type { DataLiteral, Domain } from '../../logic/terms.ts';
import { IntStack } from '../int-stack.ts';
import { NONE, Triples } from '../triples.ts';

const ELEMENT = 3;
const WITNESS_WIDTH = 4;

/**
 * The elements of a tableau. A witness keeps its number for good, like a Skolem constant, so that a lemma about it
 * stays true; it is *present* only on branches where δ has brought it in. Merged elements form a union-find forest.
 */
export class Universe {
  readonly predicates: readonly Predicate[];
  readonly elements: Element[] = [];
  readonly present: boolean[] = [];
  /** Present, and neither merged into another nor pruned. Rules speak of these alone. */
  readonly active: boolean[] = [];
  /** The element that each was merged into, or itself. */
  private readonly mergedInto: number[] = [];
  /** The literal `x = y` that merged it. */
  private readonly mergedBy: number[] = [];
  readonly merges = new IntStack();
  /** A hash of the concepts that each element is in, for blocking. */
  readonly label: number[] = [];
  /** The element whose demand each is a witness of, or `NONE`. */
  readonly parent: number[] = [];
  readonly depth: number[] = [];
  private readonly unknown: boolean[] = [];
  private readonly demands: readonly (Demand | undefined)[];
  /** A demand, a parent and an index, and then the element that they name. */
  private readonly witnesses = new Triples(WITNESS_WIDTH);
  private values?: Map<string, number>;

  constructor(clauseSet: ClauseSet) {
    this.predicates = clauseSet.predicates;
    this.demands = this.predicates.map((predicate) => (predicate.kind === 'helper' ? predicate.demand : undefined));
    for (const element of clauseSet.elements) this.add(element, 0);
  }

  /** The predicate that holds of every present element of a domain. It guards variables that nothing else binds. */
  topOf(domain: Domain): number {
    return this.predicates.length + (domain === 'value' ? 1 : 0);
  }

  isTop(predicate: number): boolean {
    return predicate >= this.predicates.length;
  }

  domainOf(element: number): Domain {
    return domainOfElement(this.elements[element]);
  }

  demandOf(predicate: number): Demand | undefined {
    return this.isTop(predicate) ? undefined : this.demands[predicate];
  }

  isActive(element: number): boolean {
    return this.active[element];
  }

  setPresent(element: number, present: boolean): void {
    this.present[element] = present;
    this.active[element] = present;
  }

  /** Whether what is said of an element counts: it is active, or has been merged into one that is. */
  isLive(element: number): boolean {
    return this.active[element] || (this.present[element] && this.active[this.representative(element)]);
  }

  merge(merged: number, kept: number, equality: number): void {
    this.mergedInto[merged] = kept;
    this.mergedBy[merged] = equality;
    this.active[merged] = false;
    this.merges.push(merged);
  }

  isUnknownValue(element: number): boolean {
    return this.unknown[element];
  }

  representative(element: number): number {
    let current = element;
    while (current !== NONE && this.mergedInto[current] !== current) current = this.mergedInto[current];
    return current;
  }

  /** Adds the equalities that lead from an element to its representative. */
  explain(element: number, equalities: number[]): void {
    for (let at = element; at !== NONE && this.mergedInto[at] !== at; at = this.mergedInto[at]) {
      if (!equalities.includes(this.mergedBy[at])) equalities.push(this.mergedBy[at]);
    }
  }

  /** Known values and named individuals represent the others, so that what is evident of them stays evident. */
  outranks(a: number, b: number): boolean {
    const rank = (x: number): number => (this.elements[x].kind === 'value' ? 2 : Number(isNamed(this.elements[x])));
    return rank(a) === rank(b) ? a < b : rank(a) > rank(b);
  }

  findWitness(demand: number, parent: number, index: number): number {
    const found = this.witnesses.find(demand, parent, index);
    return found === NONE ? NONE : this.witnesses.cells.items[found * WITNESS_WIDTH + ELEMENT];
  }

  witness(demand: number, parent: number, index: number): number {
    const count = this.witnesses.count;
    const at = this.witnesses.add(demand, parent, index) * WITNESS_WIDTH + ELEMENT;
    if (this.witnesses.count > count) {
      const { domain } = this.demandOf(demand) as Demand;
      const depth = parent === NONE ? 1 : this.depth[parent] + 1;
      this.witnesses.cells.items[at] = this.add({ kind: 'witness', domain, demand, parent, index }, depth);
    }
    return this.witnesses.cells.items[at];
  }

  findValue(literal: DataLiteral): number {
    return this.valuesByKey().get(valueKey(literal)) ?? NONE;
  }

  value(literal: DataLiteral): number {
    let element = this.findValue(literal);
    if (element === NONE) {
      element = this.add({ kind: 'value', literal, named: false }, 0);
      this.valuesByKey().set(valueKey(literal), element);
    }
    return element;
  }

  unmerge(size: number): void {
    while (this.merges.size > size) {
      const element = this.merges.pop();
      this.mergedInto[element] = element;
      this.active[element] = true;
    }
  }

  private valuesByKey(): Map<string, number> {
    this.values ??= new Map(
      this.elements.flatMap((each, i) => (each.kind === 'value' ? [[valueKey(each.literal), i]] : [])),
    );
    return this.values;
  }

  private add(element: Element, depth: number): number {
    const number = this.elements.push(element) - 1;
    this.present.push(false);
    this.active.push(false);
    this.parent.push(element.kind === 'witness' ? element.parent : NONE);
    this.unknown.push(element.kind !== 'value' && domainOfElement(element) === 'value');
    this.mergedInto.push(number);
    this.mergedBy.push(NONE);
    this.label.push(0);
    this.depth.push(depth);
    return number;
  }
}
