/**
 * The indexes of the joins, which let Eγ follow an edge without reading the whole role (HermiT's extension tables).
 *
 * Invariant: each true atom on active elements that Eγ has seen is listed. Atoms on elements that have since been merged
 * or pruned are not taken out, which would be costly to undo; readers pass over them.
 */
import { IntStack } from '../int-stack.ts';
import { hash, NONE, Triples } from '../triples.ts';
import { type Atoms, Flag } from './atoms.ts';
import { LinkedLists } from './linked-lists.ts';
import type { Rules } from './rules.ts';
import type { Universe } from './universe.ts';

/** The lists kept for a role and an element. `baseInto` leaves out a transitive role's composite edges. */
export const Side = { from: 0, into: 1, baseInto: 2 } as const;

/** The true atoms of the branch, indexed for joins by predicate and by either argument. */
export class Extensions {
  readonly lists = new LinkedLists();
  /** The indexed atoms, in order. */
  readonly atomsIndexed = new IntStack();
  private readonly listNumbers = new Triples(3);
  private readonly predicateCount: number;

  constructor(
    private readonly atoms: Atoms,
    private readonly universe: Universe,
    private readonly rules: Rules,
  ) {
    this.predicateCount = rules.joined.length;
  }

  add(atom: number): void {
    const { atoms, lists } = this;
    const predicate = atoms.predicate(atom);
    const first = atoms.first(atom);
    const second = atoms.second(atom);
    atoms.raise(atom, Flag.indexed);
    this.atomsIndexed.push(atom);
    this.toggleLabel(atom);
    if (this.rules.isKey[predicate])
      lists.add(this.predicateCount + this.listNumbers.add(NONE, Side.from, first), predicate);
    if (!this.rules.joined[predicate]) return;
    lists.add(predicate, atom);
    if (second === NONE) return;
    lists.add(this.predicateCount + this.listNumbers.add(predicate, Side.from, first), atom);
    lists.add(this.predicateCount + this.listNumbers.add(predicate, Side.into, second), atom);
    if (this.rules.transitive.has(predicate) && !atoms.has(atom, Flag.composite)) {
      lists.add(this.predicateCount + this.listNumbers.add(predicate, Side.baseInto, second), atom);
    }
  }

  /** The first link of the atoms of a predicate. Some may be about elements that have since been merged away. */
  all(predicate: number): number {
    return this.lists.first(predicate);
  }

  /** The first link of a role's atoms that have `element` on the given side. */
  edges(role: number, side: number, element: number): number {
    const list = this.listNumbers.find(role, side, element);
    return list === NONE ? 0 : this.lists.first(this.predicateCount + list);
  }

  /** The first link of the sets that an element is in, of those that are keys of triggers. */
  keysOf(element: number): number {
    return this.edges(NONE, Side.from, element);
  }

  /** The active elements at the other end of those atoms. */
  neighbours(role: number, side: number, element: number): number[] {
    const { atoms, lists } = this;
    const found: number[] = [];
    for (let link = this.edges(role, side, element); link !== 0; link = lists.next(link)) {
      const other = side === Side.from ? atoms.second(lists.item(link)) : atoms.first(lists.item(link));
      if (this.universe.isActive(other)) found.push(other);
    }
    return found.reverse();
  }

  /** The active elements of a set. */
  members(predicate: number): number[] {
    const elements = this.lists.itemsOf(predicate).map((atom) => this.atoms.first(atom));
    return elements.filter((element) => this.universe.isActive(element));
  }

  save(marks: IntStack): void {
    marks.push(this.atomsIndexed.size);
    marks.push(this.lists.size);
  }

  restore(marks: IntStack): void {
    const { atomsIndexed } = this;
    this.lists.truncate(marks.pop());
    const atomCount = marks.pop();
    while (atomsIndexed.size > atomCount) {
      const atom = atomsIndexed.pop();
      this.atoms.lower(atom, Flag.indexed);
      this.toggleLabel(atom);
    }
  }

  private toggleLabel(atom: number): void {
    const { atoms } = this;
    if (atoms.first(atom) === NONE || atoms.second(atom) !== NONE) return;
    this.universe.label[atoms.first(atom)] ^= hash(atoms.predicate(atom), 0, 0);
  }
}
