/**
 * Long lists of different individuals or disjoint concepts, in linear size.
 *
 * Invariant: the clauses can be satisfied by extending exactly the models of the axiom.
 */
import type { Axiom } from '../logic/axioms.ts';
import { XSD } from '../logic/data/index.ts';
import { domainOf } from '../logic/terms.ts';
import { EQUALITY } from './clause.ts';
import { clausify } from './clausify.ts';
import { type Cnf, conjoin, distribute, unit } from './cnf.ts';
import { readingOf } from './reading.ts';
import type { Translation } from './translation.ts';
import { TUNING } from './tuning.ts';
import { unfoldSet } from './unfold.ts';

/**
 * The clauses of a long list of different individuals or disjoint concepts, or undefined for any other axiom. A
 * functional helper role gives each member its position in the list, which takes n + 1 clauses and not n²/2.
 */
export function longListClauses(t: Translation, axiom: Axiom): Cnf | undefined {
  if (axiom.kind === 'disjointUnion') {
    const disjoint = longListClauses(t, { kind: 'disjointness', sets: axiom.parts });
    if (!disjoint) return undefined;
    const union: Axiom = { kind: 'equivalence', sets: [axiom.union, { kind: 'or', operands: axiom.parts }] };
    return conjoin([clausify(t, readingOf(union), true), disjoint]);
  }
  if (axiom.kind !== 'different' && axiom.kind !== 'disjointness') return undefined;
  if (('sets' in axiom ? axiom.sets : axiom.individuals).length <= TUNING.pairwise) return undefined;

  const { vocabulary } = t;
  const position = vocabulary.predicates.push({ kind: 'helper', arity: 2, meaning: { kind: 'position' } }) - 1;
  const at = (x: number, i: number): Cnf => {
    const number = vocabulary.value({ kind: 'literal', lexical: String(i + 1), datatype: `${XSD}integer` }, false);
    return unit(true, position, [x, number]);
  };
  const x = t.variable('sets' in axiom ? domainOf(axiom.sets[0]) : 'individual');
  const [u, v] = [t.variable('value'), t.variable('value')];
  const members =
    'individuals' in axiom
      ? axiom.individuals.map((name, i) => at(vocabulary.individual(name), i))
      : axiom.sets.map((set, i) => distribute([unfoldSet(t, set, false, x), at(x, i)]));
  const functional = [unit(false, position, [x, u]), unit(false, position, [x, v]), unit(true, EQUALITY, [u, v])];
  return conjoin([...members, distribute(functional)]);
}
