import type { Collection, Key, Node } from 'react-stately';
import type { Row } from './rows.ts';

/**
 * Rows as React Aria walks them. Its own `Tree` makes a node for every row, and counts a row's siblings each time it
 * draws it, which is too slow for an ontology's tens of thousands. Here a node is made when it is asked for, and the
 * siblings are counted once.
 */
export class RowCollection implements Collection<Node<Row>> {
  private readonly indices = new Map<Key, number>();
  private readonly parents: Int32Array;
  /** Of each row among its siblings, from 1. */
  private readonly positions: Int32Array;
  /** The number of rows directly under row i is at i + 1, and that of the top rows at 0. */
  private readonly childCounts: Int32Array;

  constructor(readonly rows: readonly Row[]) {
    this.parents = new Int32Array(rows.length);
    this.positions = new Int32Array(rows.length);
    this.childCounts = new Int32Array(rows.length + 1);
    for (const [i, { key, depth }] of rows.entries()) {
      let parent = i - 1;
      while (parent >= 0 && rows[parent].depth >= depth) parent = this.parents[parent];
      this.indices.set(key, i);
      this.parents[i] = parent;
      this.positions[i] = ++this.childCounts[parent + 1];
    }
  }

  get size(): number {
    return this.rows.length;
  }

  indexOf = (key: Key | null): number => (key === null ? -1 : (this.indices.get(key) ?? -1));
  getKeys = (): Iterable<Key> => this.indices.keys();
  getItem = (key: Key): Node<Row> | null => this.at(this.indexOf(key));
  getKeyBefore = (key: Key): Key | null => this.keyAt(this.indexOf(key) - 1);
  getKeyAfter = (key: Key): Key | null => this.keyAt(this.indexOf(key) + 1);
  getFirstKey = (): Key | null => this.keyAt(0);
  getLastKey = (): Key | null => this.keyAt(this.size - 1);

  at(i: number): Node<Row> | null {
    const row = this.rows[i];
    if (!row) return null;
    return {
      type: 'item',
      key: row.key,
      value: row,
      level: row.depth - this.rows[0].depth,
      index: 0,
      parentKey: this.keyAt(this.parents[i]),
      hasChildNodes: row.open !== undefined,
      childNodes: [],
      rendered: null,
      props: {},
      textValue: row.text,
    };
  }

  /** In place of React Aria's count, for which alone it iterates over the collection and reads a node's `index`. */
  placeOf(i: number): { readonly 'aria-posinset': number; readonly 'aria-setsize': number } {
    return { 'aria-posinset': this.positions[i], 'aria-setsize': this.childCounts[this.parents[i] + 1] };
  }

  *[Symbol.iterator](): Iterator<Node<Row>> {}

  private keyAt(i: number): Key | null {
    return this.rows[i]?.key ?? null;
  }
}
