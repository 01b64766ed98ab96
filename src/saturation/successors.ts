/**
 * The rules that look at all the edges of a context together (Kazakov, "Consequence-driven reasoning for Horn SHIQ
 * ontologies"). Each gives an edge a better target, and the older edge stays, as it is still true.
 *
 *      K ─r→ M   K ⊑ ∀r.A            K ─r→ M   K ─s→ N   K ⊑ ≤1 t.B   r, s ⊑ t   M, N ⊑ B
 *     ──────────────────── forward   ────────────────────────────────────────────────────── siblings
 *         K ─r→ M ⊓ A                                   K ─r,s→ M ⊓ N
 *
 *      K ─r→ M ─s→ N   M ⊑ ≤1 t.B   r⁻, s ⊑ t   K, N ⊑ B
 *     ─────────────────────────────────────────────────── predecessor
 *                 K ⊑ N      K ─r,s⁻→ M
 *
 * A bound above 1 leaves a choice of what to merge. A model makes one. Otherwise a context that needs one is left open.
 *
 * Invariant: after its last review, a context that is not `unmet` has edges that meet each of its restrictions.
 */
import { NONE } from '../tableau/triples.ts';
import { type Atom, BOTTOM, Kind, TOP } from './atoms.ts';
import type { Cases } from './cases.ts';
import { type Context, type Contexts, Is, type Port } from './contexts.ts';
import { countedBy, type Edge, merge, mergeByChoice, thin } from './edges.ts';
import { IntSets } from './pools.ts';
import { type EdgeType, inverse, type Role } from './roles.ts';

/** An at-most restriction that leaves no room for a predecessor, unless that is the one successor that it counts. */
interface FullBound {
  readonly role: Role;
  readonly counted: Atom;
  readonly successor?: Pick<Edge, 'type' | 'fillers'>;
}

const NO_BOUNDS: readonly FullBound[] = [];

export class Successors {
  /** By context, the ports that a review has linked it to. */
  private readonly linked = new IntSets();
  /** By a plain port and the atoms carried into it. */
  private readonly refined = new Map<string, Port>();
  private readonly full = new Map<Context, { readonly key: string; readonly bounds: readonly FullBound[] }>();

  constructor(
    private readonly contexts: Contexts,
    private readonly cases: Cases,
  ) {}

  isFull(context: Context): boolean {
    return this.full.size > 0 && this.full.has(context);
  }

  /** Whether the context's at-most restrictions allow it a predecessor along an edge of this type, whatever that is in. */
  hasRoomFor(context: Context, { implied }: EdgeType): boolean {
    return !this.full.get(context)?.bounds.some(({ role }) => implied.has(inverse(role)));
  }

  /** The context has gained an atom that some at-most restriction counts. */
  recount(context: Context): void {
    const { contexts } = this;
    const review = (each: Context): void => {
      if (contexts.is(each, Is.counting)) contexts.requestReview(each);
    };
    review(context);
    contexts.forEachPredecessor(context, review);
  }

