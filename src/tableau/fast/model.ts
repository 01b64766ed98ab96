/**
 * Reads the model off a complete branch.
 *
 * Invariant: it holds the source's names only. The checker evaluates the axioms on it, and needs no helper to do so.
 */
import { NAMED } from '../../clauses/clause.ts';
import { isNamed } from '../../clauses/evident.ts';
import type { Model, ModelElement } from '../../logic/model.ts';
import type { DataLiteral, Name } from '../../logic/terms.ts';
import { NONE } from '../triples.ts';
import type { State } from './state.ts';

/** The model of a complete branch: its domain is the representatives, and each set holds what the branch says. */
export function modelOf({ branch, values, witnesses, multiplicities }: State): Model {
  const { atoms, universe, extensions, clauseSet, forest } = branch;
  const { blockers, leftOut } = witnesses.blocks;
  const { copies } = multiplicities;
  const isCopied = ([y, count]: [number, number]): boolean =>
    count > 1 && !universe.isUnknownValue(y) && !leftOut.has(y);
  const repeats = blockers.size > 0 || [...copies].some(isCopied);
  const place = new Int32Array(universe.elements.length).fill(NONE);
  const elements: (ModelElement & { readonly names: Name[]; opaque?: DataLiteral[] })[] = [];
  for (const [element, meaning] of universe.elements.entries()) {
    if (!universe.isActive(element) || leftOut.has(element)) continue;
    place[element] = elements.length;
    const given = element < clauseSet.elements.length && isNamed(clauseSet.elements[element]);
    const named = given || atoms.value(atoms.find(NAMED, element, NONE)) > 0;
    const value = values.chosen.get(element) ?? ('literal' in meaning ? meaning.literal : undefined);
    elements.push({ domain: universe.domainOf(element), names: [], value, named, element });
    for (const further of values.more.get(element) ?? [])
      elements.push({ ...elements[place[element]], value: further });
    if (repeats && !forest?.isRoot(element)) {
      const parent = place[universe.parent[element]];
      elements[place[element]] = {
        ...elements[place[element]],
        parent,
        ...(copies.has(element) && { copies: copies.get(element) }),
      };
    }
  }
  for (const [x, blocker] of blockers) elements[place[x]] = { ...elements[place[x]], blocker: place[blocker] };
  /** A value that stands for several is followed by the others. */
  const listings = (x: number): number => 1 + (values.more.get(x)?.length ?? 0);
  const isListed = (x: number, other: number): boolean => !blockers.has(x) || other === universe.parent[x];
  for (const [element, meaning] of clauseSet.elements.entries()) {
    const denoted = elements[place[universe.representative(element)]];
    if (meaning.kind === 'individual') denoted.names.push(meaning.name);
    else if (meaning.kind === 'opaque') denoted.opaque = [...(denoted.opaque ?? []), meaning.literal];
  }

  const tuples = clauseSet.predicates.map(({ kind }): number[] | undefined => (kind === 'name' ? [] : undefined));
  const proposition = new Set<Name>();
  for (let i = 0; i < extensions.atomsIndexed.size; i++) {
    const atom = extensions.atomsIndexed.items[i];
    const extension = tuples[atoms.predicate(atom)];
    if (!extension) continue;
    const [first, second] = [atoms.first(atom), atoms.second(atom)];
    if (first === NONE || place[first] === NONE) continue;
    if (second === NONE) for (let k = 0; k < listings(first); k++) extension.push(place[first] + k);
    else if (place[second] !== NONE && copies.get(second) !== 0 && isListed(first, second) && isListed(second, first)) {
      for (let k = 0; k < listings(second); k++) extension.push(place[first], place[second] + k);
    }
  }
  const sorts = { concept: new Map(), datatype: new Map(), role: new Map(), datarole: new Map() };
  for (const [index, predicate] of clauseSet.predicates.entries()) {
    if (predicate.kind !== 'name') continue;
    if (predicate.sort === 'proposition') {
      if (atoms.value(atoms.find(index, NONE, NONE)) > 0) proposition.add(predicate.name);
    } else if (tuples[index]?.length) sorts[predicate.sort].set(predicate.name, tuples[index]);
  }
  const closure = clauseSet.closure?.map((statement) => clauseSet.source.statements[statement].axiom);
  return { elements, ...sorts, proposition, ...(closure && { closure }) };
}
