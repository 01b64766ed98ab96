import { FORK_DROP, type Layout, type Placed, type Rectangle, rowRectangle } from '../../figure/layout.ts';
import { LINE } from '../../figure/measure.ts';
import { rowsAtStep, stepOfFork } from '../../figure/picture.ts';

/** A row of a box. The row after its last is its footer, or its fork. */
export interface Spot {
  readonly at: Placed;
  readonly row: number;
}

export const isFolded = ({ box, children }: Placed): boolean => box.fork !== undefined && children.length === 0;

/** How many of a box's spots are drawn at a step. Without a step, everything is. */
export function spotsShown({ box }: Placed, step: bigint | undefined): number {
  const last = box.footer?.step ?? (box.fork === undefined ? undefined : stepOfFork(box));
  const rows = step === undefined ? box.texts.length : rowsAtStep(box, step);
  return rows + (last !== undefined && (step === undefined || last <= step) ? 1 : 0);
}

/** Where a step is drawn: its line, its footer, or the fold that hides it. */
export function spotOfStep({ boxes }: Layout, step: bigint): Spot {
  let at = boxes[0];
  for (;;) {
    const child = at.children.findLast(({ box }) => box.step <= step);
    if (!child) return { at, row: Math.max(0, spotsShown(at, step) - 1) };
    at = child;
  }
}

export function rectangleOf({ at, row }: Spot): Rectangle {
  if (row < at.box.texts.length || at.box.footer) return rowRectangle(at, row);
  const width = Math.max(at.width, at.summaryWidth);
  return { x: at.x + (at.width - width) / 2, y: at.y + at.height, width, height: FORK_DROP + LINE };
}

/** The next spot down or up, in reading order. */
export function neighbour({ boxes }: Layout, { at, row }: Spot, by: 1 | -1, step: bigint | undefined): Spot {
  if (row + by >= 0 && row + by < spotsShown(at, step)) return { at, row: row + by };
  for (let i = boxes.indexOf(at) + by; i >= 0 && i < boxes.length; i += by) {
    const shown = spotsShown(boxes[i], step);
    if (shown > 0) return { at: boxes[i], row: by > 0 ? 0 : shown - 1 };
  }
  return { at, row };
}

export function ancestry(placed: Placed | undefined): Placed[] {
  const path: Placed[] = [];
  for (let at = placed; at; at = at.parent) path.push(at);
  return path;
}

export const grown = ({ x, y, width, height }: Rectangle, dx: number, dy: number): Rectangle => ({
  x: x - dx,
  y: y - dy,
  width: width + 2 * dx,
  height: height + 2 * dy,
});

/** The smallest rectangle around two others. */
export function hull(a: Rectangle, b: Rectangle): Rectangle {
  const [x, y] = [Math.min(a.x, b.x), Math.min(a.y, b.y)];
  const [right, bottom] = [Math.max(a.x + a.width, b.x + b.width), Math.max(a.y + a.height, b.y + b.height)];
  return { x, y, width: right - x, height: bottom - y };
}