  /** Returns whether the restrictions of the label are met. While it asks for a further review, they count as met. */
  review(context: Context, label: readonly Atom[], portOf: (existential: Atom) => Port): boolean {
    const { contexts } = this;
    const { rules } = contexts;
    const { atoms, roles } = rules.lexicon;
    const existentials: Atom[] = [];
    const universals: Atom[] = [];
    const bounds: Atom[] = [];
    let loop: EdgeType | undefined;
    for (let i = 0; i < label.length; i++) {
      const atom = label[i];
      const kind = atoms.kind(atom);
      if (kind === Kind.some) existentials.push(atom);
      else if (kind === Kind.all) universals.push(atom);
      else if (kind === Kind.atMost) bounds.push(atom);
      else if (kind === Kind.self) {
        const type = roles.edgeType([atoms.first(atom)]);
        loop = roles.union(roles.union(loop ?? type, type), rules.factsOf(type).reversed);
      }
    }
    if (loop) this.link(context, contexts.portOf(context, loop));
    if (this.postpone(context)) return true;

    const edges = existentials.map((atom): Edge => {
      const plain = portOf(atom);
      const target = contexts.targetOf(plain);
      return { type: contexts.typeOf(plain), fillers: [atoms.second(atom)], copies: atoms.bound(atom), target, plain };
    });
    const forward = universals.filter((atom) => rules.looksForward(atoms.first(atom)));
    /** What the ∀ give along each type of edge. */
    const carried = new Map<EdgeType, Atom[]>();
    let relevant: Atom[];
    do {
      relevant = this.boundsOn(edges, bounds);
      if (relevant.some((bound) => atoms.second(bound) !== TOP || atoms.bound(bound) > 1))
        contexts.set(context, Is.counting);
      this.mergeSiblings(context, edges, relevant);
      for (const edge of edges) {
        const { type, plain } = edge;
        let given = carried.get(type);
        if (!given) {
          const isForeseen = rules.isForeseen(type);
          if (!isForeseen) contexts.set(context, Is.unforeseen);
          given = rules.carryAll(isForeseen ? forward : universals, type);
          carried.set(type, given);
        }
        const port = this.refine(edge, given);
        if (port !== plain) this.link(context, port);
      }
      if (contexts.agenda.size > 0) break;
    } while (
      this.mergeSiblings(context, edges, relevant) ||
      edges.some((edge) => this.takeOver(context, edge)) ||
      (contexts.isModel && mergeByChoice(contexts, this.cases, edges, relevant))
    );
    // In a model a named context is one element. Otherwise it stands for whatever has its root, like any other.
    const toNamed = contexts.isModel ? edges.filter(({ target }) => contexts.is(target, Is.named)) : [];
    for (const { target, type } of toNamed) {
      if (target === context) for (const role of type.roles) contexts.derive(context, atoms.make(Kind.self, role));
    }
    if (this.postpone(context)) return true;
    if (toNamed.some(({ copies }) => copies > 1)) return false;

    const isCrowdedOut = edges.some((edge) => this.fullBoundsOn(context, edge).some(({ successor }) => !successor));
    const isLoopCounted = loop && this.boundsOn([{ type: loop }], bounds).length > 0;
    return this.count(context, edges, existentials, relevant) && !isCrowdedOut && !isLoopCounted;
  }

  /** Conclusions that have yet to be followed up may change the edges, so the review is done again after them. */
  private postpone(context: Context): boolean {
    const isEarly = this.contexts.agenda.size > 0;
    if (isEarly) this.contexts.requestReview(context);
    return isEarly;
  }

  private link(context: Context, port: Port): void {
    this.linked.open(context);
    if (this.linked.add(context, port)) this.contexts.link(context, port);
  }

  /** The context's own bounds and the global ones, as far as they speak of these edges. */
  private boundsOn(edges: readonly Pick<Edge, 'type'>[], own: readonly Atom[]): Atom[] {
    const { rules } = this.contexts;
    const found = own.filter((bound) => edges.some(({ type }) => type.implied.has(rules.lexicon.atoms.first(bound))));
    for (const { type } of edges) {
      for (const bound of rules.factsOf(type).bounds) if (!found.includes(bound)) found.push(bound);
    }
    return found;
  }

  /** Returns whether it merged any. */
  private mergeSiblings(context: Context, edges: Edge[], bounds: readonly Atom[]): boolean {
    const { contexts } = this;
    const { atoms } = contexts.rules.lexicon;
    const before = edges.length;
    for (const bound of bounds) {
      const counted = countedBy(contexts, bound, edges);
      if (counted.some(({ copies }) => copies > atoms.bound(bound))) contexts.derive(context, BOTTOM);
      if (atoms.bound(bound) > 1 || counted.length < 2) continue;
      for (const other of counted.slice(1)) merge(contexts, edges, counted[0], other);
    }
    return edges.length < before;
  }

