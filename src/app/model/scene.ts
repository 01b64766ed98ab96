import type { Measure } from '../../figure/measure.ts';
import { grouped } from '../../logic/counting.ts';
import type { Graph, GraphNode } from './graph.ts';
import type { LinkShape, NodeShape } from './layout.ts';

export interface Row {
  readonly text: string;
  readonly role: 'title' | 'note' | 'set';
}

export interface NodeFigure extends NodeShape {
  readonly node: GraphNode;
  readonly rows: readonly Row[];
  /** It has sets or neighbours that are not drawn. */
  readonly abridged: boolean;
}

export interface LinkFigure extends LinkShape {
  /** It is no role, but leads from a blocked element to its blocker. */
  readonly blocks?: boolean;
  readonly rows: readonly string[];
}

export interface Scene {
  readonly nodes: readonly NodeFigure[];
  readonly links: readonly LinkFigure[];
}

export const ROW = { node: 19, link: 16 } as const;
export const PADDING = { x: 10, y: 6, link: 3 } as const;
const MOST = { sets: 6, roles: 3, characters: 60, opened: 200 } as const;
/** Each text's size, over the size at which it is measured. */
const SCALE = { title: 1, set: 13 / 14, note: 12 / 14 } as const;
const NOTES = { individual: '', value: '', merged: 'merged names', fresh: 'an example', witness: 'a witness' } as const;

const GOES_ON = 'goes on like';

const shortened = (text: string): string =>
  text.length > MOST.characters ? `${[...text].slice(0, MOST.characters - 1).join('')}…` : text;

/** The texts and sizes of the nodes `shown` and the links between them. An `opened` node is not abridged. */
export function sceneOf(
  graph: Graph,
  shown: ReadonlySet<number>,
  opened: ReadonlySet<number>,
  measure: Measure,
): Scene {
  const widest = (rows: readonly Row[]): number =>
    Math.ceil(Math.max(...rows.map(({ text, role }) => measure(text, 'note') * SCALE[role])));
  const cut = (items: readonly string[], most: number): readonly string[] =>
    items.length > most ? [...items.slice(0, most - 1), `and ${items.length - most + 1} more`] : items;

  const nodes = [...shown].map((key): NodeFigure => {
    const node = graph.node(key);
    const hidden = [...node.neighbours].filter((other) => !shown.has(other)).length;
    const sets = cut(node.sets, opened.has(key) ? MOST.opened : MOST.sets);
    const row = (role: Row['role'], text: string): Row[] => (text ? [{ role, text: shortened(text) }] : []);
    const rows = [
      ...row('title', node.title),
      ...row('note', node.blocker === undefined ? NOTES[node.kind] : 'blocked'),
      ...row('note', node.copies === undefined ? '' : `× ${grouped(node.copies)}`),
      ...sets.flatMap((text) => row('set', text)),
      ...row('note', hidden > 0 ? `+ ${grouped(hidden)} linked` : ''),
    ];
    const [width, height] = [Math.max(24, widest(rows)) + 2 * PADDING.x, rows.length * ROW.node + 2 * PADDING.y];
    return { key, node, rows, width, height, abridged: hidden > 0 || sets.length < node.sets.length };
  });
  const links = [...shown].flatMap((key) =>
    graph.linksFrom(key, shown).map(({ from, to, roles }): LinkFigure => {
      const rows = cut(roles, opened.has(from) ? MOST.opened : MOST.roles).map(shortened);
      const width = widest(rows.map((text) => ({ text, role: 'note' }))) + 2 * PADDING.link;
      return { key: `${from} ${to}`, from, to, rows, width, height: rows.length * ROW.link + 2 };
    }),
  );
  const blocks = nodes.flatMap(({ key: from, node: { blocker: to } }): LinkFigure[] => {
    if (to === undefined || !shown.has(to)) return [];
    const width = widest([{ text: GOES_ON, role: 'note' }]) + 2 * PADDING.link;
    return [{ key: `${from} like ${to}`, from, to, rows: [GOES_ON], width, height: ROW.link + 2, blocks: true }];
  });
  return { nodes, links: [...links, ...blocks] };
}
