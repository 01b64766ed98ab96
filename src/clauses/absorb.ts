/**
 * Absorption (Horrocks and Tobies, Reasoning with axioms: theory and practice, 2000) for definitions that count.
 *
 * To recognise a member of `∀r.C ⊓ =1 r`, a clause would offer every element with an r-successor the choice of a
 * successor outside C. But with exactly one successor, `∀r.C` is `∃r.C`, which goes into the body of the clause. Only
 * the elements that meet the rest of the definition are then left with a choice.
 */
import { roleKey } from '../logic/identity.ts';
import { conjunctsOf, type RoleTerm, type SetTerm } from '../logic/terms.ts';

const isAtMostOne = (set: SetTerm): set is Extract<SetTerm, { count: number }> =>
  (set.kind === 'exactly' || set.kind === 'atMost') && set.count === 1 && set.filler.kind === 'top';

const needsSuccessor = (set: SetTerm): boolean =>
  set.kind === 'some' || ((set.kind === 'atLeast' || set.kind === 'exactly') && set.count > 0);

/** Operands with the same conjunction, in which a role with exactly one successor has no ∀. */
export function absorbed(operands: readonly SetTerm[]): readonly SetTerm[] {
  const conjuncts = operands.flatMap(conjunctsOf);
  const bounded = new Set(conjuncts.filter(isAtMostOne).map(({ role }) => roleKey(role)));
  if (bounded.size === 0) return operands;
  const rolesOf = (sets: readonly SetTerm[]): Set<string> =>
    new Set(sets.flatMap((set) => ('role' in set ? roleKey(set.role) : [])));
  const filled = rolesOf(conjuncts.filter(needsSuccessor));
  const isSingle = (role: RoleTerm): boolean => bounded.has(roleKey(role)) && filled.has(roleKey(role));
  const existential = conjuncts.map(
    (set): SetTerm => (set.kind === 'only' && isSingle(set.role) ? { ...set, kind: 'some' } : set),
  );
  // Beside an ∃, the lower half of `=1 r` says nothing, and would only add a variable to the clause.
  const witnessed = rolesOf(existential.filter(({ kind }) => kind === 'some'));
  return existential.map((set) =>
    isAtMostOne(set) && witnessed.has(roleKey(set.role)) ? { ...set, kind: 'atMost' } : set,
  );
}
