/**
 * The sizes of subtrees that have been counted, as in formula caching for model counting (Bacchus, Dalmao and Pitassi,
 * "Algorithms and complexity results for #SAT and Bayesian inference").
 *
 * Invariant: the subtree below an instance depends only on what the branch says of the instance's frontier, the atoms
 * that an earlier instance may have decided and that this or a later one reads. So branches that agree on those share
 * their counts. σ reads the whole branch: nothing is cached while an equality is on the branch or may yet come.
 */
import { EQUALITY } from '../../clauses/clause.ts';
import type { Budget, Task } from '../../logic/task.ts';
import type { Trail } from './branch.ts';
import { type Lit, NO_LIT } from './literals.ts';
import { TUNING } from './tuning.ts';

/** The size of a subtree. */
export interface Counts {
  readonly open: bigint;
  readonly closed: bigint;
  readonly steps: bigint;
}

export type Key = number | string;

const { mostInstances, mostEntries, widestFrontier, missesPerHit } = TUNING.cache;
/** 3³³ is below 2⁵³, so that many atoms fit in one exact number. */
const ATOMS_PER_NUMBER = 33;

/** The subtrees that begin at one instance. */
interface Table {
  readonly frontier: readonly number[];
  readonly entries: Map<Key, Counts>;
  missesLeft: number;
}

export class SubtreeCache {
  /** The atoms in order of first use, and for each atom the first and last instance that reads it. */
  private readonly atoms: number[] = [];
  private readonly firstUse: number[] = [];
  private readonly lastUse: number[] = [];
  private readonly tables = new Map<number, Table | undefined>();
  private lastEquality = -1;
  private size = 0;
  /** The frontier that was worked out last, and how many of `atoms` it has passed. */
  private latest = { instance: 0, passed: 0, frontier: [] as number[] };

  private constructor(private readonly trail: Trail) {}

  /** Undefined if there are too many instances to read. Atoms that `matter` stay in the key after their last use. */
  static *prepare(trail: Trail, budget: Budget, matter?: (lit: Lit) => boolean): Task<SubtreeCache | undefined> {
    const { instances } = trail;
    const { count } = instances;
    if (count > mostInstances) return undefined;
    const cache = new SubtreeCache(trail);
    const cells = new Int32Array(instances.widest);
    for (let instance = 0; instance < count; instance++) {
      const schema = instances.schemaOf(instance);
      instances.write(schema, instance, cells, 0);
      const lits = cells.subarray(0, schema.disjuncts.length);
      // What the trunk fulfils or denies is the same on every branch.
      if (!lits.some((lit) => trail.has(lit)))
        for (const lit of lits) if (!trail.has(lit ^ 1)) cache.noteUse(lit, instance, matter);
      if ((instance + 1) % TUNING.countingSlice > 0) continue;
      if (budget.spent) return undefined;
      yield { phase: 'Reading the instances', done: instance, total: count };
    }
    return cache;
  }

  /** What the subtree at this instance depends on, or undefined if it is not to be cached. */
  keyAt(instance: number): Key | undefined {
    const table = instance > this.lastEquality ? this.tableAt(instance) : undefined;
    if (!table || table.missesLeft <= 0 || this.trail.hasEquality) return undefined;
    const { held } = this.trail;
    const { frontier } = table;
    let text = '';
    let number = 0;
    for (let i = 0; i < frontier.length; i++) {
      if (i > 0 && i % ATOMS_PER_NUMBER === 0) {
        text += `${number},`;
        number = 0;
      }
      const lit = held[frontier[i]];
      number = 3 * number + (lit === NO_LIT ? 2 : lit & 1);
    }
    return text ? text + number : number;
  }

  get(instance: number, key: Key): Counts | undefined {
    const table = this.tables.get(instance) as Table;
    const counts = table.entries.get(key);
    table.missesLeft += counts ? missesPerHit : -1;
    return counts;
  }

  set(instance: number, key: Key, counts: Counts): void {
    if (this.size >= mostEntries) this.makeRoom();
    (this.tables.get(instance) as Table).entries.set(key, counts);
    this.size++;
  }

  private noteUse(lit: Lit, instance: number, matter?: (lit: Lit) => boolean): void {
    const atom = lit >> 1;
    if (this.trail.literals.predicateOf(lit) === EQUALITY) this.lastEquality = instance;
    if (this.firstUse[atom] === undefined) this.atoms.push(atom);
    this.firstUse[atom] ??= instance;
    this.lastUse[atom] = matter?.(lit) ? Number.POSITIVE_INFINITY : instance;
  }

  /** The latest instances have the smallest subtrees, which are the cheapest to count again. */
  private makeRoom(): void {
    for (const instance of [...this.tables.keys()].sort((a, b) => b - a)) {
      if (this.size < mostEntries / 2) return;
      this.size -= this.tables.get(instance)?.entries.size ?? 0;
      this.tables.get(instance)?.entries.clear();
    }
  }

  private tableAt(instance: number): Table | undefined {
    let table = this.tables.get(instance);
    if (table || this.tables.has(instance)) return table;
    const frontier = this.frontierAt(instance);
    table = frontier && { frontier, entries: new Map(), missesLeft: missesPerHit };
    this.tables.set(instance, table);
    return table;
  }

  /** The frontier moves forward with the instances, so each is worked out from the latest. */
  private frontierAt(instance: number): number[] | undefined {
    const { atoms, firstUse, lastUse, latest } = this;
    const from = latest.instance <= instance ? latest : { passed: 0, frontier: [] };
    // One that is far too wide will not be narrow soon, and working it out at every instance would take quadratic time.
    if (from.frontier.length > 10 * widestFrontier && instance - latest.instance < missesPerHit) return undefined;
    const frontier = from.frontier.filter((atom) => lastUse[atom] >= instance);
    let { passed } = from;
    for (; passed < atoms.length && firstUse[atoms[passed]] < instance; passed++)
      if (lastUse[atoms[passed]] >= instance) frontier.push(atoms[passed]);
    this.latest = { instance, passed, frontier };
    return frontier.length <= widestFrontier ? frontier : undefined;
  }
}
