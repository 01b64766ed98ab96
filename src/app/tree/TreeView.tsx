import { FoldVertical, UnfoldVertical } from 'lucide-react';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef } from 'react';
import { useStore } from 'zustand';
import { type Box, type Footer, type Picture, preorder, stepOfRow } from '../../figure/picture.ts';
import { register } from '../stores/view.ts';
import { IconButton } from '../ui/Button.tsx';
import { Diagram } from './Diagram.tsx';
import type { Sight } from './on-screen.ts';
import type { Session } from './session.ts';

export interface TreeViewProps {
  readonly session: Session;
  readonly label?: string;
  /** Without it, a click goes to the line's step. */
  readonly onLineClick?: (line: number) => void;
  /** A leaf is known by the step that ends its branch. */
  readonly onLeafClick?: (leaf: bigint) => void;
  readonly selectedLines?: readonly number[];
  /** Its branch is drawn bold and kept in view, in place of the current step's. */
  readonly selectedLeaf?: bigint;
  /** Rewords the ends of branches. It must be memoised. */
  readonly footerText?: (footer: Footer) => string;
  readonly minimap?: boolean;
  /** A tree that does not fit opens at its current step, and not at its root. */
  readonly opensAtStep?: boolean;
  readonly status?: ReactNode;
  readonly scales?: readonly [number, number];
}

/** On a student's tableau, a branch that has not ended is work to be done. */
export const asWork = ({ mark, text }: Footer): string => (mark === 'unexplored' ? 'unfinished' : text);

function relabelled(picture: Picture, footerText: (footer: Footer) => string): Picture {
  const copies = new Map<Picture, Picture>();
  for (const part of preorder(picture).reverse()) {
    const { footer } = part.box;
    const box = footer ? { ...part.box, footer: { ...footer, text: footerText(footer) } } : part.box;
    copies.set(part, { box, children: part.children.map((child) => copies.get(child) as Picture) });
  }
  return copies.get(picture) as Picture;
}

/** A session's tableau, up to its current step. */
export function TreeView(props: TreeViewProps): ReactElement {
  const { session, label = 'Tableau', onLineClick, onLeafClick, selectedLines, selectedLeaf, footerText } = props;
  const { picture: plain, frame, opened, subject, moves } = useStore(session.store);
  const picture = useMemo(() => (plain && footerText ? relabelled(plain, footerText) : plain), [plain, footerText]);
  const sight = useRef<Sight>(undefined);
  useEffect(() => register('tableaux', { session, sight }), [session]);
  useEffect(() => {
    if (opened && selectedLeaf !== undefined) void session.showBranchOf(selectedLeaf);
  }, [session, opened, selectedLeaf]);
  if (!picture || !frame) return <div className="tree-diagram" />;

  function pick(box: Box, row: number): void {
    const line = (box.firstLine ?? 0n) + BigInt(row);
    if (box.footer && row >= box.texts.length) {
      if (onLeafClick && box.footer.mark !== 'folded') onLeafClick(box.footer.step);
      else if (!onLineClick) void session.goTo(box.footer.step);
    } else if (onLineClick) onLineClick(Number(line));
    else void session.goTo(stepOfRow(box, row), { line });
  }

  const tools = picture.box.fork && (
    <>
      <IconButton small icon={UnfoldVertical} label="Unfold all" onClick={() => session.unfoldAll()} />
      <IconButton small icon={FoldVertical} label="Fold the other branches" onClick={() => session.foldOthers()} />
    </>
  );
  const isChosen = selectedLeaf !== undefined;
  return (
    <Diagram
      {...{ picture, label, subject, tools, sight }}
      step={frame.step}
      focusStep={selectedLeaf ?? frame.step}
      focusMark={isChosen ? 'selected' : 'current'}
      premises={isChosen ? [] : frame.lit}
      selected={selectedLines?.map(BigInt) ?? (frame.line ? [frame.line] : [])}
      version={opened}
      moves={isChosen || props.opensAtStep ? undefined : moves}
      status={props.status}
      minimap={props.minimap}
      scales={props.scales}
      onPick={pick}
      onToggle={(box) => session.toggle(box)}
    />
  );
}
