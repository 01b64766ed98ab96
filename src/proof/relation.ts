/** Binary relations on a model's elements, worked out only where they are read. */
export type Elements = readonly number[];

/** A relation, read from one end. */
export interface Adjacency {
  /** The elements that x is related to, each once. The same x gives the same array. */
  readonly of: (x: number) => Elements;
  /** At least the elements that are related to something. */
  readonly starts: () => Elements;
  /** Where it is cheaper than asking each: the elements that any of these is related to. */
  readonly ofAny?: (xs: Elements) => Elements;
}

/** The extension of a role. */
export interface Relation {
  readonly has: (x: number, y: number) => boolean;
  readonly forward: Adjacency;
  readonly backward: Adjacency;
  /** Whether it lies within the pairs that the model lists, and so is cheap to go through. */
  readonly sparse: boolean;
}

export const NONE: Elements = [];

export function once<Result>(compute: () => Result): () => Result {
  let cell: [Result] | undefined;
  return () => {
    cell ??= [compute()];
    return cell[0];
  };
}

export function memoized<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
}

export const distinct = (lists: readonly Elements[]): Elements =>
  lists.length === 1 ? lists[0] : [...new Set(lists.flat())];

/** Rows are sorted, so that a pair is found by bisection. `end` is 0 to read pairs forward, and 1 backward. */
function adjacencyOf(pairs: Elements, end: number): Adjacency {
  const rows = once(() => {
    const byStart = new Map<number, number[]>();
    for (let i = 0; i < pairs.length; i += 2) {
      const row = byStart.get(pairs[i + end]);
      if (row) row.push(pairs[i + 1 - end]);
      else byStart.set(pairs[i + end], [pairs[i + 1 - end]]);
    }
    for (const [x, row] of byStart) {
      if (row.every((y, i) => i === 0 || row[i - 1] < y)) continue;
      byStart.set(
        x,
        Array.from(Int32Array.from(row).sort()).filter((y, i, sorted) => y !== sorted[i - 1]),
      );
    }
    return byStart;
  });
  return { of: (x) => rows().get(x) ?? NONE, starts: once(() => [...rows().keys()]) };
}

/** The relation of flat pairs `[s₀, o₀, s₁, o₁, …]`. */
export function listedRelation(pairs: Elements): Relation {
  const forward = adjacencyOf(pairs, 0);
  const has = (x: number, y: number): boolean => {
    const row = forward.of(x);
    let [low, high] = [0, row.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (row[middle] < y) low = middle + 1;
      else high = middle;
    }
    return row[low] === y;
  };
  return { has, forward, backward: adjacencyOf(pairs, 1), sparse: true };
}

export function product(from: Elements, to: Elements, has: Relation['has']): Relation {
  return {
    has,
    forward: { of: (x) => (to.length > 0 && has(x, to[0]) ? to : NONE), starts: () => from },
    backward: { of: (y) => (from.length > 0 && has(from[0], y) ? from : NONE), starts: () => to },
    sparse: false,
  };
}

export const imageOf = (side: Adjacency, xs: Elements): Elements => side.ofAny?.(xs) ?? distinct(xs.map(side.of));

export function inverse({ has, forward, backward, sparse }: Relation): Relation {
  return { has: (x, y) => has(y, x), forward: backward, backward: forward, sparse };
}

/** The pairs of `within` for which `keep` holds. */
export function filtered(within: Relation, keep: Relation['has']): Relation {
  const { forward, backward, sparse } = within;
  return {
    has: (x, y) => within.has(x, y) && keep(x, y),
    forward: { starts: forward.starts, of: memoized((x) => forward.of(x).filter((y) => keep(x, y))) },
    backward: { starts: backward.starts, of: memoized((y) => backward.of(y).filter((x) => keep(x, y))) },
    sparse,
  };
}

export function union(parts: readonly Relation[]): Relation {
  const join = (sides: readonly Adjacency[]): Adjacency => ({
    of: memoized((x) => distinct(sides.map((side) => side.of(x)))),
    starts: once(() => distinct(sides.map((side) => side.starts()))),
  });
  return {
    has: (x, y) => parts.some((part) => part.has(x, y)),
    forward: join(parts.map(({ forward }) => forward)),
    backward: join(parts.map(({ backward }) => backward)),
    sparse: parts.every(({ sparse }) => sparse),
  };
}
