import type { GraphNode } from '../calculi/graph.ts';
import { faceOf, type GraphView, type Link, layOutGraph, type PlacedNode } from './graph-layout.ts';
import type { Point } from './layout.ts';
import { estimate, FONT_SIZE, LINE, PADDING } from './measure.ts';
import { TooLarge } from './picture.ts';
import { COLOUR, round, type SvgOptions, svgFile, writer } from './svg.ts';
import { escapeTex, TEX_PREAMBLE } from './tex.ts';

type Ink = keyof typeof COLOUR;

const isIdle = ({ node }: PlacedNode): boolean => Boolean(node.blockedBy ?? node.mergedInto ?? node.idle);

function inkOfLink({ kind, keys, faded }: Link, { clash }: GraphView): Ink {
  if (kind === 'blocked' || kind === 'merged') return 'fork';
  if (keys.some((key) => clash.includes(key))) return 'closed';
  return faded || kind === 'different' ? 'muted' : 'text';
}

const inkOfRow = (key: string, { node }: PlacedNode, { clash }: GraphView): Ink =>
  clash.includes(key) ? 'closed' : node.mergedInto || node.idle ? 'muted' : 'text';

/** The completion graph as books list it: L(x) for each node and L(x, y) for each edge. */
export function graphToText({ graph: { nodes, edges, different }, clash }: GraphView): string {
  const names = new Map(nodes.map(({ id, name }) => [id, name]));
  const set = (items: GraphNode['label']): string => `{${items.map(({ text }) => text).join(', ')}}`;
  const mark = (items: GraphNode['label']): string => (items.some(({ key }) => clash.includes(key)) ? '   clash' : '');
  const stateOf = ({ blockedBy, mergedInto, idle }: GraphNode): string => {
    if (blockedBy ?? mergedInto)
      return `   ${blockedBy ? 'blocked by' : 'merged into'} ${names.get(blockedBy ?? mergedInto ?? '')}`;
    return idle ? `   ${idle === 'blocked' ? 'below a blocked node' : idle}` : '';
  };
  return [
    ...nodes.map((node) => `L(${node.name}) = ${set(node.label)}${stateOf(node)}${mark(node.label)}\n`),
    ...edges.map(({ from, to, roles }) => `L(${names.get(from)}, ${names.get(to)}) = ${set(roles)}\n`),
    ...different.map(([a, b]) => `${names.get(a)} ≠ ${names.get(b)}\n`),
  ].join('');
}

/** The completion graph as an SVG file. */
export function graphToSvg(view: GraphView, options: SvgOptions = {}): string {
  const { title = 'Completion graph', measure = estimate, font } = options;
  const { nodes, links, bounds } = layOutGraph(view, measure);
  const write = writer(measure);
  const arrows = [...new Set(links.map((link) => inkOfLink(link, view)))].map(
    (ink) =>
      `<marker id="${ink}" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="7" markerHeight="7" orient="auto">` +
      `<path d="M0,0L10,5L0,10z" fill="${COLOUR[ink]}"/></marker>`,
  );
  const curves = links.map((link) => {
    const ink = inkOfLink(link, view);
    const dashes =
      link.kind === 'edge' && !link.faded ? '' : ` stroke-dasharray="${link.kind === 'different' ? '2 4' : '6 4'}"`;
    const arrow = link.kind === 'different' ? '' : ` marker-end="url(#${ink})"`;
    return `<path d="${link.path}" fill="none" stroke="${COLOUR[ink]}" stroke-width="1.5"${dashes}${arrow}/>`;
  });
  const boxes = nodes.map((placed) => {
    const { node, x, y, width, height, nameX, textX } = placed;
    const frame = isIdle(placed)
      ? `fill="#f6f7fa" stroke="${COLOUR.muted}" stroke-dasharray="5 4"`
      : `fill="#fff" stroke="${COLOUR.text}"`;
    const rows = placed.rows.map(({ text, key }, i) =>
      write(text, 'math', textX, PADDING.y + i * LINE, COLOUR[inkOfRow(key, placed, view)]),
    );
    const name = write(node.name, 'math', nameX, PADDING.y, COLOUR.rule);
    return `<g transform="translate(${x},${y})"><rect width="${width}" height="${height}" rx="10" ${frame}/>${name}${rows.join('')}</g>`;
  });
  const words = links.map((link) => {
    const width = measure(link.text, faceOf(link));
    const [left, top] = [link.at[0] - width / 2, round(link.at[1] - LINE / 2)];
    const ground = `<rect x="${round(left - 4)}" y="${top + 3}" width="${round(width + 8)}" height="${LINE - 6}" rx="6" fill="#fff"/>`;
    return ground + write(link.text, faceOf(link), left, top, COLOUR[inkOfLink(link, view)]);
  });
  return svgFile(bounds, [`<defs>${arrows.join('')}</defs>`, ...curves, ...boxes, ...words], title, font);
}

