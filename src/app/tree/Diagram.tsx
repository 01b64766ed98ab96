import { LocateFixed } from 'lucide-react';
import {
  type KeyboardEvent,
  type MouseEvent,
  type ReactElement,
  type ReactNode,
  type RefObject,
  useId,
  useMemo,
  useRef,
  useState,
} from 'react';
import { findLine, layOut } from '../../figure/layout.ts';
import type { Box, Picture } from '../../figure/picture.ts';
import { IconButton } from '../ui/Button.tsx';
import { spotId } from './BoxView.tsx';
import { useRuler } from './fonts.ts';
import { Minimap } from './Minimap.tsx';
import type { Sight } from './on-screen.ts';
import { Scene } from './Scene.tsx';
import { ShowStep } from './ShowStep.tsx';
import { ancestry, neighbour, rectangleOf, type Spot, spotOfStep, spotsShown } from './spots.ts';
import { useCamera } from './use-camera.ts';
import { ZoomButtons } from './ZoomButtons.tsx';
import './tree.css';

export interface DiagramProps {
  readonly picture: Picture;
  readonly label: string;
  /** What comes after this step is not drawn. Without it, everything is. */
  readonly step?: bigint;
  /** The step whose branch is bold and kept in view. By default, `step`. */
  readonly focusStep?: bigint;
  /** How the focused step is marked. */
  readonly focusMark?: 'current' | 'selected';
  /** Lines of the focused branch. */
  readonly premises?: readonly bigint[];
  /** Lines anywhere. */
  readonly selected?: readonly bigint[];
  /** Changes when the picture is of a new tree, and not just folded differently. By default, the picture itself. */
  readonly version?: unknown;
  /** Changes when the user's view of the last tree is of no use for this one. */
  readonly subject?: unknown;
  /** Counts the user's moves in the player. Until there is one, a tree that does not fit shows its root. */
  readonly moves?: number;
  /** The scale at which a tree that does not fit opens, and the greatest at which one that fits does. */
  readonly scales?: readonly [number, number];
  readonly minimap?: boolean;
  /** Stands beside the buttons. */
  readonly status?: ReactNode;
  /** More buttons, beside those for zooming. */
  readonly tools?: ReactNode;
  /** The row after a box's last is its footer. */
  readonly onPick?: (box: Box, row: number) => void;
  readonly onToggle?: (box: Box) => void;
  /** Is given a function that tells which part of the picture is on screen. */
  readonly sight?: RefObject<Sight | undefined>;
}

const SCALES = [0.8, 1.2] as const;

const PAN = 80;
const PANS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [PAN, 0],
  ArrowRight: [-PAN, 0],
  ArrowUp: [0, PAN],
  ArrowDown: [0, -PAN],
};

