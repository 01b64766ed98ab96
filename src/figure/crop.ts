import { counted } from '../logic/counting.ts';
import { type Layout, overlap, type Placed, type Rectangle } from './layout.ts';
import { rowAt } from './measure.ts';
import { type Box, type Picture, stepOfFork, stepOfRow } from './picture.ts';

function cropBox(placed: Placed, view: Rectangle): Box {
  const { box, y, height } = placed;
  const from = rowAt(placed, view.y - y);
  const to = rowAt(placed, view.y + view.height - y) + 1;
  const isWhole = y + height <= view.y + view.height || to >= box.texts.length;
  const step = stepOfRow(box, from);
  const rest = {
    mark: 'folded',
    text: counted(box.texts.length - to, 'more line'),
    step: stepOfRow(box, to - 1),
  } as const;
  return {
    ...box,
    firstLine: box.firstLine === undefined ? undefined : box.firstLine + BigInt(from),
    texts: box.texts.slice(from, to),
    notes: box.notes.slice(from, to),
    numbers: box.numbers?.slice(from, to),
    kinds: box.kinds?.slice(from, to),
    delays: box.delays?.slice(from, to).map((delay) => delay - Number(step - box.step)),
    step,
    together: Math.max(1, box.together - from),
    footer: isWhole ? box.footer : rest,
  };
}

/** The smallest subtree that holds all that is in view. Where something is left out below a box, its footer says so. */
export function crop({ boxes }: Layout, view: Rectangle): Picture {
  const isInView = (placed: Placed): boolean => overlap(placed, view);
  const kept = new Map<Placed, Picture>();
  const stub = ({ box }: Placed): Picture => {
    const footer = { mark: 'folded', text: 'not shown', step: box.step } as const;
    return { box: { id: box.id, texts: [], notes: [], step: box.step, together: 0, footer }, children: [] };
  };
  for (const placed of boxes.toReversed()) {
    const hasChildren = placed.children.some((child) => kept.has(child));
    if (!hasChildren && !isInView(placed)) continue;
    const box = cropBox(placed, view);
    if (hasChildren)
      kept.set(placed, { box, children: placed.children.map((child) => kept.get(child) ?? stub(child)) });
    else {
      const folded = { mark: 'folded', text: box.summary ?? 'not shown', step: stepOfFork(box) } as const;
      const footer = box.footer ?? (placed.children.length > 0 || box.fork ? folded : undefined);
      kept.set(placed, { box: { ...box, footer, fork: undefined, summary: undefined }, children: [] });
    }
  }
  let top = boxes[0];
  for (;;) {
    const inside = top.children.filter((child) => kept.has(child));
    if (isInView(top) || inside.length !== 1) return kept.get(top) ?? stub(top);
    top = inside[0];
  }
}
