/**
 * The graph that saturation builds. A context stands for every individual (or value) that has the atoms of its root,
 * and its label holds what follows for them. A context is shared by all that need such a successor.
 *
 * The edges into a context are grouped by their type into ports. A port has its sources, and its exports: the atoms
 * that the context gives to each source.
 *
 * Invariant: what a context holds depends only on its root and on its successors, never on its predecessors (as in ELK).
 * So a change in the rules can spread in one direction only.
 */
import { IntStack } from '../tableau/int-stack.ts';
import { NONE } from '../tableau/triples.ts';
import { type Atom, BOTTOM, Kind, NEEDS_ASSERTIONS, sortedSet, TOP, UNSUPPORTED, VALUE } from './atoms.ts';
import { IntLists, IntSets } from './pools.ts';
import type { EdgeType } from './roles.ts';
import type { Rules } from './rules.ts';

export type Context = number;
export type Port = number;

/** Bits of a context's state. */
export const Is = {
  unsatisfiable: 1,
  /** It was thrown away. Ports may still list it as a source. */
  discarded: 2,
  /** Its edges take more than the rules of EL, and are reviewed whenever it gains a restriction. */
  reviewed: 4,
  awaitingReview: 8,
  /** It has a qualified at-most restriction, or is counted by one. So its review depends on other atoms too. */
  counting: 16,
  /** It has an edge that `Rules.looksForward` knows nothing of, and so must be reviewed for every ∀. */
  unforeseen: 32,
  /** At its last review it did not meet all of its restrictions. */
  unmet: 64,
  /** It has a disjunction of which it may have no disjunct. */
  undecided: 128,
  awaitingCases: 256,
  /** It has looked into the cases of a disjunction. */
  casewise: 512,
  /** It has a nominal. */
  named: 1024,
} as const;

const INERT = Is.unsatisfiable | Is.discarded;

export class Contexts {
  readonly labels = new IntSets();
  /** Pairs of a context and an atom of its label whose rules have yet to be applied. */
  readonly agenda = new IntStack();
  /** The contexts that await a review, and those that await a look at their disjunctions. */
  readonly reviews = new IntStack();
  readonly undecided = new IntStack();
  /** By context. */
  readonly ports = new IntLists();
  /** By port. */
  readonly sources = new IntLists();
  readonly exports = new IntLists();
  discardedCount = 0;
  private readonly states = new IntStack();
  private readonly roots = new IntLists();
  private readonly byAtom = new IntStack();
  private readonly byRoot = new Map<string, Context>();
  /** Where each merged context has gone. */
  private readonly merged = new Map<Context, Context>();
  private readonly portTargets = new IntStack();
  private readonly portTypes = new IntStack();
  private readonly carried: Atom[] = [];

  /** By context, the ports that it is a source of. */
  private readonly edges?: IntLists;

  /** Only in a model can edges be followed forwards. */
  constructor(
    public rules: Rules,
    readonly isModel: boolean,
  ) {
    if (isModel) this.edges = new IntLists();
  }

  get count(): number {
    return this.states.size;
  }

  is(context: Context, bits: number): boolean {
    return (this.states.items[context] & bits) !== 0;
  }

  set(context: Context, bits: number, value = true): void {
    if (value) this.states.items[context] |= bits;
    else this.states.items[context] &= ~bits;
  }

  /** Nothing more can follow in it. */
  isInert(context: Context): boolean {
    return (this.states.items[context] & INERT) !== 0;
  }

  /** At the fixpoint: it does not make an element of a model, whatever its successors do. */
  isOpen(context: Context): boolean {
    return this.is(context, Is.unmet | Is.undecided | Is.unsatisfiable) || this.labels.has(context, UNSUPPORTED);
  }

  /** It makes one only together with the contexts of all the individuals. */
  needsAssertions(context: Context): boolean {
    return this.is(context, Is.named) || this.labels.has(context, NEEDS_ASSERTIONS);
  }

