/**
 * Anywhere blocking on exact labels (Motik, Shearer and Horrocks 2009, definition 7 and section 5).
 *
 * A blockable element whose parent is blockable too is *blocked* by an earlier such element that is not blocked, if
 * - both are in the same sets, and neither depends on its parent (single blocking); or
 * - both are in the same sets, so are their parents, and the same roles join each to its parent (pairwise blocking).
 *
 * An element *depends* on its parent if a clause counts the edge to it, or the parent meets one of its demands. Only
 * then can a clause of the normal form tell one parent from another, so the cheaper kind is used element by element,
 * and throughout where there are no inverse roles or no counting.
 *
 * Invariant: putting a copy of its blocker in the place of each blocked element leaves every clause true. There are
 * finitely many labels, so every long enough path holds a blocked element.
 */
import { hash, NONE } from '../triples.ts';
import { atomOf, Flag } from './atoms.ts';
import type { Branch } from './branch.ts';

export interface Blocks {
  /** From each blocked element to its blocker. */
  readonly blockers: ReadonlyMap<number, number>;
  /** What the model leaves out: the indirectly blocked elements, which lie below those, and any that are omitted. */
  readonly leftOut: ReadonlySet<number>;
}

export const NO_BLOCKS: Blocks = { blockers: new Map(), leftOut: new Set() };

/**
 * Blocks as much as it can of the `waiting` elements, whose demands are unmet, and of their ancestors. Unless `exact`,
 * labels are compared by their hashes, which can only make it block too much.
 */
export function findBlocks(
  branch: Branch,
  waiting: readonly number[],
  exact: boolean,
  omitted?: ReadonlySet<number>,
): Blocks {
  const { universe, extensions, forest } = branch;
  if (!forest || (waiting.length === 0 && !omitted)) return NO_BLOCKS;
  const { parent, label } = universe;
  const unfinished = new Set<number>();
  for (const first of waiting) {
    for (let x = first; !forest.isRoot(x) && !unfinished.has(x); x = parent[x]) unfinished.add(x);
  }
  const met = metByParent(branch);
  const dependsOnParent = (x: number): boolean => forest.countsParent(x) || met.has(x);
  const spell = spellingOf(branch);
  const isAlike = (x: number, y: number): boolean =>
    dependsOnParent(x) === dependsOnParent(y) &&
    spell(x, NONE) === spell(y, NONE) &&
    (!dependsOnParent(x) ||
      (spell(parent[x], NONE) === spell(parent[y], NONE) && spell(x, parent[x]) === spell(y, parent[y])));

  const blockers = new Map<number, number>();
  const leftOut = new Set(omitted);
  const candidates = new Map<number, number[]>();
  const individuals = extensions.members(universe.topOf('individual'));
  branch.work += 8 * individuals.length;
  for (const x of individuals) {
    if (forest.isRoot(x) || forest.isRoot(parent[x]) || leftOut.has(x)) continue;
    if (blockers.has(parent[x]) || leftOut.has(parent[x])) {
      leftOut.add(x);
      continue;
    }
    const key = dependsOnParent(x) ? hash(label[x], label[parent[x]], forest.edgeLabel[x]) : label[x];
    const earlier = candidates.get(key);
    const blocker = unfinished.has(x) ? earlier?.find((y) => !exact || isAlike(x, y)) : undefined;
    if (blocker !== undefined) blockers.set(x, blocker);
    else if (earlier) earlier.push(x);
    else candidates.set(key, [x]);
  }
  return { blockers, leftOut };
}

/** The elements with a witness that has been merged into their parent. */
function metByParent({ universe }: Branch): Set<number> {
  const { merges, parent } = universe;
  const found = new Set<number>();
  for (let i = 0; i < merges.size; i++) {
    const owner = parent[merges.items[i]];
    if (owner !== NONE && universe.representative(merges.items[i]) === parent[owner]) found.add(owner);
  }
  return found;
}

/** The sets that x is in or, given another element, the roles between the two: as a string, so that it is exact. */
function spellingOf(branch: Branch): (x: number, other: number) => string {
  const { atoms, mentions } = branch;
  const labels = new Map<number, string>();
  return (x, other) => {
    const known = other === NONE ? labels.get(x) : undefined;
    if (known !== undefined) return known;
    const held: number[] = [];
    for (let link = mentions.first(x); link !== 0; link = mentions.next(link)) {
      const atom = atomOf(mentions.item(link));
      const isForward = atoms.first(atom) === x;
      const end = isForward ? atoms.second(atom) : atoms.first(atom);
      if (end === other && atoms.has(atom, Flag.indexed)) held.push(2 * atoms.predicate(atom) + Number(isForward));
      branch.work++;
    }
    const spelt = Int32Array.from(held).sort().join();
    if (other === NONE) labels.set(x, spelt);
    return spelt;
  };
}
