import type { Axiom } from '../logic/axioms.ts';
import { type Empty, type Fault, keyOfEmpty } from './faults.ts';

/** A root cause, with the empty classes and roles that are counted under it. Each is counted under one root only. */
export interface Root extends Fault {
  readonly dependents: readonly Empty[];
}

/** Root causes whose justifications have a statement in common. */
export interface FaultGroup {
  /** The statements that are in the justification of each root, the most telling first. */
  readonly shared: readonly number[];
  /** That of the first of them. */
  readonly axiom: Axiom;
  /** Those with the most dependents come first. */
  readonly roots: readonly Root[];
  /** How many roots and dependents it has. */
  readonly size: number;
}

/**
 * Faults, not symptoms: a greedy set cover of the root causes by the statements of their justifications. The statement
 * that accounts for the most empty classes comes first, then that which accounts for most of the rest, and so on.
 */
export function groupFaults(faults: readonly Fault[]): FaultGroup[] {
  const roots = rootsOf(faults);
  const sizeOf = (some: Iterable<Root>): number =>
    [...some].reduce((sum, { dependents }) => sum + 1 + dependents.length, 0);
  const holders = new Map<number, Set<Root>>();
  const weights = new Map<number, number>();
  const axioms = new Map<number, Axiom>();
  for (const root of roots) {
    for (const [i, index] of (root.justification ?? []).entries()) {
      if (root.axioms) axioms.set(index, root.axioms[i]);
      holders.set(index, (holders.get(index) ?? new Set<Root>()).add(root));
      weights.set(index, (weights.get(index) ?? 0) + sizeOf([root]));
    }
  }
  // Where several statements account for the same classes, that which forbids something says the most about them.
  const telling = (index: number): number => Number(axioms.get(index)?.kind.startsWith('disjoint'));
  const groups: FaultGroup[] = [];
  while (weights.size > 0) {
    let [best, most] = [0, 0];
    for (const [index, weight] of weights) {
      if (weight > most || (weight === most && telling(index) > telling(best))) [best, most] = [index, weight];
    }
    const members = [...(holders.get(best) ?? [])];
    const others = members[0].justification?.filter((index) => index !== best) ?? [];
    const shared = [best, ...others.filter((index) => members.every((root) => holders.get(index)?.has(root)))];
    groups.push({ shared, axiom: axioms.get(best) as Axiom, roots: members, size: sizeOf(members) });
    for (const root of members) {
      for (const index of root.justification ?? []) {
        holders.get(index)?.delete(root);
        if (holders.get(index)?.size) weights.set(index, (weights.get(index) ?? 0) - sizeOf([root]));
        else weights.delete(index);
      }
    }
  }
  return groups;
}

function rootsOf(faults: readonly Fault[]): Root[] {
  const dependents = new Map<string, Empty[]>();
  const roots = faults.filter(({ cause }) => cause === 'root');
  for (const root of roots) dependents.set(keyOfEmpty(root), []);
  for (const { sort, name, roots: sources } of faults) {
    if (sources.length > 0) dependents.get(keyOfEmpty(sources[0]))?.push({ sort, name });
  }
  return roots
    .map((root) => ({ ...root, dependents: dependents.get(keyOfEmpty(root)) ?? [] }))
    .sort((a, b) => b.dependents.length - a.dependents.length);
}

/** A root cause as the ranking of fixes needs it. */
export interface Weight {
  readonly axioms: readonly Axiom[];
  /** It and its dependents. */
  readonly size: number;
}

export const weightsOf = (groups: readonly FaultGroup[]): Weight[] =>
  groups.flatMap(({ roots }) => roots.map(({ axioms = [], dependents }) => ({ axioms, size: 1 + dependents.length })));
