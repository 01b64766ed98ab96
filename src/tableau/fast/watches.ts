/**
 * Eγ on ground clauses by two watched literals (Moskewicz and others, Chaff, 2001): a clause is read only when one of two
 * chosen disjuncts fails, and backtracking costs nothing. The arena, the blocking literals, the saved search position
 * and the choice of lemmas to forget follow CaDiCaL. All lies in arrays of integers, which the collector need not trace.
 *
 * Invariant: at Eγ's fixpoint, a clause of the trunk that watches a failed literal has another that holds.
 */
import { IntStack } from '../int-stack.ts';
import type { Lit } from './atoms.ts';
import type { Branch } from './branch.ts';
import { byGroundClause } from './reasons.ts';
import { TUNING } from './tuning.ts';

/** The cells of a clause in the arena. Its literals follow, the two watched ones first. */
const ID = 0;
const SIZE = 1;
/** Of a lemma: how many PB levels it spans. The fewer, the more use it tends to be (Audemard and Simon, 2009). */
const GLUE = 2;
/** Where the last search for a literal to watch ended, so that a long clause is not read from its start each time. */
const CURSOR = 3;
const LITERALS = 4;

/** The cells of a literal in `lists`: where its watches lie in `pool`, and how far they may grow in place. */
const START = 0;
const END = 1;
const LIMIT = 2;
/** The last reduction that took the lemmas out of the list. */
const SWEPT = 3;
const LIST = 4;

export class Watches {
  /** The clauses of three literals or more: those of the trunk, then the lemmas that have not been forgotten. */
  private readonly arena = new IntStack();
  private trunkEnd = 0;
  private readonly lists = new IntStack();
  /**
   * A watch is two cells: a clause, and a *blocking literal* of it. While that holds, the clause need not be read. The
   * clause is its place in the arena or, if it has no other literals, the complement of its number.
   */
  private readonly pool = new IntStack();
  /** For each clause, 1 if a clash has used it since the last reduction. */
  private readonly used = new IntStack();
  private reductions = 0;

  constructor(private readonly branch: Branch) {}

  /** Clauses come in the order of their numbers, and those of the trunk first, with no glue. */
  add(id: number, lits: readonly Lit[], glue: number): void {
    const { arena, lists } = this;
    this.used.push(1);
    if (lits.length < 2) return;
    for (let i = 0; i < lits.length; i++) lists.reserve(LIST * (lits[i] + 1));
    if (lits.length === 2) {
      this.watch(lits[0], ~id, lits[1]);
      this.watch(lits[1], ~id, lits[0]);
      return;
    }
    arena.reserve(LITERALS + lits.length);
    const { items, size: clause } = arena;
    items[clause + ID] = id;
    items[clause + SIZE] = lits.length;
    items[clause + GLUE] = glue;
    items[clause + CURSOR] = 2;
    for (let i = 0; i < lits.length; i++) items[clause + LITERALS + i] = lits[i];
    arena.size += LITERALS + lits.length;
    if (glue === 0) this.trunkEnd = arena.size;
    this.watchFirstTwo(clause);
  }

  noteUse(id: number): void {
    this.used.items[id] = 1;
  }

  /** Each clause that watches a literal which has failed finds another to watch, or else gives its last by Eγ. */
  visit(failed: Lit): void {
    const lists = this.lists.items;
    if (LIST * (failed + 1) > lists.length) return;
    const { branch } = this;
    const { truths } = branch.atoms;
    const arena = this.arena.items;
    const last = lists[LIST * failed + END];
    let pool = this.pool.items;
    let at = lists[LIST * failed + START];
    let kept = at;
    let isOpen = true;
    branch.work += 2 + ((last - at) >> 1);
    while (at < last) {
      const clause = pool[at++];
      let blocking = pool[at++];
      if (truths[blocking] <= 0 && isOpen) {
        let id = ~clause;
        if (clause >= 0) {
          const first = clause + LITERALS;
          blocking = arena[first] ^ arena[first + 1] ^ failed;
          const other = truths[blocking] > 0 ? 0 : nextToWatch(arena, clause, truths);
          if (other > 0) {
            arena[first] = blocking;
            arena[first + 1] = arena[other];
            arena[other] = failed;
            this.watch(arena[first + 1], clause, blocking);
            pool = this.pool.items;
            continue;
          }
          id = arena[clause + ID];
        }
        if (truths[blocking] <= 0) {
          isOpen = truths[blocking] === 0;
          branch.add(blocking, byGroundClause(id));
        }
      }
      pool[kept++] = clause;
      pool[kept++] = blocking;
    }
    lists[LIST * failed + END] = kept;
  }

