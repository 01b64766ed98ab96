import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { conjunctsOf, type Name, type SetTerm } from '../logic/terms.ts';

export type Links = ReadonlyMap<Name, ReadonlySet<Name>>;

export const conceptsAmong = (sets: readonly SetTerm[]): Name[] =>
  sets.flatMap((set) => (set.kind === 'name' && set.domain === 'individual' ? [set.name] : []));

/** For each concept name, the names that one axiom puts it under in so many words. */
export function statedSubsumers(kb: KnowledgeBase): Links {
  const links = new Map<Name, Set<Name>>();
  for (const { axiom } of kb.statements) {
    const [subs, sups] = sidesOf(axiom);
    const above = conceptsAmong(sups.flatMap(conjunctsOf));
    for (const sub of conceptsAmong(subs)) for (const sup of above) if (sub !== sup) link(links, sub, sup);
  }
  return links;
}

/** For each individual, the concept names that it is asserted to belong to. */
export function statedTypes(kb: KnowledgeBase): Links {
  const links = new Map<Name, Set<Name>>();
  for (const { axiom } of kb.statements) {
    if (axiom.kind !== 'formula' || axiom.formula.kind !== 'member') continue;
    const { element, set } = axiom.formula;
    if (element.kind !== 'individual') continue;
    for (const name of conceptsAmong(conjunctsOf(set))) link(links, element.name, name);
  }
  return links;
}

/** Everything that a chain of links leads to from `start`, but for `start` itself. */
export function reachable(links: Links, start: Name): Name[] {
  const reached = new Set([start]);
  for (const name of reached) for (const next of links.get(name) ?? []) reached.add(next);
  reached.delete(start);
  return [...reached];
}

function sidesOf(axiom: Axiom): [subs: readonly SetTerm[], sups: readonly SetTerm[]] {
  if (axiom.kind === 'inclusion') return [[axiom.sub], [axiom.sup]];
  if (axiom.kind === 'equivalence') return [axiom.sets, axiom.sets];
  return axiom.kind === 'disjointUnion' ? [axiom.parts, [axiom.union]] : [[], []];
}

export function link(links: Map<Name, Set<Name>>, from: Name, to: Name): void {
  links.set(from, (links.get(from) ?? new Set<Name>()).add(to));
}
