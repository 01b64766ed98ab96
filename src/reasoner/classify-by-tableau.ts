/**
 * The tableau's part of classification: it closes the gap between the known and the possible subsumers of a class
 * (Glimm, Horrocks, Motik, Shearer and Stoilos, "A novel approach to ontology classification").
 *
 * Invariant: a name enters `known` only by a closed tableau or by Eγ alone, and leaves the candidates only by a model.
 */
import { complement, type Literal } from '../clauses/clause.ts';
import type { Task } from '../logic/task.ts';
import type { Name } from '../logic/terms.ts';
import { isHelperName } from '../saturation/module.ts';
import type { Inquiry } from './inquiry.ts';
import { PossibleSubsumers } from './possible-subsumers.ts';
import { namesOfSort, type Probe, settleEach } from './probe.ts';
import type { Listing } from './results.ts';

export interface OpenClass {
  /** Its subsumers so far, itself among them. */
  readonly known: Set<Name>;
  /** If a model has given it a member: the only other classes that may subsume it. */
  candidates?: readonly Name[];
  outcome?: 'empty' | 'settled';
}

/** Works on the entries of `open` in place, and calls `onStep` after each. */
export function* testSubsumers(probe: Probe, open: ReadonlyMap<Name, OpenClass>, onStep: () => void): Task<Listing> {
  const tests = new SubsumptionTests(probe, open);
  // The general classes come first, so that those below inherit what is found.
  const waiting = [...open].filter(([, { outcome }]) => !outcome).sort(([, a], [, b]) => a.known.size - b.known.size);
  const left = yield* settleEach(probe.inquiry, 'Classifying', waiting, function* ([name, each]) {
    yield* tests.settle(name, each);
    onStep();
    return each.outcome !== undefined;
  });
  return probe.inquiry.listing(left.length === 0);
}

class SubsumptionTests {
  private readonly inquiry: Inquiry;
  /** The fresh individual that every test is about. */
  private readonly x: number;
  private readonly names: ReadonlyMap<number, Name>;
  private readonly predicates: ReadonlyMap<Name, number>;
  private readonly possible: PossibleSubsumers;

  constructor(
    { inquiry, fresh }: Probe,
    private readonly open: ReadonlyMap<Name, OpenClass>,
  ) {
    this.inquiry = inquiry;
    this.x = fresh[0];
    this.names = new Map([...namesOfSort(inquiry.clauseSet, 'concept')].filter(([, name]) => !isHelperName(name)));
    this.predicates = new Map(Array.from(this.names, ([predicate, name]) => [name, predicate]));
    const withoutModel = [...open].flatMap(([name, each]) =>
      each.outcome || each.candidates ? [] : this.predicateOf(name),
    );
    this.possible = new PossibleSubsumers(inquiry, this.x, new Set(this.names.keys()), withoutModel);
  }

  *settle(name: Name, each: OpenClass): Task<void> {
    for (const sup of [...each.known]) this.learn(each, sup);
    if (!each.outcome) yield* each.candidates ? this.testCandidates(name, each) : this.buildModel(name, each);
    if (each.outcome) this.possible.forget(this.predicateOf(name));
  }

  /** Each test is expected to close, and one that does needs no model. */
  private *testCandidates(name: Name, each: OpenClass): Task<void> {
    const undecided: Name[] = [];
    let left = [...(each.candidates ?? [])];
    for (let sup = left.pop(); sup !== undefined; sup = left.pop()) {
      if (each.known.has(sup) || !this.predicates.has(sup)) continue;
      const { status, solver } = yield* this.inquiry.ask({
        assumed: [this.member(name), complement(this.member(sup))],
      });
      if (status === 'closed') this.learn(each, sup);
      else if (status === 'unknown') undecided.push(sup);
      else left = left.filter((other) => this.predicates.has(other) && solver.holds(this.member(other)));
    }
    each.candidates = undecided;
    if (undecided.length === 0) each.outcome ??= 'settled';
  }

  /**
   * One tableau on x ∈ A. What Eγ alone puts on x subsumes A. What the model leaves off x does not, nor does what any
   * model leaves off any member of A. If A has had a member, the tableau need only go on until it has all the rest.
   */
  private *buildModel(name: Name, each: OpenClass): Task<void> {
    const { inquiry, possible } = this;
    const predicate = this.predicateOf(name);
    const unknownAmong = (predicates: readonly number[]): Literal[] =>
      predicates.flatMap((other) => (each.known.has(this.nameOf(other)) ? [] : this.member(this.nameOf(other))));
    const note = (entailed: Iterable<Literal>): void => {
      for (const literal of entailed) each.known.add(this.nameOf(literal.predicate));
    };
    const assumed = [this.member(name)];
    yield* possible.lookFor(predicate);
    const seen = possible.of(predicate);
    const sought = seen && unknownAmong(seen);
    if (sought?.length === 0) {
      each.outcome = 'settled';
      return;
    }
    const { status, solver } = yield* inquiry.ask({ assumed, sought });
    if (status === 'closed') {
      note(sought ?? []);
      each.outcome = sought ? 'settled' : 'empty';
    } else if (status === 'open') {
      const candidates = unknownAmong(possible.of(predicate) ?? possible.conceptsOf(solver));
      const { entailed, settled } = yield* inquiry.consequences(solver, assumed, candidates);
      note(entailed);
      if (settled) each.outcome = 'settled';
    }
  }

  private learn(each: OpenClass, sup: Name): void {
    const above = this.open.get(sup);
    each.known.add(sup);
    for (const name of above?.known ?? []) each.known.add(name);
    if (above?.outcome === 'empty') each.outcome = 'empty';
  }

  private member(name: Name): Literal {
    return { positive: true, predicate: this.predicateOf(name), args: [this.x] };
  }

  private predicateOf(name: Name): number {
    return this.predicates.get(name) as number;
  }

  private nameOf(predicate: number): Name {
    return this.names.get(predicate) as Name;
  }
}