  holds(context: Context, atom: Atom): boolean {
    return atom === TOP || this.labels.has(context, atom) || this.rules.isGlobal(atom);
  }

  derive(context: Context, atom: Atom): void {
    if (this.states.items[context] & INERT || this.rules.isGlobal(atom) || !this.labels.add(context, atom)) return;
    if (atom === BOTTOM) this.set(context, Is.unsatisfiable);
    this.agenda.push(context);
    this.agenda.push(atom);
  }

  requestReview(context: Context): void {
    if (this.is(context, Is.awaitingReview | INERT)) return;
    this.set(context, Is.reviewed | Is.awaitingReview);
    this.reviews.push(context);
  }

  requestCases(context: Context): void {
    if (this.is(context, Is.awaitingCases | INERT)) return;
    this.set(context, Is.undecided | Is.awaitingCases);
    this.undecided.push(context);
  }

  /** Empties the agendas, and returns the contexts that were on them, which must be discarded. */
  takeUnfinished(): Set<Context> {
    const { agenda, reviews, undecided } = this;
    const unfinished = new Set([...reviews.slice(0, reviews.size), ...undecided.slice(0, undecided.size)]);
    for (let at = 0; at < agenda.size; at += 2) unfinished.add(agenda.items[at]);
    agenda.size = reviews.size = undecided.size = 0;
    return unfinished;
  }

  /** The context whose root is this one atom, or `NONE`. */
  find(atom: Atom): Context {
    const { items } = this.byAtom;
    return this.current(atom < items.length ? items[atom] - 1 : NONE);
  }

  /** The same, made if need be. So are the next two. */
  ofAtom(atom: Atom): Context {
    const { byAtom } = this;
    const known = this.find(atom);
    if (known !== NONE) return known;
    if (atom >= byAtom.items.length) byAtom.reserve(atom + 1);
    byAtom.items[atom] = this.count + 1;
    return this.create([atom]);
  }

  /** The context for the target of an edge that has these atoms. */
  ofTarget(type: EdgeType, atoms: readonly Atom[]): Context {
    const { range } = this.rules.factsOf(type);
    if (atoms.length === 1 && range.length === 0 && !type.toValue) return this.ofAtom(atoms[0]);
    return this.ofRoot([...atoms, ...range, ...(type.toValue ? [VALUE] : [])]);
  }

  ofRoot(atoms: readonly Atom[]): Context {
    const root = sortedSet(atoms.filter((atom) => atom !== TOP));
    if (root.length < 2) return this.ofAtom(root[0] ?? TOP);
    const key = root.join();
    const known = this.current(this.byRoot.get(key) ?? NONE);
    if (known !== NONE) return known;
    this.byRoot.set(key, this.count);
    return this.create(root);
  }

  targetOf(port: Port): Context {
    return this.portTargets.items[port];
  }

  typeOf(port: Port): EdgeType {
    return this.rules.lexicon.roles.edgeTypes[this.portTypes.items[port]];
  }

  portOf(target: Context, type: EdgeType): Port {
    const { ports } = this;
    for (let i = 0; i < ports.size(target); i++) {
      if (this.portTypes.items[ports.at(target, i)] === type.id) return ports.at(target, i);
    }
    const port = this.portTargets.size;
    this.portTargets.push(target);
    this.portTypes.push(type.id);
    this.sources.open(port);
    this.exports.open(port);
    ports.push(target, port);
    this.openPort(port);
    return port;
  }

  /** Adds an edge. The caller sees to it that it is new. */
  link(source: Context, port: Port): void {
    const { exports } = this;
    this.sources.push(port, source);
    this.edges?.push(source, port);
    for (let i = 0; i < exports.size(port); i++) this.derive(source, exports.at(port, i));
  }

  export(port: Port, atom: Atom): void {
    const { sources } = this;
    this.exports.push(port, atom);
    for (let i = 0; i < sources.size(port); i++) this.derive(sources.at(port, i), atom);
  }

