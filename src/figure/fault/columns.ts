/**
 * The third phase of a layered drawing: where each item stands in its row. Chains become straight columns, as in Brandes
 * and Köpf's method. The columns then settle where the sum of the squared slants of the other lines is least.
 *
 * Invariant: neighbours in a row, and the sides of frames among them, are at least their gap apart.
 */
import type { Item } from './order.ts';
import type { Rows } from './rows.ts';

/** How far an item reaches to either side of the point where its lines meet it. */
export interface Reach {
  readonly left: number;
  readonly right: number;
}

export interface Columns {
  readonly xOf: (item: Item) => number;
  readonly sidesOf: (frame: number) => readonly [number, number];
}

/** An item, or a side of a frame. */
type Vertex = Item | string;

const GAP = { items: 18, inside: 14, outside: 16 };
const ROUNDS = 1200;
/** The page lays a picture out between two frames, so a large one gets fewer rounds. */
const MOST_UPDATES = 150_000;
/** How hard the sides of a frame pull towards each other, against 1 for a line. */
const FRAME_WEIGHT = 0.02;

export function columnsOf({ rows, spans }: Rows, reachOf: (item: Item) => Reach): Columns {
  const apart = rows.flatMap((row) => gapsIn(row, reachOf));
  const roots = new Map<Vertex, Vertex>();
  const rootOf = (vertex: Vertex): Vertex => roots.get(vertex) ?? vertex;
  const rightOf = new Map<Vertex, Set<Vertex>>();
  for (const [a, b] of apart) rightOf.set(a, (rightOf.get(a) ?? new Set<Vertex>()).add(b));
  const isLeftOf = (a: Vertex, b: Vertex): boolean => {
    const reached = new Set([a]);
    for (const vertex of reached) for (const other of rightOf.get(vertex) ?? []) reached.add(rootOf(other));
    return reached.has(b);
  };
  const lines = rows.flat().flatMap((item) => item.below.map((lower) => [item, lower] as const));
  for (const [upper, lower] of lines.filter(([a, b]) => a.below.length === 1 && b.above.length === 1)) {
    const column = rootOf(upper);
    if (isLeftOf(column, lower) || isLeftOf(lower, column)) continue;
    roots.set(lower, column);
    rightOf.set(column, new Set([...(rightOf.get(column) ?? []), ...(rightOf.get(lower) ?? [])].map(rootOf)));
  }

  const numbers = new Map<Vertex, number>();
  const at = (vertex: Vertex): number => {
    if (!numbers.has(rootOf(vertex))) numbers.set(rootOf(vertex), numbers.size);
    return numbers.get(rootOf(vertex)) as number;
  };
  for (const item of rows.flat()) at(item);
  // Two columns that run side by side need only their widest gap.
  const widest = new Map<string, Term>();
  for (const [a, b, gap] of apart) {
    const key = `${at(a)} ${at(b)}`;
    if (gap > (widest.get(key)?.[2] ?? 0)) widest.set(key, [at(a), at(b), gap]);
  }
  const gaps = [...widest.values()];
  const springs = [
    ...lines.map(([a, b]): Term => [at(a), at(b), 1]),
    ...[...spans.keys()].map((frame): Term => [at(`left ${frame}`), at(`right ${frame}`), FRAME_WEIGHT]),
  ];
  const x = settle(
    numbers.size,
    springs.filter(([a, b]) => a !== b),
    gaps,
  );
  return { xOf: (item) => x[at(item)], sidesOf: (frame) => [x[at(`left ${frame}`)], x[at(`right ${frame}`)]] };
}

function gapsIn(row: readonly Item[], reachOf: (item: Item) => Reach): [Vertex, Vertex, number][] {
  const vertices = row.flatMap((item, i): Vertex[] => {
    const { frame } = item;
    if (frame === undefined) return [item];
    return [
      ...(row[i - 1]?.frame === frame ? [] : [`left ${frame}`]),
      item,
      ...(row[i + 1]?.frame === frame ? [] : [`right ${frame}`]),
    ];
  });
  return vertices.slice(1).map((b, i) => {
    const a = vertices[i];
    const [isFrameA, isFrameB] = [typeof a === 'string', typeof b === 'string'];
    const isInside = String(a).startsWith('left') || String(b).startsWith('right');
    const gap = isInside ? GAP.inside : isFrameA || isFrameB ? GAP.outside : GAP.items;
    return [a, b, gap + (typeof a === 'string' ? 0 : reachOf(a).right) + (typeof b === 'string' ? 0 : reachOf(b).left)];
  });
}

/** Two columns, and the weight of a spring or the least gap between them. */
type Term = readonly [number, number, number];

/** The method of multipliers, with one Gauss–Seidel sweep a round. A last pass makes every gap hold exactly. */
function settle(count: number, springs: readonly Term[], gaps: readonly Term[]): Float64Array {
  const x = new Float64Array(count);
  const multipliers = new Float64Array(gaps.length);
  const touching = (terms: readonly Term[]): number[][] => {
    const lists = Array.from(x, (): number[] => []);
    for (const [i, [a, b]] of terms.entries()) for (const column of [a, b]) lists[column].push(i);
    return lists;
  };
  const [springsAt, gapsAt] = [touching(springs), touching(gaps)];
  const excess = (i: number): number => multipliers[i] + gaps[i][2] - (x[gaps[i][1]] - x[gaps[i][0]]);
  for (let round = 0; round < Math.min(ROUNDS, MOST_UPDATES / (1 + springs.length + gaps.length)); round++) {
    for (let column = 0; column < count; column++) {
      let [force, stiffness] = [0, 1e-6];
      for (const i of springsAt[column]) {
        const [a, b, weight] = springs[i];
        force += weight * (x[a === column ? b : a] - x[column]);
        stiffness += weight;
      }
      for (const i of gapsAt[column]) {
        force += Math.max(0, excess(i)) * (gaps[i][1] === column ? 1 : -1);
        stiffness += excess(i) > 0 ? 1 : 0.25;
      }
      x[column] += force / stiffness;
    }
    for (const i of gaps.keys()) multipliers[i] += (Math.max(0, excess(i)) - multipliers[i]) / 2;
  }
  for (let pass = 0, moved = true; moved && pass <= count; pass++) {
    moved = false;
    for (const [a, b, gap] of gaps) {
      moved ||= x[b] < x[a] + gap - 1e-6;
      x[b] = Math.max(x[b], x[a] + gap);
    }
  }
  return x;
}
