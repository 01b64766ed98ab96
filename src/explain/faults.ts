/**
 * Tells root causes from what merely inherits their fault (Kalyanpur, Parsia, Sirin and Hendler, "Debugging
 * unsatisfiable classes in OWL ontologies"). Most dependents are known by the shape of one axiom and cost no test, so the
 * work grows with the number of root causes, and only linearly with the classes below them.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { bottom, concept, type Name, role, type SetTerm, top } from '../logic/terms.ts';
import { namesIn, type Subset } from '../reasoner/modules.ts';
import type { Classification, EmptyRoles } from '../reasoner/results.ts';
import { explain } from './explain.ts';
import { Share } from './share.ts';
import { shrink } from './shrink.ts';
import { axiomsAt } from './subsets.ts';
import { Subtests } from './subtests.ts';

/** A class or a role that is empty in every model. */
export interface Empty {
  readonly sort: 'concept' | 'role' | 'datarole';
  readonly name: Name;
}

export interface Fault extends Empty {
  /** `root`: it has a fault of its own. `derived`: each justification examined holds one for something else. */
  readonly cause: 'root' | 'derived' | 'unknown';
  /** Of a derived one: some of the roots that it inherits from. */
  readonly roots: readonly Empty[];
  /** Of a root: a justification, no proper part of which empties anything else. */
  readonly justification?: Subset;
  /** The axioms of that justification, for whoever does not have the knowledge base. */
  readonly axioms?: readonly Axiom[];
}

/** How many justifications are searched for a fault of its own before a class counts as derived. */
const EXAMINED = 3;
/** With more dependents than this, or after this time, a second fault in one of them is left to show once its root is fixed. */
const MOST_EXAMINED_DEPENDENTS = 200;
const SECONDS_FOR_DEPENDENTS = 2;
const MOST_ROOTS = 3;

export const keyOfEmpty = ({ sort, name }: Empty): string => `${sort} ${name}`;

export function emptiesOf(classes: Pick<Classification, 'unsatisfiable'>, roles?: EmptyRoles): Empty[] {
  const of = (sort: Empty['sort'], names: readonly Name[] = []): Empty[] => names.map((name) => ({ sort, name }));
  return [...of('concept', classes.unsatisfiable), ...of('role', roles?.roles), ...of('datarole', roles?.dataRoles)];
}

/** The axiom that says that it is empty: `C ⊑ ⊥`, or `∃r.⊤ ⊑ ⊥`. */
export function emptiness({ sort, name }: Empty): Axiom {
  if (sort === 'concept') return { kind: 'inclusion', sub: concept(name), sup: bottom() };
  const range = sort === 'role' ? 'individual' : 'value';
  return { kind: 'inclusion', sub: { kind: 'some', role: role(name, range), filler: top(range) }, sup: bottom() };
}

/** Each of the empties with its cause, roots first. `onFound` hears of the first root at once, and then now and then. */
export function* findFaults(
  kb: KnowledgeBase,
  empties: readonly Empty[],
  budget: Budget,
  onFound?: (soFar: readonly Fault[]) => void,
): Task<Fault[]> {
  if (empties.length === 0) return [];
  const tracer = new Tracer(kb, empties, budget);
  let nextReport = 0;
  function* examine(empty: Empty, count: number): Task<void> {
    const task = tracer.examine(empty, count);
    while (!task.next().done) yield { phase: 'Looking for root causes', done: tracer.done, total: empties.length };
    if (!onFound || Date.now() < nextReport) return;
    const before = Date.now();
    onFound(tracer.faults());
    nextReport = Date.now() + 20 * (Date.now() - before);
  }
  for (const empty of tracer.likeliestRoots()) if (!budget.spent && !tracer.knows(empty)) yield* examine(empty, 1);
  const dependents = tracer.dependents();
  tracer.budget = new Share(budget, SECONDS_FOR_DEPENDENTS);
  for (const dependent of dependents.length > MOST_EXAMINED_DEPENDENTS ? [] : dependents) {
    if (!tracer.budget.spent) yield* examine(dependent, EXAMINED);
  }
  return tracer.faults();
}

