import { findLine, type Placed, type Point } from './layout.ts';
import { LINE } from './measure.ts';

type Side = 'left' | 'right';

interface End {
  readonly at: Placed;
  readonly y: number;
}

/** How far from a box the join passes, beside it and above it. */
const CLEARANCE = 11;
const ABOVE = 8;
const CORNER = 9;

const edgeOf = ({ x, width }: Placed, side: Side, gap = 0): number => (side === 'left' ? x - gap : x + width + gap);

/** Down the side of each box of the branch, changing over just above the next, so that it runs through none. */
function route(from: End, to: End, side: Side): Point[] {
  const points: Point[] = [
    [edgeOf(to.at, side), to.y],
    [edgeOf(to.at, side, CLEARANCE), to.y],
  ];
  for (let at = to.at; at !== from.at && at.parent; at = at.parent) {
    const y = at.y - ABOVE;
    points.push([edgeOf(at, side, CLEARANCE), y], [edgeOf(at.parent, side, CLEARANCE), y]);
  }
  points.push([edgeOf(from.at, side, CLEARANCE), from.y], [edgeOf(from.at, side), from.y]);
  return points;
}

/** The side to which the branch turns at the first fork below `from`. The joins of one subtree so share one line. */
function sideOf(from: End, leaf: Placed): Side {
  let turn = leaf;
  while (from.at !== leaf && turn.parent && turn.parent !== from.at) turn = turn.parent;
  return turn.parent && turn.parent.children[0] !== turn ? 'right' : 'left';
}

/** The corners of the lines that join the clashing lines of a closed branch. */
export function clashRoutes(leaf: Placed): Point[][] {
  const ends = (leaf.box.footer?.clash ?? [])
    .flatMap((line) => findLine(leaf, line) ?? [])
    .map(({ at, row }) => ({ at, y: at.y + at.tops[row] + LINE / 2 }))
    .sort((a, b) => a.y - b.y);
  return ends.slice(1).map((to, i) => route(ends[i], to, sideOf(ends[i], leaf)));
}

function rounded(points: readonly Point[]): string {
  const towards = ([x, y]: Point, [toX, toY]: Point): string => {
    const share = Math.min(0.5, CORNER / Math.hypot(toX - x, toY - y));
    return `${x + (toX - x) * share},${y + (toY - y) * share}`;
  };
  const corners = points
    .slice(1, -1)
    .map((corner, i) => `L${towards(corner, points[i])}Q${corner} ${towards(corner, points[i + 2])}`);
  return `M${points[0]}${corners.join('')}L${points.at(-1)}`;
}

export const clashPath = (leaf: Placed): string => clashRoutes(leaf).map(rounded).join('');
