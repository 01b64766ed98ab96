/**
 * A class hierarchy as its direct links. Equivalent classes form a group, and the groups are numbered so that each
 * comes after all those above it. Any other subsumption is found on demand, by following links.
 *
 * Invariant: the links are the transitive reduction of the order on the groups.
 */
import { memoize } from '../logic/memoize.ts';
import type { Name } from '../logic/terms.ts';
import { type Adjacency, AdjacencyBuilder, rowOf } from '../saturation/adjacency.ts';
import { IntStack } from '../tableau/int-stack.ts';
import { NONE } from '../tableau/triples.ts';

/** Plain data, which passes from a worker to the page at little cost. A class's number is its place in `names`. */
export interface TaxonomyData {
  readonly names: readonly Name[];
  /** `NONE` for a class that is empty. */
  readonly groupOf: Int32Array;
  /** From each group to its classes, and to the groups directly above and below it. */
  readonly members: Adjacency;
  readonly parents: Adjacency;
  readonly children: Adjacency;
  /** From each class to those that one axiom puts it under in so many words. */
  readonly stated: Adjacency;
}

const numbersOf = memoize((names: readonly Name[]) => {
  const numbers = new Map<Name, number>();
  for (let i = 0; i < names.length; i++) numbers.set(names[i], i);
  return numbers;
});

/** Lists of classes come in the order of the signature. A class that is not in the taxonomy has empty ones. */
export class Taxonomy {
  constructor(readonly data: TaxonomyData) {}

  /** All but the empty ones. */
  get classes(): Name[] {
    return this.data.names.filter((_, i) => this.data.groupOf[i] !== NONE);
  }

  get groupCount(): number {
    return this.data.members.starts.length - 1;
  }

  /** The groups with no parent. */
  get roots(): number[] {
    const { starts } = this.data.parents;
    const roots: number[] = [];
    for (let group = 0; group < this.groupCount; group++) if (starts[group] === starts[group + 1]) roots.push(group);
    return roots;
  }

  has(name: Name): boolean {
    return this.groupOf(name) !== NONE;
  }

  /** The other classes that are equivalent to it. */
  equivalents(name: Name): Name[] {
    return this.namesIn([this.groupOf(name)]).filter((other) => other !== name);
  }

  parents(name: Name): Name[] {
    return this.namesIn(rowOf(this.data.parents, this.groupOf(name)));
  }

  children(name: Name): Name[] {
    return this.namesIn(rowOf(this.data.children, this.groupOf(name)));
  }

  /** Every other class that subsumes it, the equivalent ones too. */
  subsumers(name: Name): Name[] {
    return this.namesIn(this.reach([this.groupOf(name)], 'parents')).filter((other) => other !== name);
  }

  /** The classes themselves, and all that lie above or below them, the nearest first. */
  closure(names: readonly Name[], way: 'parents' | 'children'): Name[] {
    const groups = names.map((name) => this.groupOf(name));
    const { names: all, members } = this.data;
    return [...this.reach(groups, way)].flatMap((group) => rowOf(members, group)).map((number) => all[number]);
  }

  subsumes(sup: Name, sub: Name): boolean {
    return this.has(sup) && this.reach([this.groupOf(sub)], 'parents').has(this.groupOf(sup));
  }

  isStated(sub: Name, sup: Name): boolean {
    return rowOf(this.data.stated, this.numberOf(sub)).includes(this.numberOf(sup));
  }

  /** Those of `names` that subsume no other, and one of each set of equivalents. */
  mostSpecific(names: readonly Name[]): Name[] {
    const above = names.flatMap((name) => rowOf(this.data.parents, this.groupOf(name)));
    const covered = this.reach(above, 'parents');
    return names.filter(
      (name) => !this.has(name) || (!covered.has(this.groupOf(name)) && covered.add(this.groupOf(name))),
    );
  }

  /** `NONE` if the class is empty or unknown. */
  groupOf(name: Name): number {
    return this.data.groupOf[this.numberOf(name)] ?? NONE;
  }

  /** The numbers of the classes in these groups, in ascending order. */
  numbersIn(groups: Iterable<number>): Int32Array {
    const { starts, targets } = this.data.members;
    const numbers: number[] = [];
    for (const group of groups) for (let i = starts[group]; i < starts[group + 1]; i++) numbers.push(targets[i]);
    return new Int32Array(numbers).sort();
  }

  namesIn(groups: Iterable<number>): Name[] {
    return Array.from(this.numbersIn(groups), (number) => this.data.names[number]);
  }

  /** The groups themselves, and all that links lead to from them. */
  reach(groups: readonly number[], way: 'parents' | 'children'): Set<number> {
    const { starts, targets } = this.data[way];
    const reached = new Set(groups);
    for (const group of reached) for (let i = starts[group]; i < starts[group + 1]; i++) reached.add(targets[i]);
    return reached;
  }

