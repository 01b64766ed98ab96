/**
 * Evaluates terms in a model that repeats, from its finite plan alone.
 *
 * The model is the plan *unravelled*: each blocked element is replaced by a copy of its blocker, with copies of what
 * hangs from that, and so on (`Model`). So each element of the model is a copy of one listed element x, and has
 * - the sets of x, which must be those of its blocker;
 * - below it, and to itself, roots and values, one neighbour for each that x has, or that its blocker has, and for a
 *   child with `copies` that many;
 * - above it, joined as x is to its parent p, a copy of p or of an element that p blocks: one of p's *twins*.
 *
 * Only the last is uncertain. So a term has two readings, a lower and an upper approximation. The strict one holds x only if **every** copy of x is in the
 * term, and the generous one holds x if **some** copy may be. A negation swaps them. By induction on the term, the
 * strict reading lies within the true extension and the generous one includes it: a count of neighbours takes the
 * parent strictly if all its twins fit, and generously if any does; and a root that has a repeated neighbour has,
 * generously, infinitely many. An inclusion is accepted if the generous left side lies in the strict right side, and
 * is then true in the model. Nothing here rests on how the search chose its blockers, on θ, or on its helper names.
 */
import type { Model } from '../logic/model.ts';
import { type Domain, type Name, type RoleTerm, rangeOf, type SetTerm } from '../logic/terms.ts';
import { isUniversal, plainRole } from './closure.ts';
import { ensure, NeedsFiniteModel } from './fault.ts';
import { type Extension, Interpretation } from './interpretation.ts';
import { type Adjacency, type Elements, imageOf, memoized, once, type Relation } from './relation.ts';

/** The forest of a plan. Making one checks that it can be unravelled. */
class Tree {
  private readonly blocked = new Map<number, number[]>();
  private readonly repeated = new Set<number>();

  constructor(private readonly model: Model) {
    const { elements } = model;
    for (const [x, { parent, blocker, copies, domain, names, named }] of elements.entries()) {
      if (parent !== undefined) {
        ensure(domain === 'individual' && names.length === 0 && !named, 'a named element or a value is not a root');
        ensure(parent < x && elements[parent]?.domain === 'individual', 'an element does not come after its parent');
        ensure(elements[parent].blocker === undefined, 'an element hangs from a blocked one');
      }
      if (copies !== undefined) {
        ensure(
          parent !== undefined && Number.isSafeInteger(copies) && copies > 0,
          'an element cannot have those copies',
        );
      }
      if (blocker === undefined) continue;
      ensure(this.above(x) !== undefined, 'a root or its child is blocked');
      ensure(elements[blocker] && this.above(blocker) !== undefined, 'a root or its child is a blocker');
      ensure(elements[blocker].blocker === undefined, 'a blocker is itself blocked');
      if (!this.blocked.get(blocker)?.push(x)) this.blocked.set(blocker, [blocker, x]);
    }
    for (const [x, { parent = -1, copies = 1 }] of elements.entries()) {
      if (this.blocked.has(x) || copies > 1 || this.repeated.has(parent)) this.repeated.add(x);
    }
    this.checkLabels();
    this.checkEdges();
  }

  isRoot(x: number): boolean {
    return this.model.elements[x]?.parent === undefined;
  }

  /** Its parent, unless that is a root. */
  above(x: number): number | undefined {
    const parent = this.model.elements[x]?.parent;
    return parent === undefined || this.isRoot(parent) ? undefined : parent;
  }

  /** The element whose copy stands in x's place. */
  original(x: number): number {
    return this.model.elements[x]?.blocker ?? x;
  }

  twins(x: number): Elements {
    return this.blocked.get(x) ?? [x];
  }

  /** Whether x is a root that is joined to any number of copies of y. Of its own child it has a known number. */
  isUnbounded(x: number, y: number): boolean {
    return this.isRoot(x) && this.repeated.has(y) && this.model.elements[y].parent !== x;
  }

  /** The neighbours below each copy of x along some listed edges, with how many more than one there are of each. */
  furtherCopies(edges: Adjacency, x: number): (readonly [child: number, count: number])[] {
    const original = this.original(x);
    return edges.of(original).flatMap((y) => {
      const { parent, copies = 1 } = this.model.elements[y];
      return parent === original && copies > 1 ? [[y, copies - 1] as const] : [];
    });
  }

  /** The neighbours of each copy of x along some listed edges: the parent, if it is one, and the others. */
  neighbours(edges: Adjacency, x: number): { readonly parent?: number; readonly others: Elements } {
    const [parent, original] = [this.above(x), this.original(x)];
    const skipped = this.above(original);
    const others = edges.of(original).flatMap((y) => (y === skipped ? [] : y === original ? x : y));
    return { parent: parent !== undefined && edges.of(x).includes(parent) ? parent : undefined, others };
  }

  private checkLabels(): void {
    for (const [name, members] of this.model.concept) {
      const set = new Set(members);
      for (const x of members) {
        const standsIn = set.has(this.original(x)) && this.twins(x).every((twin) => set.has(twin));
        ensure(standsIn, `a blocker and what it blocks differ on ${name}`);
      }
    }
  }

