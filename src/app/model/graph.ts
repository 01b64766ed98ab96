import type { Element, Predicate } from '../../clauses/clause.ts';
import { Notation } from '../../clauses/notation.ts';
import type { Naming } from '../../logic/knowledge-base.ts';
import type { Model } from '../../logic/model.ts';
import { displayName, printValue } from '../../logic/print.ts';
import type { Name } from '../../logic/terms.ts';
import { signatureOf } from '../../logic/walk.ts';

/** A model, with what it takes to name its elements. */
export interface NamedModel {
  readonly model: Model;
  /** Those of the tableau that the model was read from. */
  readonly elements: readonly Element[];
  readonly predicates: readonly Predicate[];
  readonly naming: Naming;
}

export interface GraphNode {
  /** Its number among the tableau's elements, which stays the same as a branch grows. */
  readonly key: number;
  readonly kind: 'individual' | 'merged' | 'fresh' | 'witness' | 'value';
  readonly title: string;
  /** Where an element that nobody named comes from. */
  readonly origin?: string;
  /** In a model that repeats: the node that this one goes on like. */
  readonly blocker?: number;
  /** How many such witnesses its parent has, if it stands for more than itself. */
  readonly copies?: number;
  /** It lies in the part that repeats. */
  readonly repeated: boolean;
  readonly sets: readonly string[];
  readonly neighbours: ReadonlySet<number>;
}

export interface GraphLink {
  readonly from: number;
  readonly to: number;
  readonly roles: readonly string[];
}

interface Entry {
  readonly index: number;
  readonly sets: Name[];
  readonly successors: Map<number, Name[]>;
  readonly neighbours: Set<number>;
}

/** A model as nodes and labelled links. Values that nothing speaks of are left out. */
export class Graph {
  /** Individuals first. */
  readonly keys: readonly number[];
  readonly propositions: readonly string[];
  private readonly entries = new Map<number, Entry>();
  private readonly notation: Notation;
  /** The blockers and what hangs from them, by index. */
  private readonly repeated = new Set<number>();

  constructor(
    private readonly named: NamedModel,
    private readonly labels: boolean,
  ) {
    const { model, elements, predicates, naming } = named;
    const source = { ...naming, statements: [], signature: signatureOf([]), skipped: [] };
    const clauseSet = { source, predicates, elements, clauses: [], skipped: [], outside: [] };
    this.notation = new Notation(clauseSet, elements, { labels });

    const keyOf = (index: number): number => model.elements[index].element;
    const entry = (index: number): Entry => {
      const found = this.entries.get(keyOf(index)) ?? { index, sets: [], successors: new Map(), neighbours: new Set() };
      this.entries.set(keyOf(index), found);
      return found;
    };
    for (const [index, { domain }] of model.elements.entries()) if (domain === 'individual') entry(index);
    for (const [name, members] of [...model.concept, ...model.datatype]) {
      for (const index of members) entry(index).sets.push(name);
    }
    for (const [name, pairs] of [...model.role, ...model.datarole]) {
      for (let i = 0; i < pairs.length; i += 2) {
        const [subject, to] = [entry(pairs[i]), keyOf(pairs[i + 1])];
        subject.successors.set(to, [...(subject.successors.get(to) ?? []), name]);
        subject.neighbours.add(to);
        entry(pairs[i + 1]).neighbours.add(keyOf(pairs[i]));
      }
    }
    for (const [index, { blocker }] of model.elements.entries()) {
      if (blocker === undefined) continue;
      this.repeated.add(blocker).add(index);
      entry(index).neighbours.add(keyOf(blocker));
    }
    for (const [index, { parent = -1 }] of model.elements.entries()) {
      if (this.repeated.has(parent)) this.repeated.add(index);
    }
    this.keys = [...this.entries.keys()];
    this.propositions = [...model.proposition].map(this.name);
  }

  has(key: number): boolean {
    return this.entries.has(key);
  }

  node(key: number): GraphNode {
    const { index, sets, neighbours } = this.entry(key);
    const { elements } = this.named.model;
    const { names, value, domain, copies, blocker = -1 } = elements[index];
    const repeated = this.repeated.has(index);
    const node = { key, sets: sets.map(this.name), neighbours, repeated, copies, blocker: elements[blocker]?.element };
    if (names.length > 0) {
      return { ...node, kind: names.length > 1 ? 'merged' : 'individual', title: names.map(this.name).join(' = ') };
    }
    const title = value ? printValue(value, this.named.naming) : this.notation.element(key);
    const kind = domain === 'value' ? 'value' : this.named.elements[key].kind === 'fresh' ? 'fresh' : 'witness';
    return { ...node, kind, title, origin: this.notation.origin(key) };
  }

  linksFrom(from: number, among?: ReadonlySet<number>): GraphLink[] {
    const successors = [...this.entry(from).successors].filter(([to]) => !among || among.has(to));
    return successors.map(([to, roles]) => ({ from, to, roles: roles.map(this.name) }));
  }

  /**
   * Up to `most` nodes, the nearest to `seeds` first, and fewer if they are densely linked. Only with `beyond` does it
   * go on to the parts of the graph that no path leads to.
   */
  neighbourhood(seeds: readonly number[], most: number, beyond: boolean): Set<number> {
    const shown = new Set<number>();
    const queue = new Set(seeds.filter((key) => this.has(key)));
    const rest = this.keys.values();
    const refill = (): void => {
      while (queue.size === shown.size) {
        const { value } = rest.next();
        if (value === undefined) return;
        queue.add(value);
      }
    };
    if (queue.size === 0) refill();
    let links = 0;
    for (const key of queue) {
      if (shown.size >= most || links > LINKS_PER_NODE * most) break;
      shown.add(key);
      for (const other of this.entry(key).neighbours) {
        if (shown.has(other)) links++;
        else queue.add(other);
      }
      if (beyond) refill();
    }
    return shown;
  }

  private entry(key: number): Entry {
    return this.entries.get(key) as Entry;
  }

  private readonly name = (name: Name): string => displayName(name, this.named.naming, { labels: this.labels });
}

const LINKS_PER_NODE = 3;
