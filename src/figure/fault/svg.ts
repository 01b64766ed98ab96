/** A diagram as SVG elements. The page hands them to React, and a file gets them as text. */

import { type Diagram, isChip } from '../../explain/diagram.ts';
import { LIGHT } from '../palette.ts';
import { escapeXml, round } from '../svg.ts';
import type { Shown } from './fold.ts';
import {
  type Layout,
  type LayoutOptions,
  layOutDiagram,
  type PlacedFrame,
  type PlacedLine,
  type PlacedNode,
  TEXT,
  type TextLine,
} from './layout.ts';

export interface Shape {
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string | number | undefined>>;
  readonly children?: string | readonly Shape[];
}

export interface Lighting {
  /** While it is played: what comes after this step is faint, and the step itself is lit. */
  readonly step?: number;
  /** The number of an axiom whose inferences are lit. */
  readonly axiom?: number;
}

/** The colours have the names of the page's own, so that it can put its theme in their place. */
export function styleOf(colour: (name: keyof typeof LIGHT) => string = (name) => LIGHT[name]): string {
  const paint = (fill: keyof typeof LIGHT, stroke: keyof typeof LIGHT): string =>
    `fill:${colour(fill)};stroke:${colour(stroke)}`;
  const rules = {
    text: `font:500 ${TEXT.chip}px 'Inter Variable',Inter,'STIX Two Math',Helvetica,Arial,sans-serif;fill:${colour('text')}`,
    rect: `${paint('bg', 'border-strong')};stroke-width:1.4`,
    '.frame rect': `stroke:${colour('text')}`,
    '.frame.unnamed rect': `stroke:${colour('muted')};stroke-dasharray:6 4;stroke-width:1`,
    '.frame.offends rect': `stroke:${colour('closed')};stroke-width:2`,
    '.frame text': `font-size:${TEXT.note}px;fill:${colour('muted')}`,
    '.frame.offends text': `fill:${colour('closed')}`,
    '.line': `color:${colour('muted')};fill:none;stroke:currentColor;stroke-width:1.4`,
    '.line .tip': 'fill:currentColor;stroke:none',
    '.line.clash': `color:${colour('closed')};stroke-width:2.2`,
    '.line.goal': `color:${colour('open')};stroke-width:2.2`,
    '.subject rect': `stroke:${colour('text')}`,
    '.subject text,.node.clash text,.node.goal text': 'font-weight:600',
    '.case rect': paint('pb-soft', 'pb'),
    '.to-clash rect,.lacks rect': paint('closed-soft', 'closed'),
    '.to-clash text,.lacks text': `fill:${colour('closed')}`,
    '.to-goal rect': paint('open-soft', 'open'),
    '.to-goal text': `fill:${colour('open')}`,
    '.node.clash rect': paint('closed', 'closed'),
    '.node.goal rect': paint('open', 'open'),
    '.node.clash text,.node.goal text': `fill:${colour('bg')}`,
    '.node rect.disc': paint('bg', 'bg'),
    '.node.clash .number,.node.goal .number': `font-size:13px;fill:${colour('text')}`,
    '.inference rect': paint('accent-soft', 'accent-soft'),
    '.inference.bare rect': paint('muted', 'muted'),
    '.inference text': `font-size:${TEXT.note}px`,
    '.inference .number': `font-weight:600;font-size:13px;fill:${colour('accent')}`,
    '.line.lit': `color:${colour('warning')};stroke-width:2.8`,
    '.node.lit rect:not(.disc)': `stroke:${colour('warning')};stroke-width:3`,
    '.inference.lit rect': paint('warning', 'warning'),
    '.inference.lit .number': `fill:${colour('bg')}`,
    '.later': 'opacity:.13',
  };
  const scoped = (selectors: string): string => selectors.replace(/(^|,)/g, '$1.argument ');
  return Object.entries(rules)
    .map(([selectors, rule]) => `${scoped(selectors)}{${rule}}`)
    .join('');
}

const classes = (...names: readonly (string | false | undefined)[]): string => names.filter(Boolean).join(' ');

function texts(lines: readonly TextLine[], x: number, middle: number, anchor?: 'middle'): Shape[] {
  return lines.map(({ text, width }, i) => ({
    tag: 'text',
    attributes: {
      x: round(x),
      y: round(middle + (i - (lines.length - 1) / 2) * TEXT.line + 5),
      'text-anchor': anchor,
      textLength: round(width),
    },
    children: text,
  }));
}

