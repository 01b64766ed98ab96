/**
 * The edges of one context during its review, and the ways of making do with fewer.
 *
 * Invariant: the edges together meet each existential of the context.
 */
import { NONE } from '../tableau/triples.ts';
import { type Atom, BOTTOM } from './atoms.ts';
import type { Cases } from './cases.ts';
import { type Context, type Contexts, Is, type Port } from './contexts.ts';
import type { EdgeType } from './roles.ts';
import { TUNING } from './tuning.ts';

/** What meets some of a context's existentials in the model: `copies` distinct successors, all alike. */
export interface Edge {
  type: EdgeType;
  readonly fillers: Atom[];
  copies: number;
  target: Context;
  /** The port of its type and fillers alone. `NONE` once either has grown. */
  plain: Port;
}

export function countedBy(contexts: Contexts, bound: Atom, edges: readonly Edge[]): Edge[] {
  const { atoms } = contexts.rules.lexicon;
  const role = atoms.first(bound);
  const filler = atoms.second(bound);
  return edges.filter(({ type, target }) => type.implied.has(role) && contexts.holds(target, filler));
}

export function merge(contexts: Contexts, edges: Edge[], kept: Edge, other: Edge): void {
  kept.plain = NONE;
  kept.type = contexts.rules.lexicon.roles.union(kept.type, other.type);
  for (const filler of other.fillers) kept.fillers.push(filler);
  edges.splice(edges.indexOf(other), 1);
}

/** Where a bound is a little too low, merges the two successors that add least to each other. Returns whether it did. */
export function mergeByChoice(contexts: Contexts, cases: Cases, edges: Edge[], bounds: readonly Atom[]): boolean {
  const { atoms } = contexts.rules.lexicon;
  for (const bound of bounds) {
    if (edges.length <= atoms.bound(bound)) continue;
    const counted = countedBy(contexts, bound, edges);
    const excess = counted.length - atoms.bound(bound);
    const isFixed = ({ type, copies, target }: Edge): boolean =>
      copies > 1 || type.toValue || contexts.is(target, Is.named);
    if (excess <= 0 || excess > TUNING.mostMergesByChoice || counted.length > TUNING.mostEdgesPaired) continue;
    if (counted.some(isFixed)) continue;
    let best: { kept: Edge; other: Edge; cost: number } | undefined;
    for (const kept of counted) {
      for (const other of counted) {
        if (other === kept || other.fillers.length > 1) continue;
        const brings = cases.follow(kept.target, other.fillers[0]);
        if (!brings.has(BOTTOM) && brings.size < (best?.cost ?? Infinity)) best = { kept, other, cost: brings.size };
      }
    }
    if (!best) continue;
    merge(contexts, edges, best.kept, best.other);
    return true;
  }
  return false;
}

/** Does without the copies whose existentials other edges meet, as in `=2 r.A ⊓ ∃r.B` where B ⊑ A. */
export function thin(contexts: Contexts, edges: readonly Edge[], existentials: readonly Atom[]): void {
  const { atoms } = contexts.rules.lexicon;
  // Two edges to one named element are not two successors.
  const named = edges.map(({ target }) => target).filter((target) => contexts.is(target, Is.named));
  if (new Set(named).size < named.length) return;
  const demands = existentials.map((atom) => ({
    count: atoms.bound(atom),
    metBy: edges.filter(
      ({ type, target }) => type.implied.has(atoms.first(atom)) && contexts.holds(target, atoms.second(atom)),
    ),
  }));
  const met = (edge: Edge): typeof demands => demands.filter(({ metBy }) => metBy.includes(edge));
  const surplus = ({ count, metBy }: (typeof demands)[number]): number =>
    metBy.reduce((sum, { copies }) => sum + copies, -count);
  // Two edges to values may end in the same one, and an edge to a named element stays in any case.
  const spare = edges.filter(({ type, target }) => !type.toValue && !contexts.is(target, Is.named));
  for (const edge of spare.sort((a, b) => met(a).length - met(b).length)) {
    edge.copies -= Math.max(0, Math.min(edge.copies, ...met(edge).map(surplus)));
  }
}
