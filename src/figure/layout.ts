import { flextree } from 'd3-flextree';
import { LINE, type Measure, type Size, sizeOf } from './measure.ts';
import { type Box, type Mark, type Picture, preorder } from './picture.ts';

export type Point = readonly [x: number, y: number];

export interface Rectangle {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** A box with its top left corner. */
export interface Placed extends Size, Rectangle {
  readonly box: Box;
  readonly parent?: Placed;
  readonly children: Placed[];
}

export interface Layout {
  /** Parents first and left first. */
  readonly boxes: readonly Placed[];
  readonly bounds: Rectangle;
}

const DOWN = { fork: 58, plain: 30 } as const;
/** How far below its box a fork's label sits. */
export const FORK_DROP = 19;
/** The room beside a box. Numbered lines need more, for the joins between those that clash. */
const ACROSS = { numbered: 30, plain: 10 } as const;
const LONGEST_SLANT = 360;
const MOST_PADDING = 8 * LINE;

/**
 * Places boxes of any size as a tidy tree, the root's top centre at the origin. `sizes` remembers measured boxes.
 * A fork's children begin below its box's sibling too, so that unfolding one of two siblings moves neither.
 */
export function layOut(picture: Picture, measure: Measure, sizes = new WeakMap<Box, Size>()): Layout {
  const size = (box: Box): Size => {
    const known = sizes.get(box) ?? sizeOf(box, measure);
    sizes.set(box, known);
    return known;
  };
  const across = ACROSS[picture.box.firstLine === undefined ? 'plain' : 'numbered'];
  const tidy = flextree<Picture>({
    children: (part) => part.children as Picture[],
    nodeSize: ({ data: { box }, parent }) => {
      const { width, height, summaryWidth } = size(box);
      const siblings = box.fork ? (parent?.data.children ?? []) : [];
      const tallest = Math.max(height, ...siblings.map((sibling) => size(sibling.box).height));
      const depth = Math.min(tallest, height + MOST_PADDING) + DOWN[box.fork ? 'fork' : 'plain'];
      return [Math.max(width, summaryWidth) + across, depth];
    },
  });
  const nodes = new Map(
    tidy(tidy.hierarchy(picture))
      .descendants()
      .map((node) => [node.data, node]),
  );
  const placed = new Map<Picture | undefined, Placed>();
  let [left, right, bottom] = [0, 0, 0];
  for (const part of preorder(picture)) {
    const node = nodes.get(part);
    if (!node) continue;
    const inside = size(part.box);
    const parent = placed.get(node.parent?.data);
    const each: Placed = { ...inside, box: part.box, x: node.x - inside.width / 2, y: node.y, parent, children: [] };
    placed.set(part, each);
    parent?.children.push(each);
    const reach = Math.max(inside.width, inside.summaryWidth) / 2;
    left = Math.min(left, node.x - reach);
    right = Math.max(right, node.x + reach);
    bottom = Math.max(bottom, each.y + each.height + (part.box.fork ? 2 * FORK_DROP : 0));
  }
  const bounds = { x: left - across, y: -12, width: right - left + 2 * across, height: bottom + 24 };
  return { boxes: [...placed.values()], bounds };
}

export const overlap = (a: Rectangle, b: Rectangle): boolean =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const centreOf = ({ x, width }: Rectangle): number => x + width / 2;

export function rowRectangle({ x, y, width, tops }: Placed, row: number): Rectangle {
  return { x, y: y + tops[row], width, height: (tops[row + 1] ?? tops[row] + LINE) - tops[row] };
}

/** The line from a box's parent down to it. A long one turns corners, because a slant would graze other boxes. */
export function edgePath(child: Placed, parent: Placed): string {
  const bottom = parent.y + parent.height;
  if (Math.abs(centreOf(child) - centreOf(parent)) > LONGEST_SLANT) {
    return `M${centreOf(parent)},${bottom}V${child.y - 16}H${centreOf(child)}V${child.y}`;
  }
  const drop = parent.box.fork ? FORK_DROP : 0;
  return `M${centreOf(parent)},${bottom}v${drop}L${centreOf(child)},${child.y}`;
}

/** The box and row of a line on the branch that ends in `leaf`, if it is drawn. */
export function findLine(leaf: Placed, line: bigint): { readonly at: Placed; readonly row: number } | undefined {
  for (let at: Placed | undefined = leaf; at; at = at.parent) {
    const { firstLine, texts } = at.box;
    if (firstLine === undefined || firstLine > line) continue;
    return line - firstLine < texts.length ? { at, row: Number(line - firstLine) } : undefined;
  }
  return undefined;
}

const CROSS = 'M2,2l8,8m0,-8l-8,8';
/** The sign of each mark, as a stroke in a square of 12 pixels, so that colour is never the only signal. */
export const SIGN_PATH: Readonly<Record<Mark, string>> = {
  closed: CROSS,
  fail: CROSS,
  open: 'M1,6a5,5 0 1 0 10,0a5,5 0 1 0 -10,0',
  match: 'M1,6.5l3.5,3.5l6.5,-8',
  unexplored: 'M1,7h1m3.5,0h1m3.5,0h1',
  folded: 'M1,6h10m-5,-5v10',
};