  /**
   * What the plain successor has anyway stays out of the root, so that more predecessors share the same one. In a model
   * it may have that only by a choice, which a context with a larger root need not repeat.
   */
  private refine(edge: Edge, carried: readonly Atom[]): Port {
    const { contexts } = this;
    const { type, fillers } = edge;
    const before = contexts.count;
    const plain = edge.plain === NONE ? contexts.portOf(contexts.ofTarget(type, fillers), type) : edge.plain;
    edge.target = contexts.targetOf(plain);
    if (contexts.count > before || carried.length === 0) return plain;
    const news = carried.filter((atom) => !contexts.holds(edge.target, atom));
    if (news.length === 0) return plain;
    const added = contexts.isModel ? carried : news;
    const key = `${plain} ${fillers} ${added}`;
    let port = this.refined.get(key);
    if (port === undefined || contexts.is(contexts.targetOf(port), Is.discarded)) {
      port = contexts.portOf(contexts.ofTarget(type, [...fillers, ...added]), type);
      this.refined.set(key, port);
    }
    edge.target = contexts.targetOf(port);
    return port;
  }

  private fullBoundsOn(context: Context, { type, target }: Edge): readonly FullBound[] {
    const { contexts } = this;
    const bounds = this.full.get(target)?.bounds.filter(({ role }) => type.implied.has(inverse(role)));
    if (!bounds?.length) return NO_BOUNDS;
    if (bounds.some(({ counted }) => counted !== TOP)) contexts.set(context, Is.counting);
    return bounds.filter(({ counted }) => contexts.holds(context, counted));
  }

  /** The rule "predecessor", from the side of K. Returns whether it changed anything. */
  private takeOver(context: Context, edge: Edge): boolean {
    const { contexts } = this;
    const before = edge.type;
    for (const { successor } of this.fullBoundsOn(context, edge)) {
      if (!successor) continue;
      edge.type = contexts.rules.lexicon.roles.union(edge.type, contexts.rules.factsOf(successor.type).reversed);
      if (edge.type !== before) edge.plain = NONE;
      for (const filler of successor.fillers) contexts.derive(context, filler);
    }
    return edge.type !== before || contexts.agenda.size > 0;
  }

  /** Returns whether the edges keep within the bounds, and tells the predecessors of those that are full. */
  private count(context: Context, edges: Edge[], existentials: readonly Atom[], bounds: readonly Atom[]): boolean {
    const { contexts } = this;
    const { atoms } = contexts.rules.lexicon;
    if (bounds.length === 0 && !this.full.has(context)) return true;
    const roomIn = (bound: Atom): number => {
      const counted = countedBy(contexts, bound, edges);
      let left = atoms.bound(bound);
      for (let i = 0; i < counted.length; i++) left -= counted[i].copies;
      return left;
    };
    let room = bounds.map(roomIn);
    const isThinned = room.some((left) => left < 0);
    if (isThinned) {
      thin(contexts, edges, existentials);
      room = bounds.map(roomIn);
    }
    const full = bounds
      .filter((_, i) => room[i] <= 0)
      .map((bound): FullBound => {
        // Once edges stand in for each other, none may be replaced by the predecessor.
        const successor = atoms.bound(bound) === 1 && !isThinned ? countedBy(contexts, bound, edges)[0] : undefined;
        return { role: atoms.first(bound), counted: atoms.second(bound), successor };
      });
    const key = full
      .map(({ role, counted, successor }) => [role, counted, successor?.type.id, successor?.fillers])
      .join(';');
    if (key !== (this.full.get(context)?.key ?? '')) {
      this.full.set(context, { key, bounds: full });
      contexts.forEachPredecessor(context, (source, port) => {
        if (full.some(({ role }) => contexts.typeOf(port).implied.has(inverse(role)))) contexts.requestReview(source);
      });
    }
    return room.every((left) => left >= 0);
  }
}