  /** Forgets the worse half of the lemmas, and closes the gaps. Their proofs stay, and so do the steps that used them. */
  reduce(): void {
    const { arena } = this;
    const { items, size } = arena;
    const badness: number[] = [];
    this.reductions++;
    for (let clause = this.trunkEnd; clause < size; clause += LITERALS + items[clause + SIZE]) {
      badness.push(this.badnessOf(clause));
      this.unwatchLemmas(items[clause + LITERALS]);
      this.unwatchLemmas(items[clause + LITERALS + 1]);
    }
    const sorted = new Int32Array(badness).sort();
    const forgotten = (sorted.length - 1 - sorted.lastIndexOf(0)) >> 1;
    const worstKept = sorted[sorted.length - 1 - forgotten];
    // Of lemmas that are equally bad, the older go.
    let ties = sorted.lastIndexOf(worstKept) - (sorted.length - 1 - forgotten);
    arena.size = this.trunkEnd;
    for (let i = 0, clause = this.trunkEnd; clause < size; i++) {
      const length = LITERALS + items[clause + SIZE];
      this.used.items[items[clause + ID]] = 0;
      if (badness[i] < worstKept || (badness[i] === worstKept && ties-- <= 0)) {
        items.copyWithin(arena.size, clause, clause + length);
        this.watchFirstTwo(arena.size);
        arena.size += length;
      }
      clause += length;
    }
  }

  /** 0 for a lemma that must stay. The others are ordered by recent use, then by glue, then by size. */
  private badnessOf(clause: number): number {
    const { items } = this.arena;
    const used = this.used.items[items[clause + ID]];
    const glue = items[clause + GLUE];
    if (glue <= (used ? TUNING.keptGlueIfUsed : TUNING.keptGlue)) return 0;
    return ((1 - used) << 28) | (Math.min(glue, 0x3fff) << 14) | Math.min(items[clause + SIZE], 0x3fff);
  }

  private watchFirstTwo(clause: number): void {
    const { items } = this.arena;
    this.watch(items[clause + LITERALS], clause, items[clause + LITERALS + 1]);
    this.watch(items[clause + LITERALS + 1], clause, items[clause + LITERALS]);
  }

  private watch(lit: Lit, clause: number, blocking: Lit): void {
    const lists = this.lists.items;
    if (lists[LIST * lit + END] === lists[LIST * lit + LIMIT]) this.enlarge(LIST * lit);
    const at = lists[LIST * lit + END];
    const pool = this.pool.items;
    pool[at] = clause;
    pool[at + 1] = blocking;
    lists[LIST * lit + END] = at + 2;
  }

  /** Moves a full list to the end of the pool, with twice the room. All that it leaves behind comes to less than that. */
  private enlarge(list: number): void {
    const { pool } = this;
    const lists = this.lists.items;
    const length = lists[list + END] - lists[list + START];
    const room = Math.max(4, 2 * length);
    pool.reserve(room);
    pool.items.copyWithin(pool.size, lists[list + START], lists[list + END]);
    lists[list + START] = pool.size;
    lists[list + END] = pool.size + length;
    pool.size += room;
    lists[list + LIMIT] = pool.size;
  }

  private unwatchLemmas(lit: Lit): void {
    const lists = this.lists.items;
    const pool = this.pool.items;
    if (lists[LIST * lit + SWEPT] === this.reductions) return;
    lists[LIST * lit + SWEPT] = this.reductions;
    let kept = lists[LIST * lit + START];
    for (let at = kept, end = lists[LIST * lit + END]; at < end; at += 2) {
      if (pool[at] >= this.trunkEnd) continue;
      pool[kept++] = pool[at];
      pool[kept++] = pool[at + 1];
    }
    lists[LIST * lit + END] = kept;
  }
}

/** The place in the arena of an unwatched literal of the clause that has not failed, or 0 if there is none. */
function nextToWatch(arena: Int32Array, clause: number, truths: Int8Array): number {
  const first = clause + LITERALS;
  const cursor = first + arena[clause + CURSOR];
  const end = first + arena[clause + SIZE];
  let at = cursor;
  while (truths[arena[at]] < 0) {
    if (++at === end) at = first + 2;
    if (at === cursor) return 0;
  }
  arena[clause + CURSOR] = at - first;
  return at;
}