export function shapesOf({ frames, nodes, lines }: Layout, { step, axiom }: Lighting = {}): Shape[] {
  const isLater = (node: { readonly step: number }): boolean => step !== undefined && node.step > step;
  const isLit = (node: Shown): boolean =>
    axiom === undefined
      ? step !== undefined && node.step <= step && step <= node.lastStep
      : node.axioms.includes(axiom);
  const rect = ({ x, y, width, height }: PlacedFrame | PlacedNode, rx: number): Shape => ({
    tag: 'rect',
    attributes: { x: round(x), y: round(y), width: round(width), height: round(height), rx },
  });
  const frameShape = (placed: PlacedFrame): Shape => ({
    tag: 'g',
    attributes: {
      class: classes(
        'frame',
        placed.frame.unnamed && 'unnamed',
        placed.frame.offends && 'offends',
        isLater(placed) && 'later',
      ),
    },
    children: [
      rect(placed, 12),
      ...texts(placed.lines, placed.x + 13, placed.y + 8 + (placed.lines.length * TEXT.line) / 2),
    ],
  });
  const lineShape = ({ from, to, path, end: [x, y] }: PlacedLine): Shape => {
    const inference = isChip(to) ? from : to;
    const isEnd = to.kind === 'clash' || to.kind === 'goal';
    const tip: Shape = { tag: 'path', attributes: { class: 'tip', d: `M${round(x)} ${round(y)}l-5 -9h10z` } };
    return {
      tag: 'g',
      attributes: {
        class: classes('line', isEnd ? to.kind : isLit(inference) && 'lit', (isLater(from) || isLater(to)) && 'later'),
      },
      children: [{ tag: 'path', attributes: { d: path } }, ...(isChip(to) ? [tip] : [])],
    };
  };
  const nodeShape = (placed: PlacedNode): Shape => {
    const { node, badge, badgeWidth, x, y, width, height } = placed;
    const end = lines.find(
      ({ from, to }) => from === node && !isChip(to) && to.kind !== 'inference' && !isLater(to),
    )?.to;
    const [centre, middle] = [x + width / 2, y + height / 2];
    const isInference = node.kind === 'inference';
    const badgeX = isInference ? x : x + width - badgeWidth - 4;
    const disc: Shape = {
      tag: 'rect',
      attributes: {
        class: 'disc',
        x: round(badgeX),
        y: round(middle - 11),
        width: round(badgeWidth),
        height: 22,
        rx: 11,
      },
    };
    const number: Shape = {
      tag: 'text',
      attributes: {
        class: 'number',
        x: round(badgeX + badgeWidth / 2),
        y: round(middle + 4.5),
        'text-anchor': 'middle',
      },
      children: badge,
    };
    const label = isInference
      ? [...(badge ? [number] : []), ...texts(placed.lines, x + width + TEXT.noteGap, middle)]
      : [
          ...texts(placed.lines, centre - (badge ? badgeWidth / 2 : 0), middle, 'middle'),
          ...(badge ? [disc, number] : []),
        ];
    const names = classes(
      'node',
      node.kind,
      isInference ? !badge && 'bare' : end && `to-${end.kind}`,
      node.folded && 'folded',
      isLit(node) && 'lit',
      isLater(node) && 'later',
    );
    return {
      tag: 'g',
      attributes: { class: names, 'data-node': node.id },
      children: [rect(placed, Math.min(15, height / 2)), ...label],
    };
  };
  return [...frames.map(frameShape), ...lines.map(lineShape), ...nodes.map(nodeShape)];
}

/** Each text states its length, so that nothing overlaps in a viewer that has other fonts. */
function write({ tag, attributes, children = [] }: Shape): string {
  const all = { ...attributes, lengthAdjust: attributes.textLength && 'spacingAndGlyphs' };
  const written = Object.entries(all).flatMap(([name, value]) =>
    value === undefined ? [] : ` ${name}="${escapeXml(String(value))}"`,
  );
  const inside = typeof children === 'string' ? escapeXml(children) : children.map(write).join('');
  return `<${tag}${written.join('')}${inside ? `>${inside}</${tag}>` : '/>'}`;
}

export interface DiagramSvgOptions extends LayoutOptions {
  readonly title: string;
  /** What a reader who cannot see it is told. */
  readonly description?: string;
}

/** An SVG file that refers to nothing outside itself. */
export function diagramToSvg(diagram: Diagram, { title, description = '', ...options }: DiagramSvgOptions): string {
  const layout = layOutDiagram(diagram, options);
  const { width, height } = layout;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${escapeXml(title)}</title><desc>${escapeXml(description)}</desc><style>${styleOf()}</style>`,
    `<rect width="${width}" height="${height}" fill="${LIGHT.bg}"/><g class="argument">`,
    ...shapesOf(layout).map(write),
    '</g></svg>\n',
  ].join('\n');
}
