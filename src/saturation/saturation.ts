/**
 * Consequence-based reasoning, after Kazakov, Krötzsch and Simančík, "The incredible ELK", with the rules for Horn-SHIQ
 * of Kazakov, "Consequence-driven reasoning for Horn SHIQ ontologies". K and M are the roots of contexts.
 *
 *      K ⊑ A   A → B          K ⊑ A   K ⊑ B   A ⊓ B → C          K ⊑ ∃r.A
 *     ─────────────── told    ───────────────────────── conjoin  ───────── link
 *          K ⊑ B                        K ⊑ C                     K ─r→ A
 *
 *      K ─r→ M   M ⊑ ∀r⁻.A            K ─r→ M   M ⊑ ⊥
 *     ───────────────────── export   ───────────────── export
 *             K ⊑ A                        K ⊑ ⊥
 *
 * These are all that EL needs. A context with more is reviewed whenever they have run dry: see successors.ts, cases.ts
 * and values.ts.
 *
 * Invariant: without a `Chooser`, each atom of a label follows from the context's root. With or without one, at the
 * fixpoint a context from which no open context can be reached unravels into a tree model of the rules, in which each
 * element is in just the classes of its label. So its label then holds all of its subsumers.
 */
import type { Budget, Task } from '../logic/task.ts';
import { IntStack } from '../tableau/int-stack.ts';
import { NONE } from '../tableau/triples.ts';
import { type Atom, BOTTOM, Kind, NEEDS_ASSERTIONS, sortedSet, TOP, VALUE } from './atoms.ts';
import { Cases } from './cases.ts';
import { Chooser } from './chooser.ts';
import { type Context, Contexts, Is, type Port } from './contexts.ts';
import { identify, namedElementsFit } from './named.ts';
import type { Rules } from './rules.ts';
import { Successors } from './successors.ts';
import { TUNING } from './tuning.ts';
import { reviewValues } from './values.ts';

interface Assessment {
  /** Marks the contexts that do not unravel into a model. */
  readonly incomplete: Uint8Array;
  readonly satisfiesAssertions: boolean;
}

export class Saturation {
  readonly contexts: Contexts;
  readonly successors: Successors;
  /** How many conclusions it has drawn. */
  work = 0;
  private sliceEnd: number = TUNING.slice;
  private readonly cases: Cases;
  readonly chooser?: Chooser;
  /** For each existential, its port plus one. */
  private readonly portByAtom = new IntStack();
  /** Absent when it is out of date. */
  private assessment?: Assessment;
  /** Some context is part of a model only together with those of all the individuals. */
  needsAssertions = false;

  /** As a model, it chooses a case of each disjunction, and so proves nothing. */
  constructor(rules: Rules, isModel = false) {
    this.contexts = new Contexts(rules, isModel);
    this.cases = new Cases(this.contexts);
    this.successors = new Successors(this.contexts, this.cases);
    this.chooser = isModel ? new Chooser(this.contexts, this.cases) : undefined;
  }

  /** Saturates the context of each goal. Returns false if the budget ran out first. */
  *run(goals: ArrayLike<Atom>, budget: Budget, phase: string): Task<boolean> {
    const { contexts } = this;
    this.assessment = undefined;
    for (let done = 0; done < goals.length; done++) {
      contexts.ofAtom(goals[done]);
      while (!this.advance()) {
        yield { phase, done, total: goals.length };
        if (budget.spent) return false;
      }
    }
    return true;
  }

  /** Goes on with the contexts that there are, for a slice of work at most. Returns whether that was enough. */
  settle(): boolean {
    this.assessment = undefined;
    this.sliceEnd = this.work + TUNING.slice;
    return this.advance();
  }

  /** What the successor that an existential asks for is known to give back. */
  exportsOf(existential: Atom): readonly Atom[] {
    const port = this.knownPortOf(existential);
    return port === NONE ? [] : sortedSet(this.contexts.exports.itemsOf(port));
  }

  /** It has drawn no conclusion yet. */
  get isBlank(): boolean {
    return this.contexts.count === 0;
  }

  /** What is known of a goal so far: nothing, if no run has come to it. */
  labelOf(goal: Atom): Atom[] {
    const context = this.contexts.find(goal);
    return context === NONE ? [] : this.contexts.labels.itemsOf(context);
  }

  holds(goal: Atom, atom: Atom): boolean {
    const context = this.contexts.find(goal);
    return context !== NONE && this.contexts.holds(context, atom);
  }

  isUnsatisfiable(goal: Atom): boolean {
    return this.holds(goal, BOTTOM);
  }

