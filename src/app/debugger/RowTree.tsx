import { useVirtualizer } from '@tanstack/react-virtual';
import {
  ChevronDown,
  ChevronRight,
  CircleCheck,
  CircleDashed,
  CircleX,
  CornerDownRight,
  type LucideIcon,
} from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, type ReactElement, useId, useRef, useState } from 'react';
import { useSelection } from '../stores/selection.ts';
import type { Row } from './rows.ts';
import { keyOfSubject, select } from './subject.ts';

interface RowTreeProps {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly onToggle: (row: Row) => void;
}

const ICONS: Partial<Record<Row['kind'], LucideIcon>> = {
  root: CircleX,
  empty: CircleX,
  derived: CornerDownRight,
  fixed: CircleCheck,
  unsettled: CircleDashed,
};
const ROW_HEIGHT = 26;
const INDENT = 14;
const MOST_INDENTED = 12;

/** Rows as a tree that draws only those in sight, and is walked with the arrow keys. */
export function RowTree({ label, rows, onToggle }: RowTreeProps): ReactElement {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const selected = useSelection(({ subject }) => subject && keyOfSubject(subject));
  const [cursorKey, setCursorKey] = useState<string>();
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: (index) => rows[index].key,
    estimateSize: () => ROW_HEIGHT,
    overscan: 10,
  });
  const cursor = Math.max(0, cursorKey === undefined ? 0 : rows.findIndex(({ key }) => key === cursorKey));
  const items = list.getVirtualItems();

  function choose(row: Row): void {
    setCursorKey(row.key);
    if (row.subject) select(row.subject);
    else onToggle(row);
  }

  function onClick({ target }: MouseEvent): void {
    const row = rows[Number((target as HTMLElement).closest<HTMLElement>('[data-index]')?.dataset.index)];
    if (!row) return;
    if ((target as Element).closest('.debug-twisty')) onToggle(row);
    else choose(row);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const row = rows[cursor];
    const { key } = event;
    const moves: Record<string, number | undefined> = {
      ArrowDown: cursor + 1,
      ArrowUp: cursor - 1,
      ArrowRight: row.open ? cursor + 1 : cursor,
      ArrowLeft: rows.findLastIndex(({ depth }, i) => i < cursor && depth < row.depth),
      Home: 0,
      End: rows.length - 1,
    };
    const move = moves[key];
    if (key === 'Enter' || key === ' ') choose(row);
    else if ((key === 'ArrowRight' && row.open === false) || (key === 'ArrowLeft' && row.open)) onToggle(row);
    else if (move === undefined) return;
    else if (rows[move]) {
      setCursorKey(rows[move].key);
      list.scrollToIndex(move);
    }
    event.preventDefault();
    event.stopPropagation();
  }

  return (
    <div
      ref={scroller}
      className="debug-tree"
      role="tree"
      aria-label={label}
      aria-activedescendant={items.some(({ index }) => index === cursor) ? `${id}-${cursor}` : undefined}
      tabIndex={0}
      onClick={onClick}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: list.getTotalSize() }}>
        {items.map(({ index, start }) => {
          const row = rows[index];
          const indent = Math.min(MOST_INDENTED, Math.max(0, row.depth - 1)) * INDENT;
          return (
            // biome-ignore lint/a11y/useFocusableInteractive: the tree holds the focus and names its active row.
            <div
              key={row.key}
              ref={list.measureElement}
              id={`${id}-${index}`}
              data-index={index}
              data-kind={row.kind}
              className={index === cursor ? 'debug-row cursor' : 'debug-row'}
              role="treeitem"
              aria-level={row.depth + 1}
              aria-expanded={row.open}
              aria-selected={row.subject !== undefined && keyOfSubject(row.subject) === selected}
              style={{ transform: `translateY(${start}px)`, paddingLeft: 8 + indent }}
            >
              <RowContent row={row} />
            </div>
          );
        })}
      </div>
    </div>
  );
}

function RowContent({ row: { kind, depth, text, note, inferred, types, open } }: { readonly row: Row }): ReactElement {
  const Icon = ICONS[kind];
  const Twisty = open ? ChevronDown : ChevronRight;
  return (
    <>
      {depth > 1 && <span className={inferred ? 'debug-link inferred' : 'debug-link'} />}
      {open !== undefined && <Twisty className="debug-twisty" size={16} aria-hidden />}
      {Icon && <Icon className="debug-sign" size={15} aria-hidden />}
      {open === undefined && !Icon && <span className="debug-leaf" />}
      <span className="debug-row-text">
        <span className={inferred ? 'debug-name inferred' : 'debug-name'}>{text}</span>
        {(kind === 'empty' || kind === 'derived') && <span className="visually-hidden"> empty</span>}
        {kind === 'unsettled' && <span className="visually-hidden"> not settled</span>}
        {note && <small> {note}</small>}
        {types?.map((type) => (
          <small key={type.text} className={type.inferred ? 'debug-type inferred' : 'debug-type'}>
            {' '}
            {type.text}
            {type.inferred && <span className="visually-hidden"> (inferred)</span>}
          </small>
        ))}
      </span>
    </>
  );
}
