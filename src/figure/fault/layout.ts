/** The geometry of a diagram: the same in the page, in an SVG file and in a report. */

import { type Diagram, type Frame, isChip } from '../../explain/diagram.ts';
import type { Rectangle } from '../layout.ts';
import { estimate, FONT_SIZE, type Measure } from '../measure.ts';
import { round } from '../svg.ts';
import { columnsOf, type Reach } from './columns.ts';
import { fold, rangesOf, type Shown } from './fold.ts';
import type { Item } from './order.ts';
import { rowsOf } from './rows.ts';

export interface TextLine {
  readonly text: string;
  readonly width: number;
}

/** The box of an inference is its number alone; its text stands to the right. */
export interface PlacedNode extends Rectangle {
  readonly node: Shown;
  readonly lines: readonly TextLine[];
  readonly badge: string;
  readonly badgeWidth: number;
}

export interface PlacedFrame extends Rectangle {
  readonly frame: Frame;
  readonly lines: readonly TextLine[];
  readonly step: number;
}

export interface PlacedLine {
  readonly from: Shown;
  readonly to: Shown;
  readonly path: string;
  /** Where it ends. It comes straight down. */
  readonly end: readonly [number, number];
}

export interface Layout {
  readonly width: number;
  readonly height: number;
  readonly frames: readonly PlacedFrame[];
  readonly nodes: readonly PlacedNode[];
  readonly lines: readonly PlacedLine[];
}

export interface LayoutOptions {
  readonly measure?: Measure;
  /** The `id`s of folded nodes to draw whole. */
  readonly unfolded?: ReadonlySet<number>;
}

export const TEXT = { chip: 15, note: 13.5, line: 18, noteGap: 7 } as const;
const WRAP = { chip: 170, note: 150, title: 150 };
const SPACE = { margin: 8, row: 15, frameTop: 9, frameBottom: 12, arrow: 7 };
const MOST_LINES = 5;
/** A chain of three folds. In a picture that is still taller than this, so does a chain of two. */
const COMFORTABLE_HEIGHT = 760;

export function layOutDiagram(diagram: Diagram, { measure = estimate, unfolded }: LayoutOptions = {}): Layout {
  const usual = place(diagram, fold(diagram, 3), measure);
  const least = usual.height > COMFORTABLE_HEIGHT ? 2 : 3;
  return least === 3 && !unfolded?.size ? usual : place(diagram, fold(diagram, least, unfolded), measure);
}