/** Any picture, to pan, zoom, fold and read by keyboard. It fills its parent. */
export function Diagram(props: DiagramProps): ReactElement {
  const { picture, label, step, focusStep = step, focusMark = 'current', premises = [], selected = [] } = props;
  const { version = picture, subject, scales = SCALES, minimap = true, tools, onPick, onToggle, sight } = props;
  const { moves, status } = props;
  const { measure, sizes } = useRuler();
  const layout = useMemo(() => layOut(picture, measure, sizes), [picture, measure, sizes]);
  const scope = useId();
  const svg = useRef<SVGSVGElement>(null);
  const layer = useRef<SVGGElement>(null);
  const anchor = useRef<string>(undefined);
  const [follow, setFollow] = useState(true);
  const [reading, setReading] = useState<{ box: string; row: number; moment?: bigint }>();

  const focus = focusStep === undefined ? undefined : spotOfStep(layout, focusStep);
  const isTrunk = focusStep === 0n && picture.box.firstLine !== undefined;
  const aim = isTrunk ? { at: layout.boxes[0], row: 0 } : focus;
  const lit = premises.flatMap((line) => (focus && findLine(focus.at, line)) ?? []);
  const framing = { layout, version, subject, follow, scales, anchor, atRoot: moves === 0 };
  const { camera, region } = useCamera(svg, layer, {
    ...framing,
    focus: aim,
    premises: lit,
    moment: `${focusStep} ${moves}`,
  });
  if (sight) sight.current = camera && (() => ({ layout, view: camera.view }));

  const read = reading?.moment === focusStep ? layout.boxes.find(({ box }) => box.id === reading?.box) : undefined;
  const cursor: Spot = read && reading ? { at: read, row: reading.row } : (aim ?? { at: layout.boxes[0], row: 0 });
  const moveCursor = ({ at, row }: Spot): void => setReading({ box: at.box.id, row, moment: focusStep });

  function toggle({ at }: Spot): void {
    const fork = ancestry(at).find((each) => each.box.fork && spotsShown(each, step) > each.box.texts.length);
    if (!fork || !onToggle) return;
    anchor.current = fork.box.id;
    moveCursor({ at: fork, row: fork.box.texts.length });
    onToggle(fork.box);
  }

  function activate(spot: Spot): void {
    const { box } = spot.at;
    if (box.fork !== undefined && spot.row === box.texts.length) toggle(spot);
    else onPick?.(box, spot.row);
  }

  function onClick({ target }: MouseEvent): void {
    const [row, id] = ['row', 'box'].map((key) =>
      (target as Element).closest(`[data-${key}]`)?.getAttribute(`data-${key}`),
    );
    const at = layout.boxes.find(({ box }) => box.id === id);
    if (!at || !row) return;
    moveCursor({ at, row: Number(row) });
    activate({ at, row: Number(row) });
  }

  const showAll = (): unknown => camera?.fit(layout.bounds, [0, scales[1]], true);

  function onKeyDown(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    if (!camera || ctrlKey || metaKey || altKey) return;
    if (shiftKey && key in PANS) {
      camera.steered = true;
      camera.shift(PANS[key][0] / camera.scale, PANS[key][1] / camera.scale);
    } else if (key === 'ArrowDown' || key === 'ArrowUp') {
      const next = neighbour(layout, cursor, key === 'ArrowDown' ? 1 : -1, step);
      moveCursor(next);
      camera.reveal(rectangleOf(next), layout.bounds, false);
    } else if (key === 'Enter' || (key === ' ' && focusMark === 'selected')) activate(cursor);
    else if (key === 'f') toggle(cursor);
    else if (key === '+' || key === '=') camera.zoom('in');
    else if (key === '-') camera.zoom('out');
    else if (key === '0') showAll();
    else return;
    event.preventDefault();
  }

  const anywhere = (line: bigint): Spot | undefined => {
    const at = layout.boxes.findLast(({ box }) => box.firstLine !== undefined && box.firstLine <= line);
    return at && findLine(at, line);
  };
  const marked = [
    ...lit.map((spot) => [spot, 'premise'] as const),
    ...selected.map((line) => [anywhere(line), 'selected'] as const),
    [isTrunk ? undefined : focus, focusMark] as const,
    [cursor, 'cursor'] as const,
  ];
  const cursorArea = rectangleOf(cursor);
  const isCursorDrawn =
    region?.legible &&
    cursor.row < spotsShown(cursor.at, step) &&
    Math.abs(cursorArea.y - region.y - region.height / 2) < region.height / 2 &&
    Math.abs(cursorArea.x + cursorArea.width / 2 - region.x - region.width / 2) < (region.width + cursorArea.width) / 2;

  return (
    <div className="tree-diagram">
      <div className="tree-view">
        <svg
          ref={svg}
          className="tree-canvas"
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: the drawing is the tree that is read.
          role="tree"
          aria-label={label}
          aria-activedescendant={isCursorDrawn ? spotId(scope, cursor.at.box.id, cursor.row) : undefined}
          tabIndex={0}
          onClick={onClick}
          onKeyDown={onKeyDown}
        >
          <g ref={layer}>{region && <Scene {...{ layout, region, scope, step, focus, marked }} />}</g>
        </svg>
      </div>
      <div className="tree-tools">
        <ZoomButtons camera={camera} onFit={showAll} />
        {step !== undefined && focusMark === 'current' && (
          <IconButton
            small
            icon={LocateFixed}
            label="Follow the current step"
            aria-pressed={follow}
            onClick={() => setFollow(!follow)}
          />
        )}
        {tools}
        <span className="tree-status muted">{status}</span>
        {minimap && camera && aim && <ShowStep layout={layout} camera={camera} focus={aim} />}
        {minimap && camera && <Minimap layout={layout} camera={camera} focus={aim} />}
      </div>
    </div>
  );
}