  private numberOf(name: Name): number {
    return numbersOf(this.data.names).get(name) ?? NONE;
  }
}

export interface Subsumptions {
  readonly isEmpty: (number: number) => boolean;
  /** Some of the classes above one. The taxonomy is of the transitive closure of these and the stated ones. */
  readonly above: (number: number) => number[];
}

/**
 * Tarjan's algorithm finds the groups, each after all those above it, so each can be given its direct parents at once.
 * Nothing recurses, since a hierarchy may be any number of classes deep.
 */
export function buildTaxonomy(names: readonly Name[], stated: Adjacency, { isEmpty, above }: Subsumptions): Taxonomy {
  const groupOf = new Int32Array(names.length).fill(NONE);
  const order = new Int32Array(names.length);
  const lowest = new Int32Array(names.length);
  const reduction = new Reduction(names.length);
  const path: { readonly node: number; readonly next: readonly number[]; at: number }[] = [];
  const ungrouped: typeof path = [];
  let visited = 0;
  const enter = (node: number): void => {
    const next = above(node);
    for (let i = stated.starts[node]; i < stated.starts[node + 1]; i++) next.push(stated.targets[i]);
    order[node] = lowest[node] = ++visited;
    path.push({ node, next, at: 0 });
    ungrouped.push(path[path.length - 1]);
  };
  for (let node = 0; node < names.length; node++) if (isEmpty(node)) order[node] = NONE;
  for (let root = 0; root < names.length; root++) {
    if (order[root] === 0) enter(root);
    while (path.length > 0) {
      const frame = path[path.length - 1];
      const { node, next } = frame;
      for (; frame.at < next.length && order[next[frame.at]] !== 0; frame.at++) {
        const other = next[frame.at];
        if (groupOf[other] === NONE && order[other] !== NONE) lowest[node] = Math.min(lowest[node], lowest[other]);
      }
      if (frame.at < next.length) {
        enter(next[frame.at]);
        continue;
      }
      path.pop();
      if (lowest[node] < order[node]) continue;
      const group = ungrouped.splice(ungrouped.lastIndexOf(frame));
      for (const member of group) groupOf[member.node] = reduction.count;
      reduction.add(group.length === 1 ? next : group.flatMap((member) => member.next), groupOf);
    }
  }
  const members = new AdjacencyBuilder();
  for (let node = 0; node < names.length; node++) if (groupOf[node] !== NONE) members.add(groupOf[node], node);
  return new Taxonomy({
    names,
    groupOf,
    stated,
    members: members.build(reduction.count, names.length),
    ...reduction.links(),
  });
}

/** The transitive reduction of an acyclic graph whose nodes come in topological order. */
class Reduction {
  count = 0;
  private readonly starts: Int32Array;
  private readonly targets = new IntStack();
  /** For each group, the last group, plus one, that was seen to lie below it by a longer way than one link. */
  private readonly covered: Int32Array;

  constructor(most: number) {
    this.starts = new Int32Array(most + 1);
    this.covered = new Int32Array(most);
  }

  /** Of the groups above the new one, the last cannot lie above another, and so is direct. It covers some of the rest. */
  add(classesAbove: readonly number[], groupOf: Int32Array): void {
    const { starts, targets, covered } = this;
    const group = this.count++;
    let left: number[] = [];
    let least = group;
    for (const other of classesAbove) {
      if (groupOf[other] === NONE || groupOf[other] === group) continue;
      left.push(groupOf[other]);
      least = Math.min(least, groupOf[other]);
    }
    while (left.length > 0) {
      const parent = left.reduce((a, b) => Math.max(a, b));
      targets.push(parent);
      covered[parent] = group + 1;
      for (const pending = [parent]; pending.length > 0; ) {
        const lower = pending.pop() as number;
        for (let i = starts[lower]; i < starts[lower + 1]; i++) {
          const upper = targets.items[i];
          if (upper < least || covered[upper] === group + 1) continue;
          covered[upper] = group + 1;
          pending.push(upper);
        }
      }
      left = left.filter((other) => covered[other] !== group + 1);
    }
    starts[group + 1] = targets.size;
  }

  links(): Pick<TaxonomyData, 'parents' | 'children'> {
    const parents = {
      starts: this.starts.slice(0, this.count + 1),
      targets: this.targets.items.slice(0, this.targets.size),
    };
    const children = new AdjacencyBuilder();
    for (let group = 0; group < this.count; group++) {
      for (let i = parents.starts[group]; i < parents.starts[group + 1]; i++) children.add(parents.targets[i], group);
    }
    return { parents, children: children.build(this.count) };
  }
}
