/**
 * The numbering of θ's predicates and elements.
 *
 * Invariant: one name, one value or one key has one number, given in order of first appearance.
 */
import { isOpaque, valueKey } from '../logic/data/index.ts';
import type { Signature } from '../logic/knowledge-base.ts';
import type { Constant, DataLiteral, Domain, Name, Sort } from '../logic/terms.ts';
import type { Element, Predicate } from './clause.ts';

type PredicateSort = Exclude<Sort, 'individual'>;

const PREDICATE_SORTS: readonly PredicateSort[] = ['concept', 'role', 'datarole', 'datatype', 'proposition'];

/** Numbers the predicates and elements of a clause set as θ meets them. */
export class Vocabulary {
  readonly predicates: Predicate[] = [{ kind: 'equality' }, { kind: 'named' }];
  readonly elements: Element[] = [];
  private readonly individuals = new Map<Name, number>();
  private readonly values = new Map<string, number>();
  private readonly keyed = new Map<string, number>();
  private readonly names: Record<PredicateSort, Map<Name, number>> = {
    concept: new Map(),
    role: new Map(),
    datarole: new Map(),
    datatype: new Map(),
    proposition: new Map(),
  };
  private freshCount = 0;
  /** The fresh elements that may be handed out again, the next one last. */
  private released: Record<Domain, number[]> = { individual: [], value: [] };
  private readonly made: Record<Domain, number[]> = { individual: [], value: [] };

  constructor(signature: Signature) {
    for (const name of signature.individual) this.individual(name);
    for (const sort of PREDICATE_SORTS) for (const name of signature[sort]) this.name(sort, name);
  }

  name(sort: PredicateSort, name: Name): number {
    return numbered<Predicate>(this.names[sort], name, this.predicates, () => ({ kind: 'name', sort, name }));
  }

  /** The one predicate that goes by this key. */
  predicate(key: string, create: () => Predicate): number {
    return numbered(this.keyed, key, this.predicates, create);
  }

  individual(name: Name): number {
    return numbered<Element>(this.individuals, name, this.elements, () => ({ kind: 'individual', name }));
  }

  hasIndividual(name: Name): boolean {
    return this.individuals.has(name);
  }

  /** `written` is false for the values that θ itself brings in. */
  value(literal: DataLiteral, written: boolean): number {
    const index = numbered<Element>(this.values, valueKey(literal), this.elements, () =>
      isOpaque(literal) ? { kind: 'opaque', literal } : { kind: 'value', literal, named: written },
    );
    const element = this.elements[index];
    if (written && element.kind === 'value' && !element.named)
      this.elements[index] = { kind: 'value', literal, named: true };
    return index;
  }

  constant(constant: Constant): number {
    return constant.kind === 'individual' ? this.individual(constant.name) : this.value(constant, true);
  }

  /** A new element, called x₁, x₂, … or v₁, v₂, …, but never like an individual of the knowledge base. */
  fresh(domain: Domain): number {
    const released = this.released[domain].pop();
    if (released !== undefined) return released;
    let label: string;
    do label = (domain === 'value' ? 'v' : 'x') + subscript(++this.freshCount);
    while (this.hasIndividual(label));
    this.made[domain].push(this.elements.length);
    return this.elements.push({ kind: 'fresh', domain, label }) - 1;
  }

  /** Lets `fresh` hand out the same elements again, for clauses that never hold together with those so far. */
  releaseFresh(): void {
    this.released = { individual: this.made.individual.toReversed(), value: this.made.value.toReversed() };
  }
}

function numbered<Item>(numbers: Map<string, number>, key: string, items: Item[], create: () => Item): number {
  let index = numbers.get(key);
  if (index === undefined) {
    index = items.push(create()) - 1;
    numbers.set(key, index);
  }
  return index;
}

export const subscript = (n: number): string => String(n).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[Number(digit)]);
