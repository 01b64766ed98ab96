import { overlap, type Point, type Rectangle } from './layout.ts';
import { LINE, PADDING } from './measure.ts';

export type Curve = readonly [Point, Point, Point, Point];

export interface Route {
  readonly points: Curve;
  /** The centre of its text. */
  readonly at: Point;
}

/** Outwards from each side of a node. Where two routes are as good, the earlier side wins. */
const SIDES: readonly Point[] = [
  [1, 0],
  [-1, 0],
  [0, 1],
  [0, -1],
];
const BOWS = [0.6, 1, 2, 3.5];
const BOW = 56;
const SAMPLES = 20;
const TEXT_PLACES = [0.5, 0.35, 0.65, 0.2, 0.8];
/** In pixels of detour: for each sample inside a node, for a hidden text, and for sharing an end with another link. */
const COST = { crossing: 400, hidden: 1500, shared: 120 } as const;

function pointOn([p, q, r, s]: Curve, t: number): Point {
  const along = (axis: 0 | 1): number =>
    (1 - t) ** 3 * p[axis] + 3 * (1 - t) ** 2 * t * q[axis] + 3 * (1 - t) * t ** 2 * r[axis] + t ** 3 * s[axis];
  return [along(0), along(1)];
}

/** Enough points of a curve to tell how far it reaches. */
export const extremesOf = (curve: Curve): Rectangle[] =>
  TEXT_PLACES.map((t) => pointOn(curve, t)).map(([x, y]) => ({ x, y, width: 0, height: 0 }));

export const textAt = ([x, y]: Point, width: number): Rectangle => ({
  x: x - (width + PADDING.x) / 2,
  y: y - LINE / 2,
  width: width + PADDING.x,
  height: LINE,
});

/** Routes the links that are no edge of the tree. Of a few curves from side to side, it takes the least in the way. */
export class Router {
  private readonly texts: Rectangle[] = [];
  private readonly ends = new Set<string>();

  constructor(private readonly nodes: readonly Rectangle[]) {}

  /** Later links keep clear of this one's text and ends. */
  keep(route: Route, textWidth: number): Route {
    this.texts.push(textAt(route.at, textWidth));
    this.ends.add(`${route.points[0]}`).add(`${route.points[3]}`);
    return route;
  }

  between(a: Rectangle, b: Rectangle, textWidth: number): Route {
    let best: { route: Route; cost: number } | undefined;
    for (const points of curvesBetween(a, b, textWidth)) {
      const samples = Array.from({ length: SAMPLES + 1 }, (_, i) => pointOn(points, i / SAMPLES));
      const length = samples
        .slice(1)
        .reduce((sum, [x, y], i) => sum + Math.hypot(x - samples[i][0], y - samples[i][1]), 0);
      if (best && length >= best.cost) continue;
      const isIn = ([x, y]: Point): boolean => this.nodes.some((node) => overlap(node, { x, y, width: 0, height: 0 }));
      const isClear = (point: Point): boolean =>
        ![...this.nodes, ...this.texts].some((each) => overlap(each, textAt(point, textWidth)));
      const at = TEXT_PLACES.map((t) => pointOn(points, t)).find(isClear);
      const shared = [points[0], points[3]].filter((end) => this.ends.has(`${end}`)).length;
      const cost =
        length +
        COST.crossing * samples.slice(1, -1).filter(isIn).length +
        COST.shared * shared +
        (at ? 0 : COST.hidden);
      if (!best || cost < best.cost - 1) best = { route: { points, at: at ?? pointOn(points, 0.5) }, cost };
    }
    return (best as { route: Route }).route;
  }
}

function* curvesBetween(a: Rectangle, b: Rectangle, textWidth: number): Generator<Curve> {
  /** On the top and the bottom a link keeps off the middle, where the edges of the tree are. */
  const port = ({ x, y, width, height }: Rectangle, [dx, dy]: Point, other: Rectangle): Point => [
    x + width / 2 + (dx || 0.6 * Math.sign(other.x + other.width / 2 - x - width / 2 || 1)) * (width / 2),
    y + height / 2 + (dy * height) / 2,
  ];
  for (const from of SIDES) {
    for (const to of SIDES) {
      const [start, end] = [port(a, from, b), port(b, to, a)];
      for (const bow of BOWS) {
        const reach = bow * Math.max(BOW, from === to && from[0] ? textWidth * 0.75 + 12 : 0);
        // Ends that leave the same way swing out to one line, so that the curve is an even arc.
        const out = (point: Point, side: Point, other: Point): Point => {
          const behind =
            from === to ? Math.max(0, (other[0] - point[0]) * side[0] + (other[1] - point[1]) * side[1]) : 0;
          return [point[0] + side[0] * (reach + behind), point[1] + side[1] * (reach + behind)];
        };
        yield [start, out(start, from, end), out(end, to, start), end];
      }
    }
  }
}
