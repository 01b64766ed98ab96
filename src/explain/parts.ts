/** Takes axioms apart. Whatever these functions return follows from the axiom that they were given. */
import type { Axiom } from '../logic/axioms.ts';
import { bottom, conjunctsOf, domainOf, type SetTerm, top } from '../logic/terms.ts';

const MOST_PAIRED = 12;

/** A set inside an axiom. Making it larger weakens the axiom if it is `positive`, and making it smaller does if not. */
export interface Occurrence {
  readonly set: SetTerm;
  readonly positive: boolean;
  readonly parent?: SetTerm;
}

type Change = (occurrence: Occurrence) => SetTerm | undefined;

/** The axiom with some sets replaced, from the outside in. A ⊤ among conjuncts or a ⊥ among disjuncts is dropped. */
export function rewrite(axiom: Axiom, change: Change): Axiom {
  const at = (set: SetTerm, positive: boolean): SetTerm => rewriteSet({ set, positive }, change);
  switch (axiom.kind) {
    case 'inclusion':
      return { ...axiom, sub: at(axiom.sub, false), sup: at(axiom.sup, true) };
    case 'domain':
    case 'range':
      return { ...axiom, set: at(axiom.set, true) };
    case 'disjointness':
      return { ...axiom, sets: axiom.sets.map((set) => at(set, false)).filter(({ kind }) => kind !== 'bottom') };
    case 'formula': {
      const { formula } = axiom;
      return formula.kind === 'member' ? { ...axiom, formula: { ...formula, set: at(formula.set, true) } } : axiom;
    }
    default:
      return axiom;
  }
}

function rewriteSet(occurrence: Occurrence, change: Change): SetTerm {
  const { set, positive } = occurrence;
  const changed = change(occurrence);
  if (changed) return changed;
  const inner = (part: SetTerm, sign: boolean): SetTerm =>
    rewriteSet({ set: part, positive: sign, parent: set }, change);
  if (set.kind === 'not') return { ...set, operand: inner(set.operand, !positive) };
  if ('filler' in set && set.kind !== 'exactly')
    return { ...set, filler: inner(set.filler, set.kind === 'atMost' ? !positive : positive) };
  if (set.kind !== 'and' && set.kind !== 'or') return set;
  const unit = set.kind === 'and' ? 'top' : 'bottom';
  const operands = set.operands.map((operand) => inner(operand, positive)).filter(({ kind }) => kind !== unit);
  return operands.length > 1 ? { ...set, operands } : (operands[0] ?? { kind: unit, domain: domainOf(set) });
}

export function occurrencesIn(axiom: Axiom): Occurrence[] {
  const found: Occurrence[] = [];
  rewrite(axiom, (occurrence) => void found.push(occurrence));
  return found;
}

/** The conjuncts, the alternatives in a condition and the members of a disjointness: what can go and leave the rest. */
export function detachable(axiom: Axiom): SetTerm[] {
  const isDetachable = ({ positive, parent }: Occurrence): boolean =>
    parent ? parent.kind === (positive ? 'and' : 'or') : axiom.kind === 'disjointness' && axiom.sets.length > 2;
  return occurrencesIn(axiom)
    .filter(isDetachable)
    .map(({ set }) => set);
}

/** The axiom with these of its own set objects made trivial. */
export const withoutParts = (axiom: Axiom, parts: ReadonlySet<SetTerm>): Axiom =>
  rewrite(axiom, ({ set, positive }) => (parts.has(set) ? (positive ? top : bottom)(domainOf(set)) : undefined));

/** The inclusions that an equivalence or a disjoint union is made of; none for any other axiom. */
export function directionsOf(axiom: Axiom): Axiom[] {
  const both = (a: SetTerm, b: SetTerm): Axiom[] => [
    { kind: 'inclusion', sub: a, sup: b },
    { kind: 'inclusion', sub: b, sup: a },
  ];
  if (axiom.kind === 'disjointUnion')
    return [...both(axiom.union, { kind: 'or', operands: axiom.parts }), { kind: 'disjointness', sets: axiom.parts }];
  if (axiom.kind !== 'equivalence' || axiom.sets.length !== 2) return [];
  const [first, second] = axiom.sets;
  return second.kind === 'name' && first.kind !== 'name' ? both(second, first) : both(first, second);
}

/** The smallest separate things that an axiom says: each direction, each conjunct on the right, each disjoint pair. */
export function atomsOf(axiom: Axiom): Axiom[] {
  const directions = directionsOf(axiom);
  if (directions.length > 0) return directions.flatMap(atomsOf);
  if (axiom.kind === 'inclusion') return conjunctsOf(axiom.sup).map((sup) => ({ ...axiom, sup }));
  if (axiom.kind !== 'disjointness' || axiom.sets.length > MOST_PAIRED) return [axiom];
  return axiom.sets.flatMap((first, i) =>
    axiom.sets.slice(i + 1).map((second) => ({ ...axiom, sets: [first, second] })),
  );
}