/** Breaks between words, and inside a long name at its capitals. */
function wrap(text: string, size: number, most: number, measure: Measure): TextLine[] {
  const widthOf = (piece: string): number => (measure(piece.trim(), 'note') * size) / FONT_SIZE.note;
  const split = (pieces: string[], at: RegExp): string[] =>
    pieces.flatMap((piece) => (widthOf(piece) > 1.2 * most ? piece.split(at) : piece));
  const lines: string[] = [];
  for (const word of split(split(text.split(/(?<=\s)/), /(?<=[a-z_/#-])(?=[A-Z])|(?<=[_/#-])/), /(?<=^(?:.{20})+)/u)) {
    if (lines.length > 0 && widthOf(lines[lines.length - 1] + word) <= most) lines[lines.length - 1] += word;
    else lines.push(word);
  }
  const kept = lines.length > MOST_LINES ? [...lines.slice(0, MOST_LINES - 1), '…'] : lines;
  return kept.filter((line) => line.trim()).map((line) => ({ text: line.trim(), width: widthOf(line) }));
}

const widest = (lines: readonly TextLine[]): number => Math.max(0, ...lines.map(({ width }) => width));

interface Sized extends Omit<PlacedNode, 'x' | 'y'>, Reach {
  /** With its text. */
  readonly rowHeight: number;
}

function sizeOf(node: Shown, measure: Measure): Sized {
  const badge = rangesOf(node.axioms);
  const badgeWidth = Math.max(22, measure(badge, 'note') + 10);
  if (node.kind === 'inference') {
    const lines = wrap(node.text, TEXT.note, WRAP.note, measure);
    const [width, height] = badge ? [badgeWidth, 22] : [8, 8];
    const right = width / 2 + (lines.length > 0 ? TEXT.noteGap + widest(lines) : 0);
    return {
      node,
      lines,
      badge,
      badgeWidth,
      width,
      height,
      left: width / 2,
      right,
      rowHeight: Math.max(height, lines.length * TEXT.line),
    };
  }
  const sign = { clash: '✕ ', goal: '✓ ' }[node.kind as string] ?? '';
  const lines = wrap(sign + node.text, TEXT.chip, isChip(node) ? WRAP.chip : 1.5 * WRAP.chip, measure);
  const [width, height] = [
    Math.max(56, widest(lines) + 26 + (badge ? badgeWidth + 2 : 0)),
    Math.max(1, lines.length) * TEXT.line + 12,
  ];
  return { node, lines, badge, badgeWidth, width, height, left: width / 2, right: width / 2, rowHeight: height };
}

function place({ frames }: Diagram, shown: readonly Shown[], measure: Measure): Layout {
  const sizes = shown.map((node) => sizeOf(node, measure));
  const titles = frames.map(({ title }) => wrap(title, TEXT.note, WRAP.title, measure));
  const layers = rowsOf(shown, (frame) => titles[frame].length > 0);
  const { rows, spans } = layers;
  const titleOf = ({ isTitle, frame }: Item): readonly TextLine[] => (isTitle ? titles[frame as number] : []);
  const reachOf = (item: Item): Reach =>
    item.node === undefined ? { left: 0, right: Math.max(0, widest(titleOf(item)) - 2) } : sizes[item.node];
  const columns = columnsOf(layers, reachOf);
  const extremes = [
    ...rows.flat().flatMap((item) => [columns.xOf(item) - reachOf(item).left, columns.xOf(item) + reachOf(item).right]),
    ...[...spans.keys()].flatMap(columns.sidesOf),
  ];
  const shift = SPACE.margin - Math.min(...extremes);
  const xOf = (item: Item): number => Math.round(columns.xOf(item) + shift);

  /** For each row: where lines must run straight down, and within that, where its items stand. */
  const bands: { top: number; bottom: number; middle: number }[] = [];
  let y = SPACE.margin;
  for (const [i, row] of rows.entries()) {
    const slant = Math.max(0, ...row.flatMap((item) => item.above.map((upper) => Math.abs(xOf(upper) - xOf(item)))));
    const isTitleRow = row.some((item) => item.isTitle);
    const followsTitle = rows[i - 1]?.some((item) => item.isTitle);
    if (i > 0) y += (followsTitle ? 5 : isTitleRow ? 9 : SPACE.row) + (slant > 2 ? Math.min(34, 5 + slant / 12) : 0);
    const height = Math.max(
      ...row.map((item) => (item.node === undefined ? titleOf(item).length * TEXT.line : sizes[item.node].rowHeight)),
    );
    const above = [...spans.values()].some(([first]) => first === i) ? SPACE.frameTop + (isTitleRow ? 0 : 4) : 0;
    const below = [...spans.values()].some(([, last]) => last === i) ? SPACE.frameBottom : 0;
    bands.push({ top: y, middle: y + above + height / 2, bottom: y + above + height + below });
    y = bands[i].bottom;
  }

  const nodes: PlacedNode[] = [];
  for (const item of rows.flat()) {
    if (item.node === undefined) continue;
    const { node, lines, badge, badgeWidth, width, height } = sizes[item.node];
    nodes[item.node] = {
      node,
      lines,
      badge,
      badgeWidth,
      width,
      height,
      x: xOf(item) - width / 2,
      y: bands[item.row].middle - height / 2,
    };
  }
  const lines = layers.lines.map((line): PlacedLine => {
    const [from, to] = [line[0], line[line.length - 1]].map((item) => nodes[item.node as number]);
    const xs = line.map(xOf);
    const port = ({ width, height }: Rectangle, own: number, other: number): number =>
      own + Math.sign(other - own) * Math.min(Math.abs(other - own) / 3, Math.max(0, width - height) / 2);
    xs[0] = port(from, xs[0], xs[1]);
    if (!isChip(to.node)) xs[xs.length - 1] = port(to, xs[xs.length - 1], xs[xs.length - 2]);
    const end = [xs[xs.length - 1], to.y] as const;
    const tip = isChip(to.node) ? SPACE.arrow : 0;
    const bends = line.slice(1).map((item, i) => {
      const [start, stop] = [bands[line[i].row].bottom, Math.min(bands[item.row].top, to.y - tip)];
      const half = (start + stop) / 2;
      return Math.abs(xs[i] - xs[i + 1]) < 0.5
        ? ''
        : `V${round(start)}C${[xs[i], half, xs[i + 1], half, xs[i + 1], stop].map(round).join(' ')}`;
    });
    return {
      from: from.node,
      to: to.node,
      end,
      path: `M${round(xs[0])} ${round(from.y + from.height)}${bends.join('')}V${round(to.y - tip)}`,
    };
  });
  const placedFrames = [...spans].map(([frame, [first, last]]): PlacedFrame => {
    const [left, right] = columns.sidesOf(frame).map((side) => Math.round(side + shift));
    const step = Math.min(...shown.filter((node) => node.frame === frame).map((node) => node.step));
    const box = { x: left, y: bands[first].top, width: right - left, height: bands[last].bottom - bands[first].top };
    return { ...box, frame: frames[frame], lines: titles[frame], step };
  });
  const width = Math.ceil(Math.max(...extremes) + shift + SPACE.margin);
  return { width, height: Math.ceil(y + SPACE.margin), frames: placedFrames, nodes, lines };
}