  /** Whether there is a model in which something has just the atoms of the goal's label. The run must have ended. */
  hasModel(goal: Atom): boolean {
    return !this.isUnsatisfiable(goal) && this.assess().incomplete[this.contexts.find(goal)] === 0;
  }

  isInDoubt(goal: Atom): boolean {
    return !this.isUnsatisfiable(goal) && !this.hasModel(goal);
  }

  /** The choices made for the goal came to nothing, so that others might do. */
  hasFailed(goal: Atom): boolean {
    return (
      this.isUnsatisfiable(goal) ||
      (this.needsAssertions && this.contexts.rules.nominals.some((each) => this.isUnsatisfiable(each)))
    );
  }

  /** Whether the named contexts make a model of all that is said of individuals. All nominals must have been run. */
  get satisfiesAssertions(): boolean {
    return this.assess().satisfiesAssertions;
  }

  /** The disjuncts of each disjunction that the goal's label leaves undecided. */
  disjunctionsOf(goal: Atom): (readonly Atom[])[] {
    const { atoms } = this.contexts.rules.lexicon;
    return this.cases.undecided(this.contexts.find(goal)).map((disjunction) => atoms.operandsOf(disjunction));
  }

  /** What follows from some atoms together, as far as the budget goes. Undefined if ⊥ does. */
  *labelOfRoot(root: readonly Atom[], budget: Budget): Task<Atom[] | undefined> {
    const { contexts } = this;
    const context = contexts.ofRoot(root);
    yield* this.run([TOP], budget, 'Reasoning by cases');
    return contexts.is(context, Is.unsatisfiable) ? undefined : contexts.labels.itemsOf(context);
  }

  /**
   * Goes over to other rules, and discards the contexts that they could change (Kazakov and Klinov, "Incremental
   * reasoning in OWL EL without bookkeeping"), and those that a run has left unfinished. Returns false if it is better
   * to begin again.
   */
  update(rules: Rules): boolean {
    const { contexts } = this;
    const changed = rules.changesSince(contexts.rules);
    const unfinished = contexts.takeUnfinished();
    // The choices of a model bear on each other, so none stands until all have been followed up.
    if (contexts.isModel && unfinished.size > 0) return false;
    if (changed[TOP] || 2 * contexts.discardedCount > contexts.count + TUNING.slice) return false;
    const inCases = this.cases.looksAt(changed);
    // A choice that has worked still works. One that failed may work now, and any class may have added to an individual.
    const isStale = (each: Context): boolean =>
      contexts.isModel
        ? contexts.isOpen(each) || contexts.is(each, Is.named)
        : inCases && contexts.is(each, Is.casewise);
    const stale = contexts.reaching(
      (each) => contexts.labels.meets(each, changed) || isStale(each) || unfinished.has(each),
    );
    for (let context = 0; context < stale.length; context++) if (stale[context]) contexts.discard(context);
    contexts.rules = rules;
    return true;
  }

  private assess(): Assessment {
    if (this.assessment) return this.assessment;
    const { contexts } = this;
    const { nominals, hasAssertions, hasUnreadAssertions } = contexts.rules;
    const open = this.chooser && contexts.reaching((each) => contexts.isOpen(each));
    const named = [...new Set(nominals.map((nominal) => contexts.find(nominal)))];
    const satisfiesAssertions =
      open !== undefined &&
      !hasUnreadAssertions &&
      named.length > 0 &&
      named.every((each) => open[each] === 0) &&
      namedElementsFit(contexts, named);
    const incomplete = satisfiesAssertions
      ? open
      : contexts.reaching((each) => contexts.isOpen(each) || (hasAssertions && contexts.needsAssertions(each)));
    this.assessment = { incomplete, satisfiesAssertions };
    return this.assessment;
  }

  /** Returns true at the fixpoint, and false at the end of a slice of work. */
  private advance(): boolean {
    const { contexts } = this;
    const { agenda, reviews, undecided } = contexts;
    while (this.work < this.sliceEnd) {
      this.work++;
      if (agenda.size > 0) {
        agenda.size -= 2;
        this.apply(agenda.items[agenda.size], agenda.items[agenda.size + 1]);
      } else if (undecided.size > 0 && !this.chooser) this.decide(undecided.items[--undecided.size]);
      else if (reviews.size > 0) this.review(reviews.items[--reviews.size]);
      else if (undecided.size > 0) this.decide(undecided.items[--undecided.size]);
      else return true;
    }
    this.sliceEnd = this.work + TUNING.slice;
    return false;
  }

