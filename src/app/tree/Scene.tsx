import type { ReactElement } from 'react';
import { clashPath } from '../../figure/clash-path.ts';
import { edgePath, findLine, type Layout, overlap, type Placed } from '../../figure/layout.ts';
import { PADDING, rowAt } from '../../figure/measure.ts';
import { BoxView, PendingView } from './BoxView.tsx';
import { ancestry, grown, hull, type Spot, spotsShown } from './spots.ts';
import type { Region } from './use-camera.ts';

export interface SceneProps {
  readonly layout: Layout;
  readonly region: Region;
  readonly scope: string;
  readonly step?: bigint;
  /** The end of the branch that is drawn bold. */
  readonly focus?: Spot;
  /** Spots to mark, each with its class. */
  readonly marked: readonly (readonly [Spot | undefined, string])[];
}

/** Long boxes are drawn in runs of this many rows, so that a small pan changes nothing. */
const RUN = 8;

/** Draws what lies in the region, and nothing else. */
export function Scene({ layout, region, scope, step, focus, marked }: SceneProps): ReactElement {
  const branch = new Set(ancestry(focus?.at));
  const marks = new Map<Placed, Record<number, string>>();
  for (const [spot, name] of marked) {
    if (!spot) continue;
    const rows = marks.get(spot.at) ?? {};
    marks.set(spot.at, { ...rows, [spot.row]: `${rows[spot.row] ?? ''} ${name}` });
  }

  const settled = focus?.at.box.footer?.mark === 'open' && focus.row === focus.at.box.texts.length;
  const paths = { edge: '', bold: '', pending: '', clash: '', faint: '', plain: '', closed: '', open: '' };
  const boxes: ReactElement[] = [];
  for (const placed of layout.boxes) {
    const { box, parent } = placed;
    const isReached = step === undefined || box.step <= step;
    if (!isReached && !(parent && step !== undefined && parent.children[0].box.step <= step)) continue;
    if (parent && overlap(hull(placed, parent), region)) {
      paths[!isReached ? 'pending' : branch.has(placed) ? 'bold' : 'edge'] += edgePath(placed, parent);
    }
    const shown = spotsShown(placed, step);
    const footer = shown > box.texts.length ? box.footer : undefined;
    const isNear = overlap(grown(placed, placed.summaryWidth / 2, 60), region);
    if (footer?.clash && region.legible && (isNear || placed === focus?.at)) {
      const isLocal = footer.clash.every((line) => findLine(placed, line)?.at === placed);
      paths[isLocal || placed === focus?.at ? 'clash' : 'faint'] += clashPath(placed);
    }
    if (!isNear) continue;
    if (!region.legible) {
      const height = footer ? placed.height : placed.tops[Math.min(shown, box.texts.length)] + PADDING.y;
      const kind = footer?.mark === 'closed' || footer?.mark === 'open' ? footer.mark : 'plain';
      if (isReached) paths[kind] += `M${placed.x},${placed.y}h${placed.width}v${height}h${-placed.width}z`;
    } else if (!isReached) {
      boxes.push(<PendingView key={box.id} placed={placed} settled={settled} />);
    } else {
      const isLong = box.texts.length > 4 * RUN;
      const run = (y: number): number => Math.floor(rowAt(placed, y - placed.y) / RUN) * RUN;
      boxes.push(
        <BoxView
          key={box.id}
          placed={placed}
          scope={scope}
          level={ancestry(placed).length}
          shown={shown}
          from={isLong ? run(region.y) : 0}
          to={isLong ? run(region.y + region.height) + RUN : box.texts.length}
          onBranch={branch.has(placed)}
          marks={JSON.stringify(marks.get(placed) ?? {})}
        />,
      );
    }
  }

  return (
    <>
      <path className="tree-edge" d={paths.edge} />
      <path className="tree-edge pending" d={paths.pending} />
      <path className="tree-edge bold" d={paths.bold} />
      <path className="tree-clash faint" d={paths.faint} />
      <path className="tree-clash" d={paths.clash} />
      {!region.legible &&
        (['plain', 'closed', 'open'] as const).map((kind) => (
          <path key={kind} className={`tree-shapes ${kind}`} d={paths[kind]} />
        ))}
      {boxes}
    </>
  );
}
