/**
 * Gentler fixes than a removal (Troquard, Confalonieri, Galliani, Peñaloza, Porello and Kutz, "Repairing ontologies via
 * axiom weakening"). Each follows from the ontology as it is, so it can bring in no new fault.
 */
import type { Axiom } from '../../logic/axioms.ts';
import { concept, type Name, rangeOf, type SetTerm, top } from '../../logic/terms.ts';
import { detachable, directionsOf, type Occurrence, occurrencesIn, rewrite, withoutParts } from '../parts.ts';
import { type Links, reachable } from '../stated.ts';

/** Ever weaker axioms to put in the place of one. The first that ends the fault is the one to offer. */
export interface WeakeningChain {
  /** What is done: "Drop one part". */
  readonly how: string;
  /** It keeps the rest of the axiom word for word, and so is a likelier fix than a removal. */
  readonly keepsRest: boolean;
  readonly steps: readonly (readonly Axiom[])[];
}

const LONGEST_CHAIN = 6;

/** `involved` are the names that the rest of the fault speaks of, and `subject` the class that is empty. */
export function chainsFor(
  original: Axiom,
  parents: Links,
  involved: ReadonlySet<Name>,
  subject?: SetTerm,
): WeakeningChain[] {
  const axiom: Axiom = JSON.parse(JSON.stringify(original));
  const directions = directionsOf(axiom);
  if (directions.length === 0) return chainsIn(axiom, parents, involved, subject);
  if (axiom.kind === 'disjointUnion') {
    const cover: Axiom = { kind: 'equivalence', sets: [axiom.union, { kind: 'or', operands: axiom.parts }] };
    return [
      { how: 'Let the parts overlap', keepsRest: true, steps: [[cover]] },
      { how: 'Let there be other parts', keepsRest: true, steps: [directions.slice(1)] },
    ];
  }
  const [necessary, sufficient] = directions;
  return [
    { how: 'Keep it as a necessary condition', keepsRest: true, steps: [[necessary]] },
    ...chainsIn(necessary, parents, involved, subject).map((chain) => ({
      ...chain,
      keepsRest: false,
      steps: chain.steps.map((step) => [...step, sufficient]),
    })),
    { how: 'Keep it as a sufficient condition', keepsRest: false, steps: [[sufficient]] },
  ];
}

function chainsIn(axiom: Axiom, parents: Links, involved: ReadonlySet<Name>, subject?: SetTerm): WeakeningChain[] {
  const how = axiom.kind === 'disjointness' ? 'Drop one member' : 'Drop one part';
  const drops = detachable(axiom)
    .filter((part) => axiom.kind !== 'disjointness' || part.kind !== 'name' || involved.has(part.name))
    .map((part): WeakeningChain => ({ how, keepsRest: true, steps: [[withoutParts(axiom, new Set([part]))]] }));
  const widenings = occurrencesIn(axiom).flatMap((occurrence): WeakeningChain[] => {
    const [what, sets] = widened(occurrence, axiom, parents, subject);
    const steps = sets
      .slice(0, LONGEST_CHAIN)
      .map((wider) => [rewrite(axiom, ({ set }) => (set === occurrence.set ? wider : undefined))]);
    return steps.length > 0 ? [{ how: what, keepsRest: false, steps }] : [];
  });
  if (axiom.kind === 'characteristic' && axiom.characteristic === 'Fun') {
    const limits = [2, 3].map((count): Axiom[] => [
      {
        kind: 'inclusion',
        sub: top(),
        sup: { kind: 'atMost', count, role: axiom.role, filler: top(rangeOf(axiom.role)) },
      },
    ]);
    widenings.push({ how: 'Loosen the number', keepsRest: false, steps: limits });
  }
  return [...drops, ...widenings];
}

function widened(
  { set, positive, parent }: Occurrence,
  axiom: Axiom,
  parents: Links,
  subject?: SetTerm,
): [string, SetTerm[]] {
  if (!positive) return ['', []];
  if ('count' in set) {
    const nearby = Array.from({ length: LONGEST_CHAIN }, (_, i) => i + 1);
    const fewer = nearby
      .filter((by) => by < set.count)
      .map((by): SetTerm => ({ ...set, kind: 'atLeast', count: set.count - by }));
    const more = nearby.map((by): SetTerm => ({ ...set, kind: 'atMost', count: set.count + by }));
    const halves: SetTerm[] = [
      { ...set, kind: 'atLeast' },
      { ...set, kind: 'atMost' },
    ];
    return [
      'Loosen the number',
      set.kind === 'exactly' ? halves.slice(set.count === 0 ? 1 : 0) : set.kind === 'atLeast' ? fewer : more,
    ];
  }
  const isEnd = !parent && (axiom.kind === 'domain' || axiom.kind === 'range');
  const how = `Widen the ${isEnd ? axiom.kind : parent && 'filler' in parent ? 'filler' : 'superclass'}`;
  if (set.kind === 'datatype') {
    const { facets } = set;
    return [
      how,
      facets.length === 0
        ? []
        : [...facets.map((_, i) => facets.toSpliced(i, 1)), []].map((kept) => ({ ...set, facets: kept })),
    ];
  }
  if (set.kind !== 'name' || set.domain === 'value') return [how, []];
  const above = reachable(parents, set.name)
    .map(concept)
    .slice(0, LONGEST_CHAIN - 1);
  const admits = subject && (isEnd || parent?.kind === 'only');
  return [how, admits ? [...above, { kind: 'or', operands: [set, subject] }] : above];
}
