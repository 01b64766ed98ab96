import { type ReactElement, type ReactNode, useEffect, useRef, useState } from 'react';
import { Group, Panel, Separator, usePanelRef } from 'react-resizable-panels';
import { readLocal, writeLocal } from '../stores/local.ts';

interface SplitProps {
  /** Names the divider, and the place where its position is remembered. */
  readonly name: string;
  readonly vertical?: boolean;
  /** The first pane's size at the start, in per cent. */
  readonly share: number;
  /** The size in pixels below which either pane folds away. */
  readonly least: number;
  /** While set, the first pane has at least this share, or at most that. */
  readonly widenTo?: number;
  readonly narrowTo?: number;
  /** Folds the first pane away, and brings it back. */
  readonly folded?: boolean;
  readonly first: ReactNode;
  readonly second: ReactNode;
}

/** Two panes with a divider that can be dragged, or moved with the arrow keys. */
export function Split(props: SplitProps): ReactElement {
  const { name, vertical, share, least, widenTo, narrowTo, folded = false, first, second } = props;
  const key = `kegamma.split.1.${name}`;
  const [saved] = useState(() => Number(readLocal(key)?.share));
  const start = saved > 0 && saved < 100 ? saved : share;
  const panel = usePanelRef();
  const bound = widenTo ?? narrowTo;
  const bounded = (usual: number): number => Math.min(Math.max(usual, widenTo ?? 0), narrowTo ?? 100);
  const [size] = useState(bounded(start));
  const applied = useRef({ bound, usual: start });
  // The panels have no sizes yet when this first runs, so it acts only on a change.
  useEffect(() => {
    if (!panel.current || bound === applied.current.bound) return;
    const usual = applied.current.bound ? applied.current.usual : panel.current.getSize().asPercentage;
    applied.current = { bound, usual };
    panel.current.resize(`${bounded(usual)}%`);
  });
  const wasFolded = useRef(false);
  useEffect(() => {
    if (folded === wasFolded.current) return;
    wasFolded.current = folded;
    if (folded) panel.current?.collapse();
    else panel.current?.expand();
  }, [folded, panel]);
  return (
    <Group
      className="split"
      orientation={vertical ? 'vertical' : 'horizontal'}
      onLayoutChanged={(layout, { isUserInteraction }) =>
        isUserInteraction && writeLocal(key, { share: layout[`${name}-1`] })
      }
    >
      <Panel
        panelRef={panel}
        id={`${name}-1`}
        className="split-pane"
        defaultSize={`${size}%`}
        minSize={least}
        collapsible
      >
        {first}
      </Panel>
      <Separator className="split-divider" aria-label={`Resize the ${name}`} />
      <Panel id={`${name}-2`} className="split-pane" defaultSize={`${100 - size}%`} minSize={least} collapsible>
        {second}
      </Panel>
    </Group>
  );
}
