import { type Empty, type Fault, keyOfEmpty } from '../../explain/faults.ts';
import { type Survey, taxonomyOf } from '../../explain/survey-data.ts';
import { grouped } from '../../logic/counting.ts';
import { listed } from '../../logic/listing.ts';
import { memoize } from '../../logic/memoize.ts';
import type { Name } from '../../logic/terms.ts';
import { rowOf as linksOf } from '../../saturation/adjacency.ts';
import type { PropertyGroup } from '../../worker/project/entities.ts';
import type { Subject } from './subject.ts';

/** One line of the tree of classes or of properties, or of the list of individuals. */
export interface Row {
  readonly key: string;
  readonly depth: number;
  readonly kind: 'heading' | 'root' | 'derived' | 'empty' | 'fixed' | 'class' | 'unsettled' | 'individual' | 'property';
  readonly text: string;
  readonly note?: string;
  /** The link to the row above it follows from the axioms, but none states it. */
  readonly inferred?: boolean;
  /** Of an individual. */
  readonly types?: readonly { readonly text: string; readonly inferred: boolean }[];
  /** Present if it has rows under it. */
  readonly open?: boolean;
  readonly subject?: Subject;
}

export interface RowSource {
  readonly survey: Survey;
  readonly nameOf: (name: Name) => string;
  readonly fixed: readonly Empty[];
  readonly search: string;
  /** The rows that the user has opened or closed. */
  readonly toggled: ReadonlyMap<string, boolean>;
}

/** A small hierarchy opens whole, a large one a level deep, and any other two levels deep. */
const SMALL = 40;
const LARGE = 5000;
/** A search lists this many classes, the closest matches first. */
const MOST_MATCHES = 300;
/** A browser refuses a pattern of some tens of thousands of characters. */
const LONGEST_SEARCH = 10_000;
/** The collator would take a long task to sort more than this. */
const MOST_COLLATED = 2000;

const collator = new Intl.Collator(undefined, { numeric: true });

function sortedBy<Item>(items: readonly Item[], titleOf: (item: Item) => string): Item[] {
  const compare =
    items.length <= MOST_COLLATED ? collator.compare : (a: string, b: string) => (a < b ? -1 : Number(a > b));
  return items
    .map((item) => ({ item, title: titleOf(item).toLowerCase() }))
    .sort((a, b) => compare(a.title, b.title))
    .map(({ item }) => item);
}

/** The classes as they are shown. Working that out at each key and each edit would be a good part of a long task. */
const shownNames = memoize((nameOf: RowSource['nameOf']) =>
  memoize((names: readonly Name[]) => names.map((name) => nameOf(name))),
);

const literally = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/**
 * How closely a name as it is shown, or else its ID, has the text: 0 if not at all. GO:0005739 finds GO_0005739. It goes by
 * patterns, as a lower-case copy of every name would keep the collector busy.
 */
function scorer({ search, nameOf }: Omit<RowSource, 'survey'>): (name: Name, shown?: string) => number {
  const text = search.trim();
  if (!text) return () => 1;
  if (text.length > LONGEST_SEARCH) return () => 0;
  const inShown = new RegExp(literally(text), 'i');
  const inId = new RegExp(`${literally(text.replace(':', '_'))}[^#/]*$`, 'i');
  return (name, shown = nameOf(name)) => {
    const at = shown.search(inShown);
    if (at < 0) return Number(inId.test(name));
    return at > 0 ? 1 : shown.length > text.length ? 2 : 3;
  };
}

/** What is empty, then the hierarchy. A search lists its matches flat. */
export function classRows(source: RowSource): Row[] {
  const { survey, nameOf, fixed, toggled } = source;
  const matches = scorer(source);
  const section = (key: string, title: string, count: number, rows: () => readonly Row[]): Row[] => {
    const open = toggled.get(key) ?? true;
    const heading: Row = { key, depth: 0, kind: 'heading', text: title, note: grouped(count), open };
    return count === 0 ? [] : [heading, ...(open ? rows() : [])];
  };
  const faults = survey.faults.filter(({ name }) => matches(name));
  const cured = fixed.filter(({ name }) => matches(name));
  // Classes go by their numbers, as an index of all their names would take long to make.
  const { names, groupOf } = survey.taxonomy;
  const shown = source.search.trim() ? shownNames(nameOf)(names) : undefined;
  const byScore: number[][] = [[], [], [], []];
  for (let number = 0; number < names.length; number++)
    if (groupOf[number] >= 0) byScore[matches(names[number], shown?.[number])].push(number);
  const placed = byScore[3].concat(byScore[2], byScore[1]);
  return [
    ...section('empty', 'Empty', faults.length, () => faults.map((fault) => faultRow(fault, nameOf))),
    ...section('fixed', 'No longer empty', cured.length, () => cured.map((empty) => emptyRow(empty, 'fixed', nameOf))),
    ...section('classes', 'Hierarchy', placed.length, () => hierarchyRows(source, placed)),
  ];
}

function emptyRow({ sort, name }: Empty, kind: Row['kind'], nameOf: RowSource['nameOf'], note?: string): Row {
  const empty = { sort, name };
  const notes = [...(sort === 'concept' ? [] : ['role']), ...(note ? [note] : [])];
  return {
    key: keyOfEmpty(empty),
    depth: 1,
    kind,
    text: nameOf(name),
    note: notes.join(', '),
    subject: { kind: 'empty', empty },
  };
}

function faultRow(fault: Fault, nameOf: RowSource['nameOf']): Row {
  if (fault.cause === 'unknown') return emptyRow(fault, 'empty', nameOf);
  const note = fault.cause === 'root' ? 'root cause' : `from ${listed(fault.roots.map(({ name }) => nameOf(name)))}`;
  return emptyRow(fault, fault.cause, nameOf, note);
}

