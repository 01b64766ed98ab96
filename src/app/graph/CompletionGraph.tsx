import { Expand } from 'lucide-react';
import { type ReactElement, useId, useLayoutEffect, useMemo, useRef } from 'react';
import type { GraphNode } from '../../calculi/graph.ts';
import { faceOf, type GraphView, type Link, layOutGraph, type PlacedNode } from '../../figure/graph-layout.ts';
import { LINE, type Measure, PADDING } from '../../figure/measure.ts';
import { useRuler } from '../tree/fonts.ts';
import { useSizedCamera } from '../tree/use-sized-camera.ts';
import { ZoomButtons } from '../tree/ZoomButtons.tsx';
import { IconButton } from '../ui/Button.tsx';
import './graph.css';

const BASELINE = 19;

interface CompletionGraphProps {
  readonly view: GraphView;
  /** The least and the greatest scale at which it is fitted. */
  readonly scales: readonly [number, number];
  readonly onEnlarge?: () => void;
}

/** How the current step bears on the lines with these keys. */
function markOf({ clash, fresh, lit }: GraphView, keys: readonly string[]): string {
  const among = (marked: readonly string[]): boolean => keys.some((key) => marked.includes(key));
  return among(clash) ? 'clash' : among(fresh) ? 'fresh' : among(lit) ? 'premise' : '';
}

/** The completion graph of a branch, to pan and zoom. Its nodes keep their places from step to step. */
export function CompletionGraph({ view, scales: [least, most], onEnlarge }: CompletionGraphProps): ReactElement {
  const { measure } = useRuler();
  const layout = useMemo(() => layOutGraph(view, measure), [view, measure]);
  const arrow = useId();
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const sized = useSizedCamera(svg, layer);

  const framed = useRef('');
  useLayoutEffect(() => {
    if (!sized) return;
    const { camera } = sized;
    const { bounds, nodes } = layout;
    const framing = JSON.stringify([bounds, camera.width, camera.height, least, most]);
    if (!camera.steered && framing !== framed.current) camera.fit(bounds, [least, most], framed.current !== '');
    framed.current = framing;
    const keysOf = ({ node }: PlacedNode): string[] => node.label.map(({ key }) => key);
    const marked = (mark: string): PlacedNode | undefined =>
      nodes.findLast((each) => markOf(view, keysOf(each)) === mark);
    const busy = marked('clash') ?? marked('fresh') ?? marked('premise') ?? nodes.at(-1);
    if (busy) camera.reveal(busy, bounds);
  }, [sized, layout, view, least, most]);

  const names = new Map(view.graph.nodes.map(({ id, name }) => [id, name]));
  return (
    <div className="tree-diagram graph">
      <div className="tree-view">
        {/* biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset. */}
        <svg ref={svg} className="tree-canvas" role="group" aria-label="Completion graph">
          {['edge', 'other'].map((kind) => (
            <marker
              key={kind}
              id={arrow + kind}
              className={`graph-arrow ${kind}`}
              viewBox="0 0 10 10"
              refX="9"
              refY="5"
              markerWidth="7"
              markerHeight="7"
              orient="auto"
            >
              <path d="M0,0L10,5L0,10z" />
            </marker>
          ))}
          <g ref={layer}>
            {layout.links.map(({ id, kind, path, keys, faded }) => (
              <path
                key={id}
                className={`graph-link ${kind} ${markOf(view, keys)} ${faded ? 'faded' : ''}`}
                d={path}
                markerEnd={kind === 'different' ? undefined : `url(#${arrow}${kind === 'edge' ? kind : 'other'})`}
              />
            ))}
            {layout.nodes.map((placed) => (
              <Node key={placed.node.id} placed={placed} view={view} label={spoken(placed.node, view, names)} />
            ))}
            {layout.links.map((link) => (
              <Words key={link.id} link={link} mark={markOf(view, link.keys)} measure={measure} />
            ))}
          </g>
        </svg>
      </div>
      <div className="tree-tools">
        <ZoomButtons
          camera={sized?.camera}
          of="the graph"
          onFit={(camera) => camera.fit(layout.bounds, [0, most], true)}
        />
        {onEnlarge && <IconButton small icon={Expand} label="Enlarge the graph" onClick={onEnlarge} />}
      </div>
    </div>
  );
}

/** A node, its edges and its fate, for a screen reader. */
function spoken(node: GraphNode, { graph }: GraphView, names: ReadonlyMap<string, string>): string {
  const texts = (items: readonly { readonly text: string }[]): string => items.map(({ text }) => text).join(', ');
  return [
    `${node.name}: ${texts(node.label) || 'no label'}`,
    ...graph.edges.filter(({ from }) => from === node.id).map(({ to, roles }) => `${texts(roles)} to ${names.get(to)}`),
    node.blockedBy && `blocked by ${names.get(node.blockedBy)}`,
    node.mergedInto && `merged into ${names.get(node.mergedInto)}`,
    node.idle && (node.idle === 'pruned' ? 'pruned' : 'below a blocked node'),
  ]
    .filter(Boolean)
    .join('; ');
}

interface NodeProps {
  readonly placed: PlacedNode;
  readonly view: GraphView;
  readonly label: string;
}

function Node({ placed: { node, rows, x, y, width, height, nameX, textX }, view, label }: NodeProps): ReactElement {
  const marks = rows.map(({ key }) => markOf(view, [key]));
  const fate = node.mergedInto || node.idle ? 'idle' : node.blockedBy ? 'blocked' : '';
  return (
    // biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: a group of an SVG takes no input.
    <g
      className={`graph-node ${fate} ${marks.includes('clash') ? 'clash' : ''}`}
      transform={`translate(${x},${y})`}
      role="img"
      aria-label={label}
    >
      <rect className="graph-frame" width={width} height={height} rx={10} />
      <text className="tree-formula graph-name" x={nameX} y={PADDING.y + BASELINE}>
        {node.name}
      </text>
      {rows.map(({ text, key }, i) => (
        <g
          key={key + text}
          className={`graph-row ${marks[i]}`}
          transform={`translate(${textX},${PADDING.y + i * LINE})`}
        >
          <rect x={-6} y={1} width={width - textX} height={LINE - 2} rx={5} />
          <text className="tree-formula" y={BASELINE}>
            {text}
          </text>
        </g>
      ))}
    </g>
  );
}

interface WordsProps {
  readonly link: Link;
  readonly mark: string;
  readonly measure: Measure;
}

function Words({ link, mark, measure }: WordsProps): ReactElement {
  const face = faceOf(link);
  const width = measure(link.text, face) + PADDING.x;
  return (
    <g
      className={`graph-row graph-words ${link.kind} ${mark} ${link.faded ? 'faded' : ''}`}
      transform={`translate(${link.at[0] - width / 2},${link.at[1] - LINE / 2})`}
    >
      <rect y={2} width={width} height={LINE - 4} rx={face === 'note' ? 12 : 5} />
      <text className={face === 'math' ? 'tree-formula' : undefined} x={PADDING.x / 2} y={BASELINE}>
        {link.text}
      </text>
    </g>
  );
}
