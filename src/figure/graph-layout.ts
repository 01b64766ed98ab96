import { flextree } from 'd3-flextree';
import type { CompletionGraph, GraphEdge, GraphNode } from '../calculi/graph.ts';
import { type Curve, extremesOf, type Route, Router, textAt } from './graph-routes.ts';
import type { Point, Rectangle } from './layout.ts';
import { LINE, type Measure, PADDING } from './measure.ts';
import { CONNECTIVES, wrap } from './picture.ts';

/** The most that a node ever holds, on any branch. */
export interface Room {
  readonly id: string;
  readonly parent?: string;
  /** Its names, the texts of its label, and the roles on the edge from its parent or, for a root, from other roots. */
  readonly names: readonly string[];
  readonly texts: readonly string[];
  readonly roles: readonly string[];
  readonly rows: number;
}

/** The completion graph at one step. Plain data. Rows and roles are marked by their `key`. */
export interface GraphView {
  readonly graph: CompletionGraph;
  /** The same at every step, which is why nodes keep their places. */
  readonly rooms: readonly Room[];
  /** What this step wrote, what it rests on, and what clashes. */
  readonly fresh: readonly string[];
  readonly lit: readonly string[];
  readonly clash: readonly string[];
}

export interface PlacedNode extends Rectangle {
  readonly node: GraphNode;
  /** The label, with a long concept broken into several rows under one key. */
  readonly rows: readonly { readonly text: string; readonly key: string; readonly continues: boolean }[];
  /** From its left. Row i has its top at `PADDING.y + i * LINE`, and the name stands beside row 0. */
  readonly nameX: number;
  readonly textX: number;
}

export interface Link {
  readonly id: string;
  readonly kind: 'edge' | 'blocked' | 'merged' | 'different';
  /** A cubic curve. All but `different` have an arrow at the end. */
  readonly points: Curve;
  /** The same, for SVG. */
  readonly path: string;
  readonly text: string;
  /** The centre of the text. */
  readonly at: Point;
  readonly keys: readonly string[];
  /** It touches a node that was merged or pruned. */
  readonly faded: boolean;
}

export interface GraphLayout {
  readonly nodes: readonly PlacedNode[];
  readonly links: readonly Link[];
  /** Holds every room, and so changes only if a link reaches out of them. */
  readonly bounds: Rectangle;
}

const GAP = { name: 16, down: 64, across: 56, margin: 16 } as const;
const LONGEST_ROW = 34;
const WORDS = { blocked: 'blocked by', merged: 'merged into', different: '≠' } as const;

export const faceOf = ({ kind }: Pick<Link, 'kind'>): 'math' | 'note' =>
  kind === 'edge' || kind === 'different' ? 'math' : 'note';

/** Room for every node of these graphs. */
export function roomsFor(graphs: readonly CompletionGraph[]): Room[] {
  const rooms = new Map<string, Room>();
  const union = (old: readonly string[] = [], more: readonly string[]): string[] => [...new Set([...old, ...more])];
  for (const { nodes, edges } of graphs) {
    const roots = new Set(nodes.filter(({ parent }) => !parent).map(({ id }) => id));
    for (const node of nodes) {
      const { id, parent, name } = node;
      const label = rowsOf(node);
      const room = rooms.get(id);
      const into = edges.filter(
        ({ from, to }) => to === id && (parent ? from === parent : from !== id && roots.has(from)),
      );
      rooms.set(id, {
        id,
        parent,
        names: union(room?.names, [name]),
        texts: union(
          room?.texts,
          label.map(({ text }) => text),
        ),
        roles: union(room?.roles, into.map(textOfEdge)),
        rows: Math.max(room?.rows ?? 0, label.length),
      });
    }
  }
  return [...rooms.values()];
}

function rowsOf({ label }: GraphNode): PlacedNode['rows'] {
  return label.flatMap(({ text, key }) =>
    wrap(text, LONGEST_ROW, CONNECTIVES)
      .split('\n')
      .map((piece, i) => ({ text: i > 0 ? `\u2003${piece}` : piece, key, continues: i > 0 })),
  );
}

const textOfEdge = ({ roles }: GraphEdge): string => roles.map(({ text }) => text).join(', ');

