/**
 * The first phase of a layered drawing (Sugiyama, Tagawa and Toda): each node gets a row. General libraries for this keep
 * no room for the title of a frame, and set frames side by side that are clearer one above the other.
 * Frames are never nested, a frame's title has a row of its own, and a frame lies wholly above those that it leads to.
 *
 * Invariant: every line joins two neighbouring rows, and the items of one frame are neighbours in each row.
 */
import type { DiagramNode } from '../../explain/diagram.ts';
import { type Item, order } from './order.ts';

export interface Rows {
  readonly rows: readonly (readonly Item[])[];
  /** For each line from a premise to a node, the items that it passes, both ends included. */
  readonly lines: readonly (readonly Item[])[];
  /** The first and the last row of each frame that has any. */
  readonly spans: ReadonlyMap<number, readonly [number, number]>;
}

type Nodes = readonly Pick<DiagramNode, 'kind' | 'frame' | 'premises'>[];

export function rowsOf(nodes: Nodes, hasTitle: (frame: number) => boolean): Rows {
  const { frames, ranks } = rank(nodes);
  const ranksIn = (frame: number): number[] => ranks.filter((_, node) => frames[node] === frame);
  const drawn = [...new Set(frames)].filter((frame) => frame !== undefined);
  const titled = new Set(drawn.filter(hasTitle).map((frame) => Math.min(...ranksIn(frame))));
  const used = [...new Set(ranks)];
  const rowOf = (rank: number): number =>
    used.filter((each) => each < rank).length + [...titled].filter((each) => each <= rank).length;
  const spans = new Map(
    drawn.map((frame): [number, [number, number]] => [
      frame,
      [rowOf(Math.min(...ranksIn(frame))) - Number(hasTitle(frame)), rowOf(Math.max(...ranksIn(frame)))],
    ]),
  );
  const rows: Item[][] = Array.from({ length: used.length + titled.size }, () => []);
  const put = (row: number, item: Partial<Item>): Item => {
    const whole = { ...item, row, above: [], below: [] };
    rows[row].push(whole);
    return whole;
  };
  const covers = (frame: number | undefined, row: number): boolean => {
    const span = frame === undefined ? undefined : spans.get(frame);
    return span !== undefined && span[0] <= row && row <= span[1];
  };
  const items = nodes.map((_, node) => put(rowOf(ranks[node]), { node, frame: frames[node] }));
  const lines = items.flatMap((to, node) =>
    nodes[node].premises.map((premise) => {
      const line = [items[premise]];
      for (let row = line[0].row + 1; row < to.row; row++)
        line.push(put(row, { frame: [line[0].frame, to.frame].find((frame) => covers(frame, row)) }));
      line.push(to);
      for (const [i, item] of line.slice(1).entries()) {
        item.above.push(line[i]);
        line[i].below.push(item);
      }
      return line;
    }),
  );
  for (const [frame, [first, last]] of spans) {
    if (hasTitle(frame)) put(first, { frame, isTitle: true });
    for (let row = first; row <= last; row++) if (!rows[row].some((item) => item.frame === frame)) put(row, { frame });
  }
  // The first order to try is that of the argument. A line stands where the node that it leads to would.
  const comesAt = (item: Item): number => item.node ?? (item.below[0] ? comesAt(item.below[0]) : 0);
  for (const row of rows) row.sort((a, b) => comesAt(a) - comesAt(b));
  return { rows: order(rows, drawn), lines, spans };
}

/** Also moves into a frame an inference that lies on a way out of it and back that touches no other frame. */
function rank(nodes: Nodes): { frames: (number | undefined)[]; ranks: number[] } {
  const groupOf = nodes.map(({ frame }, node) => (frame === undefined ? ~node : frame));
  const edges = nodes.flatMap(({ premises }, to) => premises.map((from) => [from, to]));
  const next = new Map(groupOf.map((group) => [group, new Set<number>()]));
  for (const [from, to] of edges) next.get(groupOf[from])?.add(groupOf[to]);
  const reach = new Map<number, Set<number>>();
  for (const group of next.keys()) {
    const reached = new Set([group]);
    for (const each of reached) for (const other of next.get(each) ?? []) reached.add(other);
    reach.set(group, reached);
  }
  const inCycle = (a: number, b: number): boolean => Boolean(reach.get(a)?.has(b) && reach.get(b)?.has(a));
  const frames = groupOf.map((group, node) => {
    if (group < 0 && nodes[node].kind !== 'inference') return undefined;
    const around = group >= 0 ? [group] : [...reach.keys()].filter((other) => other >= 0 && inCycle(group, other));
    return around.length === 1 ? around[0] : undefined;
  });
  const inSameFrame = (node: number): number[] =>
    frames[node] === undefined ? [node] : [...nodes.keys()].filter((other) => frames[other] === frames[node]);
  const before = nodes.map(({ premises }) => new Set(premises));
  for (const [from, to] of edges) {
    if (!inCycle(groupOf[from], groupOf[to]))
      for (const b of inSameFrame(to)) for (const a of inSameFrame(from)) before[b].add(a);
  }
  const ranks: number[] = [];
  const earliest = (node: number): number => {
    ranks[node] ??= Math.max(-1, ...[...before[node]].map(earliest)) + 1;
    return ranks[node];
  };
  for (const node of nodes.keys()) earliest(node);
  // All else sinks towards what uses it, so that the premises of a clash stand side by side. Cases stay level.
  for (const node of [...nodes.keys()].sort((a, b) => earliest(b) - earliest(a))) {
    const isSplit =
      nodes[node].kind === 'case' || edges.some(([from, to]) => from === node && nodes[to].kind === 'case');
    const after = [...nodes.keys()].filter((other) => before[other].has(node));
    if (!isSplit && after.length > 0) ranks[node] = Math.min(...after.map(earliest)) - 1;
  }
  return { frames, ranks };
}
