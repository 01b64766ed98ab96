import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import {
  ChevronDown,
  ChevronRight,
  CircleCheck,
  CircleDashed,
  CircleX,
  CornerDownRight,
  type LucideIcon,
} from 'lucide-react';
import { type ReactElement, useCallback, useMemo, useRef } from 'react';
import { mergeRefs, useTree, useTreeItem } from 'react-aria';
import { Button } from 'react-aria-components';
import { type Key, type Node, type TreeState, useTreeState } from 'react-stately';
import { useSelection } from '../stores/selection.ts';
import { RowCollection } from './row-collection.ts';
import type { Row } from './rows.ts';
import { isSameEntity, select } from './subject.ts';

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

/** Rows as a tree that draws only those in sight, and the one that has the focus. */
export function RowTree({ label, rows, onToggle }: RowTreeProps): ReactElement {
  const scroller = useRef<HTMLDivElement>(null);
  const collection = useMemo(() => new RowCollection(rows), [rows]);
  const expandedKeys = useMemo(() => rows.flatMap(({ key, open }) => (open ? key : [])), [rows]);
  const selectedKeys = useSelectedKeys(rows);
  const rowOf = (key: Key): Row => rows[collection.indexOf(key)];

  function choose([key]: Iterable<Key>): void {
    const { subject, open } = rowOf(key);
    if (subject) select(subject);
    else if (open !== undefined) onToggle(rowOf(key));
  }

  const state: TreeState<Row> = {
    ...useTreeState<Row>({
      collection,
      expandedKeys,
      selectedKeys,
      selectionMode: 'single',
      disallowEmptySelection: true,
      onSelectionChange: choose,
    }),
    toggleKey: (key) => onToggle(rowOf(key)),
  };
  // The search box does better than typing ahead, and letters and digits stay the page's shortcuts.
  const { gridProps } = useTree({ 'aria-label': label, disallowTypeAhead: true }, state, scroller);

  const focused = collection.indexOf(state.selectionManager.focusedKey);
  const list = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index].key, [rows]),
    estimateSize: () => ROW_HEIGHT,
    // Without a guess at its size, the first rows would be drawn in one task after the rest, and not in slices.
    initialRect: { width: 0, height: innerHeight },
    overscan: 4,
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), focused])].filter((i) => i >= 0).sort((a, b) => a - b),
      [focused],
    ),
  });

  return (
    <div {...gridProps} ref={scroller} className="debug-tree">
      <div style={{ height: list.getTotalSize() }}>
        {list.getVirtualItems().map(({ index, start }) => (
          <TreeRow key={rows[index].key} {...{ collection, index, start, state }} measure={list.measureElement} />
        ))}
      </div>
    </div>
  );
}

/** A class with several parents has a row under each. */
function useSelectedKeys(rows: readonly Row[]): readonly string[] {
  const subject = useSelection((selection) => selection.subject);
  return useMemo(
    () => rows.flatMap((row) => (subject && row.subject && isSameEntity(row.subject, subject) ? row.key : [])),
    [rows, subject],
  );
}

interface TreeRowProps {
  readonly collection: RowCollection;
  readonly index: number;
  readonly start: number;
  readonly state: TreeState<Row>;
  readonly measure: (element: Element | null) => void;
}

function TreeRow({ collection, index, start, state, measure }: TreeRowProps): ReactElement {
  const element = useRef<HTMLDivElement>(null);
  const ref = useMemo(() => mergeRefs<HTMLDivElement>(element, measure), [measure]);
  const node = collection.at(index) as Node<Row>;
  const { kind, depth, text, note, inferred, types, open } = collection.rows[index];
  const { rowProps, gridCellProps, descriptionProps, expandButtonProps } = useTreeItem(
    { node, hasChildItems: node.hasChildNodes },
    state,
    element,
  );
  const indent = Math.min(MOST_INDENTED, Math.max(0, depth - 1)) * INDENT;
  const Icon = ICONS[kind];
  const Chevron = open ? ChevronDown : ChevronRight;
  return (
    <div
      {...rowProps}
      {...collection.placeOf(index)}
      ref={ref}
      className="debug-row"
      data-index={index}
      data-kind={kind}
      style={{ top: start, paddingLeft: 8 + indent }}
    >
      <div {...gridCellProps}>
        {depth > 1 && <span className={inferred ? 'debug-link inferred' : 'debug-link'} />}
        {open !== undefined && (
          <Button {...expandButtonProps} className="debug-twisty">
            <Chevron size={16} aria-hidden />
          </Button>
        )}
        {Icon && <Icon className="debug-sign" size={15} aria-hidden />}
        {open === undefined && !Icon && <span className="debug-leaf" />}
        <span className="debug-row-text">
          <span className={inferred ? 'debug-name inferred' : 'debug-name'}>{text}</span>
          <span {...descriptionProps}>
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
        </span>
      </div>
    </div>
  );
}