/** The classes and roles that must have a member if the set has one. */
function needsOf(set: SetTerm): Empty[] {
  if (set.kind === 'name') return set.domain === 'individual' ? [{ sort: 'concept', name: set.name }] : [];
  if (set.kind === 'and') return set.operands.flatMap(needsOf);
  if (set.kind !== 'some' && !((set.kind === 'atLeast' || set.kind === 'exactly') && set.count > 0)) return [];
  const named = set.role.kind === 'inverse' ? set.role.operand : set.role;
  if (named.kind !== 'name') return needsOf(set.filler);
  return [{ sort: named.range === 'value' ? 'datarole' : 'role', name: named.name }, ...needsOf(set.filler)];
}

/** Pairs of which the first is empty if the second is, by this axiom alone. */
function dependenciesIn(axiom: Axiom): [Empty, Empty][] {
  const pairs = (sub: SetTerm, sups: readonly SetTerm[]): [Empty, Empty][] =>
    sub.kind === 'name' ? sups.flatMap(needsOf).map((need) => [{ sort: 'concept', name: sub.name }, need]) : [];
  if (axiom.kind === 'inclusion') return pairs(axiom.sub, [axiom.sup]);
  return axiom.kind === 'equivalence' ? axiom.sets.flatMap((set) => pairs(set, axiom.sets)) : [];
}

interface Dependent {
  readonly dependent: Empty;
  /** The statement that makes it one. */
  readonly by: number;
}

interface Part {
  readonly empty: Empty;
  readonly justification: Subset;
}

/** A justification is inherited when a proper part of it empties something else. Going down such parts ends at a root. */
class Tracer {
  private readonly byKey: ReadonlyMap<string, Empty>;
  private readonly statedDependents = new Map<Empty, Dependent[]>();
  private readonly roots = new Map<Empty, Subset>();
  private readonly inherited = new Map<Empty, Empty[]>();
  /** The root that each justification seen so far leads down to. */
  private readonly traced = new Map<string, Empty>();

  constructor(
    private readonly kb: KnowledgeBase,
    private readonly empties: readonly Empty[],
    public budget: Budget,
  ) {
    this.byKey = new Map(empties.map((empty) => [keyOfEmpty(empty), empty]));
    for (const empty of empties) this.statedDependents.set(empty, []);
    for (const [by, { axiom }] of kb.statements.entries()) {
      for (const pair of dependenciesIn(axiom)) {
        const [dependent, source] = pair.map((each) => this.byKey.get(keyOfEmpty(each)));
        if (dependent && source && dependent !== source) this.statedDependents.get(source)?.push({ dependent, by });
      }
    }
  }

  get done(): number {
    return this.roots.size + this.inherited.size;
  }

  knows(empty: Empty): boolean {
    return this.roots.has(empty) || this.inherited.has(empty);
  }

  dependents(): Empty[] {
    return [...this.inherited.keys()];
  }

  /** First those that no axiom makes a dependent, and among them those with the most dependents of their own. */
  likeliestRoots(): Empty[] {
    const isOneWay = ({ by }: Dependent): boolean => {
      const { axiom } = this.kb.statements[by];
      return axiom.kind !== 'equivalence' || axiom.sets.some(({ kind }) => kind !== 'name');
    };
    const dependents = new Set(
      [...this.statedDependents.values()]
        .flat()
        .filter(isOneWay)
        .map(({ dependent }) => dependent),
    );
    const weight = (empty: Empty): number =>
      dependents.has(empty) ? -1 : (this.statedDependents.get(empty)?.length ?? 0);
    return this.empties.toSorted((a, b) => weight(b) - weight(a));
  }