/** The layout's formulae are 19 pixels high and TeX's 10 points, in a font that is a little wider. */
const POINTS_PER_PIXEL = (1.14 * 10) / FONT_SIZE.math;
/** TeX's largest length is 16,384 pt. */
const MOST_PIXELS = 16_000;

/** The completion graph as a `tikzpicture`, after its colours. Throws `TooLarge`. */
export function graphToTikzPicture(view: GraphView): string {
  const { nodes, links, bounds } = layOutGraph(view, estimate);
  if (Math.max(bounds.width, bounds.height) > MOST_PIXELS) {
    throw new TooLarge('The graph is too large for LaTeX: no TeX page could hold it.');
  }
  const at = ([x, y]: Point): string => `(${round(x)},${round(y)})`;
  const curves = links.map((link) => {
    const [from, first, second, to] = link.points.map(at);
    const line = link.kind === 'different' ? 'dotted' : link.kind === 'edge' && !link.faded ? '->' : '->, dashed';
    return `\\draw[${line}, ink-${inkOfLink(link, view)}] ${from} .. controls ${first} and ${second} .. ${to};`;
  });
  const boxes = nodes.flatMap((placed) => {
    const { node, x, y, width, height, nameX, textX } = placed;
    const row = (text: string, left: number, i: number, ink: Ink): string =>
      `\\node[row, ink-${ink}] at ${at([x + left, y + PADDING.y + i * LINE + 19])} {${escapeTex(text)}};`;
    return [
      `\\draw[${isIdle(placed) ? 'idle' : 'element'}] ${at([x, y])} rectangle ${at([x + width, y + height])};`,
      row(node.name, nameX, 0, 'rule'),
      ...placed.rows.map(({ text, key }, i) => row(text, textX, i, inkOfRow(key, placed, view))),
    ];
  });
  const words = links.map((link) => {
    const size = faceOf(link) === 'note' ? '\\footnotesize ' : '';
    return `\\node[word, text=ink-${inkOfLink(link, view)}] at ${at(link.at)} {${size}${escapeTex(link.text)}};`;
  });
  const inks = Object.entries(COLOUR).map(
    ([ink, hex]) => `\\definecolor{ink-${ink}}{HTML}{${hex.slice(1).toUpperCase()}}`,
  );
  const unit = POINTS_PER_PIXEL.toFixed(2);
  return String.raw`${inks.join('%\n')}%
\begin{tikzpicture}[x=${unit}pt, y=-${unit}pt, >=latex, semithick,
  element/.style={rounded corners, fill=white}, idle/.style={rounded corners, dashed, draw=ink-muted, fill=black!3},
  row/.style={anchor=base west, inner sep=0}, word/.style={fill=white, inner sep=1.5pt}]
${[...curves, ...boxes, ...words].join('\n')}
\end{tikzpicture}`;
}

/** The same as a LaTeX document, cropped to it. */
export const graphToTikz = (view: GraphView): string => String.raw`\documentclass[border=6pt]{standalone}
${TEX_PREAMBLE}
\usepackage{amssymb}
\usepackage{tikz}
\begin{document}
${graphToTikzPicture(view)}
\end{document}
`;
