import { type KeyboardEvent, type ReactElement, useId, useLayoutEffect, useMemo, useRef } from 'react';
import type { Rectangle } from '../../figure/layout.ts';
import type { Camera } from '../tree/camera.ts';
import { useSizedCamera } from '../tree/use-sized-camera.ts';
import { ZoomButtons } from '../tree/ZoomButtons.tsx';
import { type Box, boundsOf, linkPath } from './geometry.ts';
import { layOut } from './layout.ts';
import { type LinkFigure, type NodeFigure, PADDING, ROW, type Scene } from './scene.ts';

interface ModelGraphProps {
  readonly scene: Scene;
  readonly focus: readonly number[];
  readonly onOpen: (key: number) => void;
}

const SCALES = [0.72, 1.15] as const;

/** Loops and bent links reach a little beyond their labels. */
const MARGIN = 14;
/** Below the drawing, so that the zoom buttons cover none of it. */
const ROOM_FOR_BUTTONS = 28;

const rectangleOf = ({ x, y, width, height }: Box, margin = 0): Rectangle => ({
  x: x - width / 2 - margin,
  y: y - height / 2 - margin,
  width: width + 2 * margin,
  height: height + 2 * margin,
});

/** A scene, to pan and zoom. Nodes keep their places from one scene to the next. */
export function ModelGraph({ scene, focus, onOpen }: ModelGraphProps): ReactElement {
  const arrow = useId();
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const places = useRef(new Map<number, Box>());
  const view = useSizedCamera(svg, layer);
  const framed = useRef<unknown>(undefined);

  const layout = useMemo(() => view && layOut(scene.nodes, scene.links, places.current, view.aspect), [scene, view]);
  const bounds = layout && rectangleOf(boundsOf([...layout.nodes.values(), ...layout.labels.values()]), MARGIN);

  // The view moves only when it must: on a resize, or when the drawing has outgrown it.
  useLayoutEffect(() => {
    if (!view || !layout || !bounds || framed.current === layout) return;
    const isFirst = framed.current === undefined;
    framed.current = layout;
    for (const [key, box] of layout.nodes) places.current.set(key, box);
    const { camera } = view;
    if (camera.steered || (!isFirst && contains(camera.view, bounds))) return;
    const aim = layout.nodes.get(focus[0]) ?? [...layout.nodes.values()][0];
    if (!frameModel(camera, bounds, SCALES[0], !isFirst) && aim) camera.reveal(rectangleOf(aim), bounds, false);
  });

  return (
    <div className="model-graph">
      {/* biome-ignore lint/a11y/useSemanticElements: a drawing cannot be a fieldset. */}
      <svg ref={svg} role="group" aria-label="The model as a graph">
        <marker id={arrow} viewBox="0 0 10 10" refX="10" refY="5" markerWidth="7" markerHeight="7" orient="auto">
          <path d="M0,0L10,5L0,10z" />
        </marker>
        <g ref={layer}>
          {layout && (
            <>
              {scene.links.map(({ key, from, to, blocks }) => (
                <path
                  key={key}
                  className={blocks ? 'model-link blocks' : 'model-link'}
                  markerEnd={`url(#${arrow})`}
                  d={linkPath(
                    layout.nodes.get(from) as Box,
                    layout.nodes.get(to) as Box,
                    layout.labels.get(key) as Box,
                  )}
                />
              ))}
              {scene.links.map((link) => (
                <Label key={link.key} link={link} box={layout.labels.get(link.key) as Box} />
              ))}
              {scene.nodes.map((figure) => (
                <Node
                  key={figure.key}
                  figure={figure}
                  box={layout.nodes.get(figure.key) as Box}
                  focused={focus.includes(figure.key)}
                  onOpen={() => onOpen(figure.key)}
                />
              ))}
            </>
          )}
        </g>
      </svg>
      <div className="model-tools">
        <ZoomButtons
          camera={view?.camera}
          of="the model"
          onFit={(camera) => bounds && frameModel(camera, bounds, 0, true)}
        />
      </div>
    </div>
  );
}

const contains = (outer: Rectangle, inner: Rectangle): boolean =>
  inner.x >= outer.x &&
  inner.y >= outer.y &&
  inner.x + inner.width <= outer.x + outer.width &&
  inner.y + inner.height <= outer.y + outer.height;

/** The camera puts a drawing at the top, so the bounds are padded to the view's height to have it in the middle. */
function frameModel(camera: Camera, drawing: Rectangle, least: number, glide: boolean): boolean {
  const bounds = { ...drawing, height: drawing.height + ROOM_FOR_BUTTONS };
  const scale = Math.max(least, Math.min(SCALES[1], (camera.width - MARGIN) / bounds.width));
  const height = Math.max(bounds.height, (camera.height - 2 * MARGIN - 1) / scale);
  return camera.fit({ ...bounds, y: bounds.y - (height - bounds.height) / 2, height }, [least, SCALES[1]], glide);
}

function Label({ link, box }: { readonly link: LinkFigure; readonly box: Box }): ReactElement {
  const { x, y, width, height } = rectangleOf(box);
  return (
    <g className={link.blocks ? 'model-label blocks' : 'model-label'} transform={`translate(${x} ${y})`}>
      <rect width={width} height={height} rx={4} />
      {link.rows.map((text, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two rows may read the same.
        <text key={i} x={width / 2} y={1 + (i + 0.5) * ROW.link}>
          {text}
        </text>
      ))}
    </g>
  );
}

interface NodeProps {
  readonly figure: NodeFigure;
  readonly box: Box;
  readonly focused: boolean;
  readonly onOpen: () => void;
}

function Node({ figure: { node, rows, abridged }, box, focused, onOpen }: NodeProps): ReactElement {
  const { x, y, width, height } = rectangleOf(box);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') onOpen();
  };
  const opener = {
    role: 'button',
    tabIndex: 0,
    'aria-label': `Show more of ${node.title}`,
    onClick: onOpen,
    onKeyDown,
  };
  return (
    <g
      className={`model-node ${node.kind}${node.repeated ? ' repeated' : ''}${focused ? ' focused' : ''}`}
      transform={`translate(${x} ${y})`}
      {...(abridged && opener)}
    >
      <title>{[node.title, node.origin].filter(Boolean).join(': ')}</title>
      <rect width={width} height={height} rx={node.kind === 'value' ? 1 : 9} />
      {rows.map(({ text, role }, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two rows may read the same.
        <text key={i} className={role} x={width / 2} y={PADDING.y + (i + 0.5) * ROW.node}>
          {text}
        </text>
      ))}
    </g>
  );
}
