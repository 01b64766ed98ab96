/**
 * The shape that blocking relies on (Motik, Shearer and Horrocks, Hypertableau reasoning for description logics,
 * JAIR 36, 2009, section 3.2).
 *
 * Invariant: each active individual is a *root*, or is *blockable* and hangs from its parent, which is active. A
 * blockable element has edges only with its parent, its children, itself and roots. The constants and the values are
 * roots from the start; a witness is *promoted* to one by the NI rule, or where the shape would break otherwise.
 * When an element is merged into another, the witnesses below it are *pruned*: the other has witnesses of its own, and
 * keeping both sets could go on for ever. Neither changes what is on the branch, so a proof need not know of them.
 */
import { type ClauseSet, type Role, roleOf } from '../../clauses/clause.ts';
import { IntStack } from '../int-stack.ts';
import { hash, NONE } from '../triples.ts';
import type { Agenda } from './agenda.ts';
import type { Universe } from './universe.ts';

/** A change is logged as its element, and one of these or else the role of an edge from it to its parent. */
const [PRUNED, PROMOTED] = [-1, -2];

export class Forest {
  /** For a witness, a hash of the roles between it and its parent. */
  readonly edgeLabel: number[] = [];
  /** For a witness, by how many of those roles some clause would count its parent. */
  private readonly countedEdges: number[] = [];
  private readonly promoted = new Set<number>();
  /** The individual witnesses of an element, on any branch so far. */
  private readonly children = new Map<number, Set<number>>();
  private readonly counted: ReadonlySet<Role>;
  private readonly log = new IntStack();

  constructor(
    clauseSet: ClauseSet,
    private readonly universe: Universe,
    private readonly toReview: Agenda,
  ) {
    this.counted = new Set(clauseSet.forest?.counted);
  }

  get changes(): number {
    return this.log.size;
  }

  isRoot(x: number): boolean {
    const { universe } = this;
    return universe.parent[x] === NONE || universe.domainOf(x) === 'value' || this.promoted.has(x);
  }

  /** Whether x is a root, and y a blockable element that does not hang from it: what the NI rule looks for. */
  isNonSuccessor(x: number, y: number): boolean {
    return this.isRoot(x) && !this.isRoot(y) && this.universe.parent[y] !== x;
  }

  countsParent(x: number): boolean {
    return this.countedEdges[x] > 0;
  }

  /**
   * Whether y can meet a demand of x: it stays for as long as x does, and each copy of x has it or a copy of it. A
   * parent is used only where it must be, as x can then be blocked only pairwise.
   */
  isLasting(y: number, x: number): boolean {
    const { parent } = this.universe;
    if (this.isRoot(y) || y === x || parent[y] === x) return true;
    return x !== NONE && parent[x] === y && !this.isRoot(x) && this.countsParent(x);
  }

  /** Roots are kept, and otherwise the older element, so a merge never goes down the tree. */
  outranks(a: number, b: number): boolean {
    return this.isRoot(a) === this.isRoot(b) ? this.universe.outranks(a, b) : this.isRoot(a);
  }

  addWitness(w: number, hasEdge: boolean): void {
    if (this.isRoot(w)) return;
    const parent = this.universe.parent[w];
    this.children.set(parent, (this.children.get(parent) ?? new Set<number>()).add(w));
    while (this.edgeLabel.length <= w) {
      this.edgeLabel.push(0);
      this.countedEdges.push(0);
    }
    if (!hasEdge) this.promote(w);
  }

  addEdge(predicate: number, from: number, to: number): void {
    const { parent } = this.universe;
    const child = parent[from] === to ? from : parent[to] === from ? to : NONE;
    if (child === NONE) {
      if (from !== to && !this.isRoot(from) && !this.isRoot(to)) this.promote(Math.min(from, to));
    } else if (!this.isRoot(child)) {
      const role = roleOf(predicate, child === to);
      this.note(child, role);
      this.toggleEdge(child, role, 1);
    }
  }

  noteMerge(merged: number, kept: number): void {
    const { universe } = this;
    const parent = universe.parent[merged];
    const isNear = (): boolean =>
      kept === parent || universe.parent[kept] === parent || (!this.isRoot(parent) && universe.parent[parent] === kept);
    if (!this.isRoot(kept) && !isNear()) this.promote(kept);
    const doomed = [merged];
    for (const x of doomed) {
      for (const child of this.children.get(x) ?? []) {
        if (!universe.active[child] || this.isRoot(child)) continue;
        universe.active[child] = false;
        this.note(child, PRUNED);
        doomed.push(child);
      }
    }
  }

  /** A root cannot depend on its parent, so if one of its witnesses has been merged into that, it is promoted too. */
  promote(first: number): void {
    const { universe } = this;
    const waiting = [first];
    for (const x of waiting) {
      if (this.isRoot(x)) continue;
      this.promoted.add(x);
      this.note(x, PROMOTED);
      this.toReview.add(0, [x]);
      for (const child of this.children.get(x) ?? []) {
        const standIn = universe.representative(child);
        if (universe.present[child] && this.isNonSuccessor(x, standIn)) waiting.push(standIn);
      }
    }
  }

  undo(changes: number): void {
    const { log } = this;
    while (log.size > changes) {
      const change = log.items[--log.size];
      const x = log.items[--log.size];
      if (change === PRUNED) this.universe.active[x] = true;
      else if (change === PROMOTED) this.promoted.delete(x);
      else this.toggleEdge(x, change, -1);
    }
  }

  private note(x: number, change: number): void {
    this.log.push(x);
    this.log.push(change);
  }

  private toggleEdge(child: number, role: Role, by: 1 | -1): void {
    this.edgeLabel[child] ^= hash(role, 0, 0);
    if (this.counted.has(role)) this.countedEdges[child] += by;
  }
}