/** Roots stand side by side, each above the tree of its witnesses. */
export function layOutGraph({ graph, rooms }: GraphView, measure: Measure): GraphLayout {
  const places = placeRooms(rooms, measure);
  const nodes = graph.nodes.flatMap((node): PlacedNode[] => {
    const place = places.get(node.id);
    const rows = rowsOf(node);
    return place ? [{ ...place, node, rows, height: heightOf(rows.length) }] : [];
  });
  const byId = new Map(nodes.map((each) => [each.node.id, each]));
  const joined = new Set<string>();
  const router = new Router([...places.values()]);
  const links: Link[] = [];
  const link = (kind: Link['kind'], from: string, to: string, text: string, keys: readonly string[] = []): void => {
    const [a, b] = [byId.get(from), byId.get(to)];
    if (!a || !b) return;
    const pair = [from, to].sort().join(' ');
    const width = measure(text, faceOf({ kind }));
    const plain = joined.has(pair) && a !== b ? undefined : plainRoute(kind, a, b, width, nodes);
    const { points, at } = router.keep(plain ?? router.between(a, b, width), width);
    joined.add(pair);
    const faded = kind !== 'merged' && [a, b].some(({ node }) => node.mergedInto || node.idle === 'pruned');
    const path = `M${points[0]}C${points.slice(1).join(' ')}`;
    links.push({ id: `${kind} ${from} ${to}`, kind, points, path, text, at, keys, faded });
  };
  // The edges of the tree have no choice of route, so they go first.
  const isAcross = ({ from, to }: GraphEdge): number => Number(byId.get(to)?.node.parent !== from);
  for (const edge of graph.edges.toSorted((a, b) => isAcross(a) - isAcross(b))) {
    const keys = edge.roles.map(({ key }) => key);
    link('edge', edge.from, edge.to, textOfEdge(edge), keys);
  }
  for (const [a, b] of graph.different) link('different', a, b, WORDS.different);
  for (const { id, blockedBy, mergedInto } of graph.nodes) {
    if (blockedBy) link('blocked', id, blockedBy, WORDS.blocked);
    if (mergedInto) link('merged', id, mergedInto, WORDS.merged);
  }
  const labels = links.flatMap(({ at, text, kind, points }) => [
    textAt(at, measure(text, faceOf({ kind }))),
    ...extremesOf(points),
  ]);
  return { nodes, links, bounds: around([...places.values(), ...labels]) };
}

const heightOf = (rows: number): number => Math.max(1, rows) * LINE + 2 * PADDING.y;

function placeRooms(rooms: readonly Room[], measure: Measure): Map<string, Omit<PlacedNode, 'node' | 'rows'>> {
  const widest = (texts: readonly string[]): number => Math.max(0, ...texts.map((text) => measure(text, 'math')));
  const sizeOf = ({ names, texts, rows }: Room): Omit<PlacedNode, 'node' | 'rows' | 'x' | 'y'> => {
    const textX = PADDING.x + widest(names) + (rows > 0 ? GAP.name : 0);
    return { nameX: PADDING.x, textX, width: Math.ceil(textX + widest(texts) + PADDING.x), height: heightOf(rows) };
  };
  const top: Room = { id: '', names: [], texts: [], roles: [], rows: 0 };
  const below = (room: Room): Room[] => rooms.filter(({ parent = '' }) => parent === room.id);
  // Edges between roots run across, so roots stand as far apart as the longest role is long.
  const between = widest(rooms.flatMap(({ parent, roles }) => (parent ? [] : roles)));
  const tidy = flextree<Room>({
    children: below,
    nodeSize: ({ data }) => {
      if (data === top) return [0, 0];
      const { width, height } = sizeOf(data);
      const across = data.parent ? Math.max(width, 2 * widest(data.roles)) : width + between;
      return [across + GAP.across, height + GAP.down];
    },
  });
  const placed = tidy(tidy.hierarchy(top)).descendants().slice(1);
  return new Map(
    placed.map(({ data, x, y }) => {
      const size = sizeOf(data);
      return [data.id, { ...size, x: Math.round(x - size.width / 2), y }];
    }),
  );
}

/** The route of a loop, of an edge of the tree, or of a link between nodes that stand side by side. */
function plainRoute(
  kind: Link['kind'],
  a: PlacedNode,
  b: PlacedNode,
  textWidth: number,
  all: readonly Rectangle[],
): Route | undefined {
  const centre = ({ x, width }: Rectangle): number => x + width / 2;
  const right = ({ x, width }: Rectangle): number => x + width;
  if (a === b) {
    const [x, y] = [centre(a), a.y];
    const beside = (dx: number, dy: number): Point => [x + dx, y + dy];
    return { points: [beside(-14, 0), beside(-40, -44), beside(40, -44), beside(14, 0)], at: beside(0, -46) };
  }
  if (kind === 'edge' && (b.node.parent === a.node.id || a.node.parent === b.node.id)) {
    const [upper, lower] = a.y < b.y ? [a, b] : [b, a];
    const x = Math.min(Math.max(centre(lower), upper.x + 20), right(upper) - 20);
    const ends: Point[] = [
      [x, upper.y + upper.height],
      [x, lower.y - GAP.down],
      [centre(lower), lower.y - GAP.down / 2 - 12],
      [centre(lower), lower.y],
    ];
    const [p, q, r, s] = upper === a ? ends : ends.toReversed();
    const side = centre(lower) < x ? -1 : 1;
    return { points: [p, q, r, s], at: [centre(lower) + side * (textWidth / 2 + 10), lower.y - 22] };
  }
  const [left, other] = a.x < b.x ? [a, b] : [b, a];
  const isClear = a.y === b.y && !all.some(({ x, y }) => y === a.y && x > left.x && x < other.x);
  if (!isClear || other.x - right(left) <= textWidth) return undefined;
  const y = a.y + PADDING.y + LINE / 2;
  const [from, to]: Point[] = (left === a ? [right(a), b.x] : [a.x, right(b)]).map((x) => [x, y]);
  return { points: [from, from, to, to], at: [(from[0] + to[0]) / 2, y - 14] };
}

function around(parts: readonly Rectangle[]): Rectangle {
  const x = Math.min(0, ...parts.map((each) => each.x)) - GAP.margin;
  const y = Math.min(0, ...parts.map((each) => each.y)) - GAP.margin;
  const width = Math.max(0, ...parts.map((each) => each.x + each.width)) + GAP.margin - x;
  return { x, y, width, height: Math.max(0, ...parts.map((each) => each.y + each.height)) + GAP.margin - y };
}