  private checkEdges(): void {
    const { elements, role, datarole } = this.model;
    for (const [name, pairs] of [...role, ...datarole]) {
      for (let i = 0; i < pairs.length; i += 2) {
        const [x, y] = [pairs[i], pairs[i + 1]];
        if (elements[x]?.parent === y || elements[y]?.parent === x) continue;
        ensure(
          x === this.original(x) && y === this.original(y),
          `${name} links a blocked element to more than its parent`,
        );
        ensure(x === y || this.isRoot(x) || this.isRoot(y), `${name} links two elements across the tree`);
      }
    }
  }
}

export class Unravelling extends Interpretation {
  private other: Unravelling = this;

  /** The strict reading. */
  static of(model: Model): Unravelling {
    const plan = new Interpretation({ ...model, closure: undefined });
    const tree = new Tree(model);
    const [strict, generous] = [true, false].map((isStrict) => new Unravelling(model, plan, tree, isStrict));
    strict.other = generous;
    generous.other = strict;
    return strict;
  }

  private constructor(
    model: Model,
    /** The plan as it stands, as if it were a finite model. */
    readonly plan: Interpretation,
    private readonly tree: Tree,
    private readonly isStrict: boolean,
  ) {
    super(model);
  }

  override get dual(): Unravelling {
    return this.other;
  }

  /** To show that something exists, the elements as listed will do. To rule it out, all their copies must be tried. */
  override get conflates(): boolean {
    return !this.isStrict;
  }

  /** Whether a role is a name or its inverse, and holds of copies of its listed pairs alone. */
  isListed(role: RoleTerm): boolean {
    const plain = plainRole(role);
    return plain !== undefined && (rangeOf(role) === 'value' || !this.closure.extends(plain.name));
  }

  protected override listed(name: Name, range: Domain): Relation {
    return range === 'value' || !this.isStrict
      ? this.possible[range](name)
      : this.plan.role({ kind: 'name', range, name });
  }

  protected override self(role: RoleTerm): Extension {
    if (isTrivial(role) || (!this.isListed(role) && !this.isStrict && plainRole(role))) return super.self(role);
    const { has } = this.plan.role(this.ensurePlain(role));
    return { has: (x) => has(this.tree.original(x), this.tree.original(x)), bound: () => undefined };
  }

  protected override atLeast(count: number, role: RoleTerm, term: SetTerm): Extension {
    const { tree, isStrict } = this;
    const isPath = !isStrict && !this.isListed(role) && plainRole(role) !== undefined;
    if (count === 1 && (isPath || isTrivial(role))) return super.atLeast(count, role, term);
    if (isPath) throw new NeedsFiniteModel();
    const edges = this.plan.role(this.ensurePlain(role)).forward;
    const filler = this.set(term);
    const twinsFit = memoized((y: number) =>
      isStrict ? tree.twins(y).every(filler.has) : tree.twins(y).some(filler.has),
    );
    const has = memoized((x: number): boolean => {
      const { parent, others } = tree.neighbours(edges, x);
      let found = Number(parent !== undefined && twinsFit(parent));
      for (const y of others) {
        if (!isStrict && tree.isUnbounded(x, y) && twinsFit(y)) return true;
        if (filler.has(y) && ++found >= count) return true;
      }
      for (const [y, further] of tree.furtherCopies(edges, x)) if (filler.has(y)) found += further;
      return found >= count;
    });
    const counting = (): Elements => {
      const { forward, backward } = (isStrict ? this.dual : this).role(role);
      const targets = filler.bound(true);
      return targets ? imageOf(backward, targets) : forward.starts();
    };
    return { has, bound: (inside) => (inside ? counting() : undefined) };
  }

  private ensurePlain(role: RoleTerm): RoleTerm {
    if (!plainRole(role) && (isUniversal(role) || !isTrivial(role))) throw new NeedsFiniteModel();
    return role;
  }

  /** The pairs of listed elements of which some copies are joined by an edge. A value's are certain. */
  private readonly possible = { individual: this.possibleOf('individual'), value: this.possibleOf('value') };

  private possibleOf(range: Domain): (name: Name) => Relation {
    return memoized((name) => {
      const { tree } = this;
      const widened = (edges: Adjacency): Adjacency => ({
        of: memoized((x: number) => {
          const { parent, others } = tree.neighbours(edges, x);
          const below = tree.isRoot(x) ? others.flatMap((y) => tree.twins(y)) : others;
          return [...new Set(parent === undefined ? below : [...tree.twins(parent), ...below])];
        }),
        starts: once(() => [...new Set(edges.starts().flatMap((x) => tree.twins(x)))]),
      });
      const listed = this.plan.role({ kind: 'name', range, name });
      const forward = widened(listed.forward);
      const has = (x: number, y: number): boolean => listed.has(x, y) || forward.of(x).includes(y);
      return { has, forward, backward: widened(listed.backward), sparse: true };
    });
  }
}

/** U or the empty role. */
const isTrivial = (role: RoleTerm): boolean =>
  role.kind === 'not' || role.kind === 'inverse' ? isTrivial(role.operand) : role.kind === 'universal';
