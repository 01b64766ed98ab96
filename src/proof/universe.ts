/** The elements of a model, as the checker reads them. */
import { isOpaque, valueKey } from '../logic/data/index.ts';
import type { Model } from '../logic/model.ts';
import { type Constant, type DataLiteral, type Domain, isAnonymous, type Name } from '../logic/terms.ts';
import { ensure, Fault } from './fault.ts';

/** The two domains of a model, and what each constant denotes. Making one checks that they are well formed. */
export class Universe {
  readonly domains: Readonly<Record<Domain, number[]>> = { individual: [], value: [] };
  private readonly individuals = new Map<Name, number>();
  private readonly byValue = new Map<string, number>();
  /** Values that an axiom mentions or computes and the model does not list. They belong to no name's extension. */
  private readonly unlisted: DataLiteral[] = [];

  constructor(readonly model: Model) {
    for (const [x, { domain, names, value }] of model.elements.entries()) {
      this.domains[domain].push(x);
      ensure(value ? domain === 'value' && names.length === 0 : domain === 'individual', 'an element is of two sorts');
      if (value) this.byValue.set(valueKey(value), x);
      for (const name of names) {
        if (this.individuals.has(name)) throw new Fault(`${name} denotes two elements`);
        this.individuals.set(name, x);
      }
    }
    ensure(this.domains.individual.length > 0, 'there is no individual');
    ensure(this.byValue.size === this.domains.value.length, 'two elements have the same value');
    for (const [x, { opaque = [], value }] of model.elements.entries()) {
      ensure(
        opaque.length === 0 || (value && opaque.every(isOpaque)),
        'a literal is given a value that is not its own',
      );
      for (const literal of opaque) this.byValue.set(valueKey(literal), x);
    }
  }

  denotation(constant: Constant): number {
    if (constant.kind === 'individual') return this.individual(constant.name);
    const key = valueKey(constant);
    if (!this.byValue.has(key)) this.byValue.set(key, this.model.elements.length + this.unlisted.push(constant) - 1);
    return this.byValue.get(key) as number;
  }

  individual(name: Name): number {
    const x = this.individuals.get(name);
    if (x === undefined) throw new Fault(`${name} denotes no element`);
    return x;
  }

  value(x: number): DataLiteral {
    const { elements } = this.model;
    const value = x < elements.length ? elements[x].value : this.unlisted[x - elements.length];
    ensure(value, 'an individual stands where a value must');
    return value;
  }

  isIn(x: number, domain: Domain): boolean {
    return this.model.elements[x]?.domain === domain;
  }

  isNamed(x: number): boolean {
    const { named, names } = this.model.elements[x];
    return named || !names.every(isAnonymous);
  }
}