  *examine(empty: Empty, most: number): Task<void> {
    let known: readonly Subset[] = [];
    for (let count = 0; count < most && !this.roots.has(empty); count++) {
      if (known.length === count) {
        const options = { justifications: count + 1, repairs: 0, known };
        known = (yield* explain(this.kb, [emptiness(empty)], this.budget, options)).justifications;
      }
      if (known.length === count) return;
      const root = yield* this.trace({ empty, justification: known[count] });
      if (root) this.propagate(root, empty);
    }
  }

  faults(): Fault[] {
    const faults = this.empties.map((empty): Fault => {
      const justification = this.roots.get(empty);
      if (justification)
        return { ...empty, cause: 'root', roots: [], justification, axioms: axiomsAt(this.kb, justification) };
      const roots = [...(this.inherited.get(empty) ?? [])];
      return { ...empty, cause: roots.length > 0 ? 'derived' : 'unknown', roots };
    });
    return faults.sort((a, b) => Number(b.cause === 'root') - Number(a.cause === 'root'));
  }

  /** Hands the fault of `root` down from `first`. Each class takes only a few roots, so it is passed only a few times. */
  private propagate(root: Empty, first: Empty): void {
    // An axiom that is part of the fault makes no dependent: two equivalent classes that are disjoint are both at fault.
    const own = new Set(this.roots.get(root));
    const dependentsOf = (empty: Empty): Empty[] =>
      (this.statedDependents.get(empty) ?? []).flatMap(({ dependent, by }) => (own.has(by) ? [] : [dependent]));
    const pending = first === root ? dependentsOf(root) : [first];
    for (const dependent of pending) {
      const roots = this.inherited.get(dependent) ?? [];
      if (this.roots.has(dependent) || roots.includes(root) || roots.length === MOST_ROOTS) continue;
      this.inherited.set(dependent, [...roots, root]);
      for (const next of dependentsOf(dependent)) pending.push(next);
    }
  }

  /** The root at the bottom of a justification; undefined if a test on the way had no verdict. */
  private *trace(start: Part): Task<Empty | undefined> {
    const path: string[] = [];
    let root: Empty | undefined;
    for (let part = start; !root; ) {
      const key = `${keyOfEmpty(part.empty)} ${part.justification}`;
      path.push(key);
      root = this.traced.get(key);
      if (root) break;
      const inner = yield* this.properPart(part);
      if (inner === 'unknown') return undefined;
      if (inner) part = inner;
      else {
        root = part.empty;
        if (!this.roots.has(root)) this.roots.set(root, part.justification);
        this.inherited.delete(root);
        this.propagate(root, root);
      }
    }
    for (const key of path) this.traced.set(key, root);
    return root;
  }

  private *properPart({ empty, justification }: Part): Task<Part | 'unknown' | undefined> {
    const names = new Set(justification.flatMap((index) => namesIn(this.kb.statements[index].axiom)));
    const sorts = ['concept', 'role', 'datarole'] as const;
    const others = [...names]
      .flatMap((name) => sorts.flatMap((sort) => this.byKey.get(keyOfEmpty({ sort, name })) ?? []))
      .filter((other) => other !== empty);
    const statements = new Set(justification);
    for (const other of others) {
      const known = this.roots.get(other);
      if (known && known.length < statements.size && known.every((index) => statements.has(index)))
        return { empty: other, justification: known };
    }
    let doubt = false;
    for (const other of others) {
      const subtests = new Subtests(this.kb, [emptiness(other)], this.budget);
      const outcome = yield* subtests.test(justification);
      doubt ||= outcome.follows === undefined;
      if (!outcome.follows) continue;
      const shrunk = yield* shrink(subtests, outcome.core);
      if (shrunk.doubt) doubt = true;
      else if (shrunk.statements.length < justification.length) {
        return { empty: other, justification: shrunk.statements };
      }
    }
    return doubt ? 'unknown' : undefined;
  }
}