function hierarchyRows(source: RowSource, matching: readonly number[]): Row[] {
  const { survey, nameOf, search, toggled } = source;
  const taxonomy = taxonomyOf(survey);
  const { names: all, members, parents, children, stated } = taxonomy.data;
  // At first every class is unsettled, and a set of them all would be a good part of a long task.
  const unsettled = survey.unsettled.length < all.length ? new Set(survey.unsettled) : undefined;
  const namesOf = (group: number): Name[] => linksOf(members, group).map((number) => all[number]);
  const titles = new Map<number, string>();
  const titleOf = (group: number): string => {
    if (!titles.has(group)) titles.set(group, namesOf(group).map(nameOf).join(' ≡ '));
    return titles.get(group) as string;
  };
  const isStated = (child: number, parent: number): boolean =>
    linksOf(members, child).some((sub) => linksOf(stated, sub).some((sup) => taxonomy.data.groupOf[sup] === parent));
  const rowOf = (group: number, key: string, depth: number): Row => {
    const names = namesOf(group);
    const kind = names.some((name) => unsettled?.has(name) ?? true) ? 'unsettled' : 'class';
    return { key, depth, kind, text: titleOf(group), subject: { kind: 'class', name: names[0] } };
  };
  if (search.trim()) {
    const score = scorer(source);
    const shown = sortedBy(matching.slice(0, MOST_MATCHES), (number) => nameOf(all[number])).sort(
      (a, b) => score(all[b]) - score(all[a]),
    );
    const rows = Array.from(new Set(shown.map((number) => taxonomy.data.groupOf[number])), (group): Row => {
      const above = linksOf(parents, group).map(titleOf);
      return { ...rowOf(group, `match ${namesOf(group)[0]}`, 1), note: above.length ? `in ${listed(above)}` : '' };
    });
    const text = `${grouped(matching.length - shown.length)} more: narrow the search`;
    return matching.length > shown.length ? [...rows, { key: 'more', depth: 1, kind: 'heading', text }] : rows;
  }

  // A class with several parents comes under each, but starts open under the first only. Among many roots, those with
  // nothing under them come last, as an ontology may have thousands of obsolete ones.
  const rows: Row[] = [];
  const roots = sortedBy(taxonomy.roots, titleOf);
  const isLeaf = (group: number): number => Number(children.starts[group] === children.starts[group + 1]);
  if (roots.length > SMALL) roots.sort((a, b) => isLeaf(a) - isLeaf(b));
  const depthOpen = taxonomy.groupCount <= SMALL ? Number.POSITIVE_INFINITY : taxonomy.groupCount <= LARGE ? 2 : 1;
  const stack = roots.reverse().map((group) => ({ group, parent: -1, depth: 1, path: '' }));
  for (let top = stack.pop(); top; top = stack.pop()) {
    const { group, parent, depth, path } = top;
    const below = linksOf(children, group);
    const key = `${path} ${namesOf(group)[0]}`;
    const isFirst = parent < 0 || linksOf(parents, group)[0] === parent;
    const startsOpen = isFirst && depth <= depthOpen;
    const open = below.length > 0 ? (toggled.get(key) ?? startsOpen) : undefined;
    const inferred = parent >= 0 && !isStated(group, parent);
    rows.push({ ...rowOf(group, key, depth), open, inferred, note: inferred ? 'inferred' : '' });
    for (const child of open ? sortedBy(below, titleOf).reverse() : []) {
      stack.push({ group: child, parent: group, depth: depth + 1, path: key });
    }
  }
  return rows;
}

export function individualRows(source: RowSource): Row[] {
  const { survey, nameOf } = source;
  const matches = scorer(source);
  const found = [...survey.types].filter(([name, types]) => matches(name) || types.some((type) => matches(type)));
  return sortedBy(found, ([name]) => nameOf(name)).map(
    ([name, types]): Row => ({
      key: `individual ${name}`,
      depth: 0,
      kind: 'individual',
      text: nameOf(name),
      types: types.map((type) => ({ text: nameOf(type), inferred: !isAsserted(survey, name, type) })),
      subject: { kind: 'individual', name },
    }),
  );
}

/** Object properties, then data properties, each under those that it is a subproperty of. A search lists them flat. */
export function propertyRows(groups: readonly PropertyGroup[], source: Omit<RowSource, 'survey'>): Row[] {
  const { nameOf, search, toggled } = source;
  const matches = scorer(source);
  const isSearch = search.trim() !== '';
  const titleOf = ({ names }: PropertyGroup): string => names.map(nameOf).join(' ≡ ');
  const rowsOf = (siblings: readonly PropertyGroup[], depth: number, path: string): Row[] =>
    sortedBy(siblings, titleOf)
      .sort((a, b) => Number(a.sort === 'datarole') - Number(b.sort === 'datarole'))
      .flatMap((group) => {
        const [name] = group.names;
        const key = `${path} ${group.sort} ${name}`;
        const below = isSearch ? [] : group.children.map((i) => groups[i]);
        const open = below.length > 0 ? (toggled.get(key) ?? groups.length <= SMALL) : undefined;
        const note = group.sort === 'datarole' ? 'data' : '';
        const row: Row = {
          key,
          depth,
          kind: 'property',
          text: titleOf(group),
          note,
          open,
          subject: { kind: 'property', name },
        };
        return [row, ...(open ? rowsOf(below, depth + 1, key) : [])];
      });
  return rowsOf(
    groups.filter(({ names, isRoot }) => (isSearch ? names.some((name) => matches(name)) : isRoot)),
    1,
    '',
  );
}

export const isAsserted = ({ statedTypes }: Survey, individual: Name, type: Name): boolean =>
  statedTypes.get(individual)?.has(type) ?? false;
