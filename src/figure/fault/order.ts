import { Random } from '../../logic/random.ts';
/**
 * The second phase of a layered drawing: the order within each row. Barycentre sweeps come first, and then each item
 * outside the frames tries every place in its row (sifting). A line through a frame counts as a crossing.
 */

/** A node, a frame's title, or a place kept free: for a line that passes through the row, or for the frame itself. */
export interface Item {
  readonly node?: number;
  readonly isTitle?: boolean;
  readonly frame?: number;
  readonly above: Item[];
  readonly below: Item[];
  readonly row: number;
}

const KEYS = 1e6;
const SWEEPS = 3;
/** Small pictures get many fresh starts, and large ones few. */
const ITEMS_TO_TRY = 900;
const MOST_SIFTED = 14;
const MOST_SIFTED_ROWS = 30;
const THROUGH_A_FRAME = 2;

/** The first try begins from the order of the argument, and the others from shuffled ones. */
export function order(rows: readonly Item[][], frames: readonly number[]): Item[][] {
  const source = new Random(1);
  const random = (): number => source.below(KEYS) / KEYS;
  let best = { rows: [...rows], crossings: Number.POSITIVE_INFINITY };
  const tries = Math.max(1, Math.min(40, ITEMS_TO_TRY / rows.flat().length));
  for (let attempt = 0; attempt < tries && best.crossings > 0; attempt++) {
    const frameKeys = new Map(frames.map((frame) => [frame, attempt === 0 ? frame : random()]));
    const current = rows.map((row) =>
      arrange(row, (item) => (attempt === 0 ? row.indexOf(item) : random()), frameKeys),
    );
    const placeOf = (item: Item): number => (current[item.row].indexOf(item) + 0.5) / current[item.row].length;
    for (let sweep = 0; sweep < SWEEPS; sweep++) {
      const side = sweep % 2 === 0 ? 'above' : 'below';
      for (const i of side === 'above' ? current.keys() : [...current.keys()].reverse()) {
        const centre = (item: Item): number => mean((item[side].length > 0 ? item[side] : [item]).map(placeOf));
        current[i] = arrange(current[i], centre, frameKeys);
      }
      // Every other try also starts with all that is outside the frames after the first frame, where it mostly belongs.
      if (attempt % 2 === 1 && sweep === SWEEPS - 1)
        for (const i of current.keys()) current[i] = besideFirstFrame(current[i]);
    }
    for (const i of [...current.keys(), ...[...current.keys()].reverse()]) sift(current, i);
    const crossings = current.reduce((sum, row, i) => sum + crossingsBetween(row, current[i + 1]), 0);
    if (crossings < best.crossings) best = { rows: current, crossings };
  }
  return best.rows;
}

function besideFirstFrame(row: Item[]): Item[] {
  const first = row.find(({ frame }) => frame !== undefined)?.frame;
  const isFirst = ({ frame }: Item): boolean => frame !== undefined && frame === first;
  return [...row.filter(isFirst), ...row.filter((item) => !isFirst(item))];
}

function sift(rows: Item[][], i: number): void {
  if (rows[i].length > MOST_SIFTED || rows.length > MOST_SIFTED_ROWS) return;
  const cost = (row: readonly Item[]): number =>
    crossingsBetween(rows[i - 1], row) + crossingsBetween(row, rows[i + 1]);
  for (const item of rows[i].filter(({ isTitle }) => !isTitle)) {
    const rest = rows[i].filter((other) => other !== item);
    let least = cost(rows[i]);
    for (let at = 0; at <= rest.length && least > 0; at++) {
      const [left, right]: (Item | undefined)[] = [rest[at - 1], rest[at]];
      const splitsFrame = left?.frame !== undefined && left.frame === right?.frame;
      const isAtHome = left?.frame === item.frame || (right?.frame === item.frame && !right?.isTitle);
      if (item.frame === undefined ? splitsFrame : !isAtHome) continue;
      const row = rest.toSpliced(at, 0, item);
      if (cost(row) < least) [rows[i], least] = [row, cost(row)];
    }
  }
}

const mean = (numbers: readonly number[]): number => numbers.reduce((sum, each) => sum + each, 0) / numbers.length;

/** Sorts a row in blocks. The frames keep one order in all rows, and each begins with its title. */
function arrange(row: readonly Item[], keyOf: (item: Item) => number, frameKeys: ReadonlyMap<number, number>): Item[] {
  const keys = new Map(row.map((item) => [item, keyOf(item)]));
  const key = (item: Item): number => keys.get(item) as number;
  const blocks = new Map<number | Item, Item[]>();
  for (const item of row.toSorted((a, b) => Number(b.isTitle ?? 0) - Number(a.isTitle ?? 0) || key(a) - key(b)))
    blocks.set(item.frame ?? item, [...(blocks.get(item.frame ?? item) ?? []), item]);
  const centre = (block: readonly Item[]): number =>
    mean((block.length > 1 ? block.filter(({ isTitle }) => !isTitle) : block).map(key));
  const sorted = [...blocks.values()].sort((a, b) => centre(a) - centre(b));
  const frameKey = ([{ frame }]: readonly Item[]): number => frameKeys.get(frame as number) as number;
  const framed = sorted.filter(([{ frame }]) => frame !== undefined).sort((a, b) => frameKey(a) - frameKey(b));
  return sorted.flatMap((block) => (block[0].frame === undefined ? block : (framed.shift() as Item[])));
}

function crossingsBetween(upper: readonly Item[] = [], lower: readonly Item[] = []): number {
  const ends = upper.flatMap((item, i) => item.below.map((below) => [i, lower.indexOf(below)]));
  let count = 0;
  for (const [a, b] of ends) for (const [c, d] of ends) if (a < c && b > d) count++;
  for (const frame of new Set(upper.map((item) => item.frame))) {
    const [top, bottom] = [upper, lower].map((row) => row.findIndex((item) => item.frame === frame));
    if (frame === undefined || bottom < 0) continue;
    for (const [a, b] of ends) {
      if (upper[a].frame !== frame && lower[b].frame !== frame && a < top !== b < bottom) count += THROUGH_A_FRAME;
    }
  }
  return count;
}