  /** Carries a ∀ of the port's target back to its sources. */
  exportUniversal(port: Port, universal: Atom): void {
    const { carried, rules } = this;
    rules.carry(universal, rules.factsOf(this.typeOf(port)).reversed, carried);
    while (carried.length > 0) this.export(port, carried.pop() as Atom);
  }

  successorsOf(context: Context): Context[] {
    return (this.edges as IntLists).itemsOf(context).map((port) => this.targetOf(port));
  }

  forEachPredecessor(context: Context, visit: (source: Context, port: Port) => void): void {
    const { ports, sources } = this;
    for (let i = 0; i < ports.size(context); i++) {
      const port = ports.at(context, i);
      for (let j = 0; j < sources.size(port); j++) visit(sources.at(port, j), port);
    }
  }

  /** Marks the contexts that pass the test, and those from which one of them can be reached. */
  reaching(test: (context: Context) => boolean): Uint8Array {
    const marks = new Uint8Array(this.count);
    const pending: Context[] = [];
    const mark = (context: Context): void => {
      if (marks[context] || this.is(context, Is.discarded)) return;
      marks[context] = 1;
      pending.push(context);
    };
    for (let context = 0; context < this.count; context++) if (test(context)) mark(context);
    while (pending.length > 0) this.forEachPredecessor(pending.pop() as Context, mark);
    return marks;
  }

  /** Its predecessors must go too. */
  discard(context: Context): void {
    for (const port of this.ports.itemsOf(context)) {
      this.sources.clear(port);
      this.exports.clear(port);
    }
    for (const pool of [this.ports, this.labels, this.roots]) pool.clear(context);
    this.set(context, Is.discarded);
    this.discardedCount++;
  }

  /** Begins a context again from its root. Its predecessors stay, with all that they have had from it. */
  restart(context: Context): Context {
    const ports = this.ports.itemsOf(context);
    const root = this.roots.itemsOf(context);
    this.ports.clear(context);
    this.discard(context);
    const fresh = this.ofRoot(root);
    this.redirect(ports, fresh);
    return fresh;
  }

  /** From now on the other context stands for this one too. */
  merge(context: Context, into: Context): void {
    const ports = this.ports.itemsOf(context);
    for (const atom of this.labels.itemsOf(context)) this.derive(into, atom);
    this.ports.clear(context);
    this.discard(context);
    this.merged.set(context, into);
    this.redirect(ports, into);
  }

  /** Its root, if that is a single atom. */
  goalOf(context: Context): Atom {
    return this.roots.size(context) === 1 ? this.roots.at(context, 0) : NONE;
  }

  private current(context: Context): Context {
    let found = context;
    while (found !== NONE && this.is(found, Is.discarded)) found = this.merged.get(found) ?? NONE;
    return found;
  }

  private redirect(ports: readonly Port[], target: Context): void {
    for (const port of ports) {
      this.portTargets.items[port] = target;
      this.ports.push(target, port);
      this.exports.clear(port);
      this.openPort(port);
    }
  }

  private create(root: readonly Atom[]): Context {
    const context = this.count;
    this.states.push(0);
    this.labels.open(context);
    this.ports.open(context);
    this.roots.open(context);
    this.edges?.open(context);
    if (!root.includes(VALUE)) this.derive(context, TOP);
    for (const atom of root) {
      this.roots.push(context, atom);
      this.derive(context, atom);
    }
    return context;
  }

  private openPort(port: Port): void {
    const { rules } = this;
    const target = this.targetOf(port);
    const type = this.typeOf(port);
    if (type.impossible || this.is(target, Is.unsatisfiable)) this.export(port, BOTTOM);
    for (const atom of rules.factsOf(rules.factsOf(type).reversed).range) this.export(port, atom);
    for (const atom of this.labels.itemsOf(target)) {
      if (rules.lexicon.atoms.kind(atom) === Kind.all) this.exportUniversal(port, atom);
    }
  }
}