  private apply(context: Context, atom: Atom): void {
    const { contexts } = this;
    if (atom === BOTTOM) this.refute(context);
    if (contexts.isInert(context)) return;
    const { rules, ports } = contexts;
    const { atoms } = rules.lexicon;
    if (atom < rules.atomCount) {
      const { starts, targets } = rules.told;
      for (let i = starts[atom]; i < starts[atom + 1]; i++) contexts.derive(context, targets[i]);
      this.conjoin(context, atom);
      if (rules.isCounted(atom)) this.successors.recount(context);
    }
    const kind = atoms.kind(atom);
    this.needsAssertions ||= kind === Kind.nominal || atom === NEEDS_ASSERTIONS;
    if (kind === Kind.nominal) {
      if (this.chooser) identify(contexts, context, atom);
      else contexts.set(context, Is.named);
    }
    let needsReview: boolean;
    if (kind === Kind.some) {
      const port = this.portOf(atom);
      contexts.link(context, port);
      needsReview =
        contexts.is(context, Is.reviewed) ||
        contexts.is(contexts.targetOf(port), Is.named) ||
        rules.factsOf(contexts.typeOf(port)).needsReview ||
        this.successors.isFull(contexts.targetOf(port));
    } else if (kind === Kind.all) {
      for (let i = 0; i < ports.size(context); i++) contexts.exportUniversal(ports.at(context, i), atom);
      needsReview = rules.looksForward(atoms.first(atom)) || contexts.is(context, Is.unforeseen);
    } else needsReview = kind === Kind.atMost || kind === Kind.self || kind === Kind.range || atom === VALUE;
    if (needsReview) contexts.requestReview(context);
    if (kind === Kind.or || contexts.is(context, Is.undecided)) contexts.requestCases(context);
  }

  /** Goes through the atom's conjunctions or through the label, whichever is the shorter way. */
  private conjoin(context: Context, atom: Atom): void {
    const { contexts } = this;
    const { labels, rules } = contexts;
    const { atoms } = rules.lexicon;
    const { starts, targets } = rules.conjunctions;
    const end = starts[atom + 1];
    if (end - starts[atom] > TUNING.pairLookupCost * labels.size(context)) {
      for (const other of labels.itemsOf(context)) {
        const both = rules.conjunctionOf(atom, other);
        if (both !== NONE) contexts.derive(context, both);
      }
      return;
    }
    for (let i = starts[atom]; i < end; i++) {
      const both = targets[i];
      if (labels.has(context, atoms.first(both) + atoms.second(both) - atom)) contexts.derive(context, both);
    }
  }

  private refute(context: Context): void {
    const { contexts } = this;
    if (this.chooser?.takeBack(context)) return;
    for (const port of contexts.ports.itemsOf(context)) contexts.export(port, BOTTOM);
  }

  private knownPortOf(existential: Atom): Port {
    const { contexts, portByAtom } = this;
    if (existential >= portByAtom.items.length) portByAtom.reserve(existential + 1);
    const port = portByAtom.items[existential] - 1;
    return port === NONE || contexts.is(contexts.targetOf(port), Is.discarded) ? NONE : port;
  }

  private portOf(existential: Atom): Port {
    const { contexts, portByAtom } = this;
    const known = this.knownPortOf(existential);
    if (known !== NONE) return known;
    const { atoms, roles } = contexts.rules.lexicon;
    const type = roles.edgeType([atoms.first(existential)]);
    const port = contexts.portOf(contexts.ofTarget(type, [atoms.second(existential)]), type);
    portByAtom.items[existential] = port + 1;
    return port;
  }

  private review(context: Context): void {
    const { contexts } = this;
    contexts.set(context, Is.awaitingReview, false);
    if (contexts.isInert(context)) return;
    const label = contexts.labels.itemsOf(context);
    this.work += TUNING.reviewCost + (label.length >> 2);
    const isMet = contexts.labels.has(context, VALUE)
      ? reviewValues(contexts, context, label)
      : this.successors.review(context, label, (existential) => this.portOf(existential));
    contexts.set(context, Is.unmet, !isMet);
    if (!isMet) this.chooser?.takeBack(context);
  }

  /** If it draws a conclusion, the context comes up again. */
  private decide(context: Context): void {
    const { contexts, cases, chooser } = this;
    contexts.set(context, Is.awaitingCases, false);
    if (contexts.isInert(context)) return;
    const disjunctions = cases.undecided(context);
    this.work += TUNING.reviewCost * (1 + disjunctions.length);
    if (disjunctions.length === 0) contexts.set(context, Is.undecided, false);
    else if (chooser) chooser.choose(context, disjunctions);
    else cases.conclude(context, disjunctions);
  }
}
