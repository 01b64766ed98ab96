import { clashPath } from './clash-path.ts';
import { centreOf, edgePath, FORK_DROP, layOut, type Placed, type Rectangle, SIGN_PATH } from './layout.ts';
import { estimate, type Face, FONT_SIZE, LINE, type Measure, PADDING, SIGN } from './measure.ts';
import { LIGHT } from './palette.ts';
import { isSetApart, type Mark, numberOfRow, type Picture, ruleOfNote, stepOfRow } from './picture.ts';

export interface SvgOptions {
  readonly title?: string;
  readonly measure?: Measure;
  /** The font of the formulae, as a `data:` URL. Without it the viewer's nearest font is used. */
  readonly font?: string;
}

export const COLOUR = {
  text: LIGHT.text,
  muted: LIGHT.muted,
  rule: LIGHT.accent,
  fork: LIGHT.pb,
  closed: LIGHT.closed,
  open: LIGHT.open,
};
const MARK_COLOUR: Readonly<Record<Mark, string>> = {
  closed: COLOUR.closed,
  fail: COLOUR.closed,
  open: COLOUR.open,
  match: COLOUR.open,
  unexplored: COLOUR.muted,
  folded: COLOUR.muted,
};
const FAMILY: Readonly<Record<Face, string>> = {
  math: "'STIX Two Math', 'Cambria Math', 'Times New Roman', 'DejaVu Serif', serif",
  note: 'Inter, Helvetica, Arial, sans-serif',
};

/** XML has no way to write most control characters, or half a surrogate pair. */
export function escapeXml(text: string): string {
  return text
    .replace(/[&<>"]/g, (each) => `&#${each.charCodeAt(0)};`)
    .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, '\ufffd');
}

export const round = (value: number): number => Math.round(value * 10) / 10;

/** Each text states its length, so that nothing overlaps in a viewer that has other fonts. */
export const writer =
  (measure: Measure) =>
  (text: string, face: Face, left: number, top: number, fill: string): string =>
    `<text class="${face}" x="${round(left)}" y="${top + 19}" fill="${fill}" textLength="${round(measure(text, face))}" ` +
    `lengthAdjust="spacingAndGlyphs">${escapeXml(text)}</text>`;

function boxSvg({ box, x, y, width, height, tops, numberX, textX, noteX, parent }: Placed, measure: Measure): string {
  const write = writer(measure);
  const { footer, firstLine } = box;
  const dashes = footer?.mark === 'folded' || footer?.mark === 'unexplored' ? ' stroke-dasharray="5 4"' : '';
  const stroke = footer ? MARK_COLOUR[footer.mark] : '#aab1c0';
  const parts = [`<rect width="${width}" height="${height}" rx="8" fill="#fff" stroke="${stroke}"${dashes}/>`];
  for (const [row, text] of box.texts.entries()) {
    const line = firstLine === undefined ? undefined : firstLine + BigInt(row);
    const number = numberOfRow(box, row);
    if (isSetApart(box, row)) parts.push(`<path d="M0,${tops[row]}h${width}" stroke="#d5d9e2"/>`);
    if (number) parts.push(write(number, 'note', numberX - measure(number, 'note'), tops[row], COLOUR.muted));
    const kind = box.kinds?.[row] ?? 'derived';
    const fill = line && footer?.clash?.includes(line) ? COLOUR.closed : kind === 'remark' ? COLOUR.fork : COLOUR.text;
    for (const [i, piece] of text.split('\n').entries()) {
      parts.push(write(piece, 'math', textX, tops[row] + i * LINE, fill));
    }
    const note = box.notes[row];
    const isCase =
      parent?.box.fork !== undefined &&
      ruleOfNote(note) === ruleOfNote(parent.box.fork) &&
      stepOfRow(box, row) === box.step;
    const colour = kind !== 'derived' ? COLOUR.muted : isCase ? COLOUR.fork : COLOUR.rule;
    if (note) parts.push(write(note, 'note', noteX, tops[row], colour));
  }
  if (footer) {
    const top = tops[box.texts.length];
    const sign = `d="${SIGN_PATH[footer.mark]}" transform="translate(${PADDING.x},${top + 8})"`;
    parts.push(`<path ${sign} fill="none" stroke="${stroke}" stroke-width="2" stroke-linecap="round"/>`);
    for (const [i, piece] of footer.text.split('\n').entries()) {
      parts.push(write(piece, 'note', PADDING.x + SIGN, top + i * LINE, stroke));
    }
  }
  return `<g transform="translate(${round(x)},${y})">${parts.join('')}</g>`;
}

function forkSvg(placed: Placed, label: string): string {
  const width = 18 + 10 * label.length;
  return (
    `<g transform="translate(${round(centreOf(placed))},${placed.y + placed.height + FORK_DROP})">` +
    `<rect x="${-width / 2}" y="-11" width="${width}" height="22" rx="11" fill="#f1e9fb"/>` +
    `<text class="note" y="5" text-anchor="middle" fill="${COLOUR.fork}">${escapeXml(label)}</text></g>`
  );
}

/** An SVG file that refers to nothing outside itself. */
export function svgFile(bounds: Rectangle, parts: readonly string[], title: string, font?: string): string {
  const [x, y, width, height] = [bounds.x, bounds.y, bounds.width, bounds.height].map(Math.round);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title>`,
    `<style>${font ? `@font-face{font-family:'STIX Two Math';src:url(${font})}` : ''}`,
    `.math{font:${FONT_SIZE.math}px ${FAMILY.math}}.note{font:600 ${FONT_SIZE.note}px ${FAMILY.note}}</style>`,
    `<rect x="${x}" y="${y}" width="${width}" height="${height}" fill="#fff"/>`,
    ...parts,
    '</svg>\n',
  ].join('\n');
}

export function toSvg(picture: Picture, { title = 'Tableau', measure = estimate, font }: SvgOptions = {}): string {
  const { boxes, bounds } = layOut(picture, measure);
  const edges = boxes.map((each) => (each.parent ? edgePath(each, each.parent) : '')).join('');
  const parts = [
    `<path d="${edges}" fill="none" stroke="${COLOUR.muted}" stroke-width="1.3"/>`,
    `<path d="${boxes.map(clashPath).join('')}" fill="none" stroke="${COLOUR.closed}" stroke-width="1.5"/>`,
    ...boxes.map((each) => boxSvg(each, measure) + (each.box.fork ? forkSvg(each, each.box.fork) : '')),
  ];
  return svgFile(bounds, parts, title, font);
}
