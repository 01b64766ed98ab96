/**
 * Orders a join greedily, so that each atom is matched with as many of its arguments known as may be. The body of a
 * rule and the conjuncts of a query are both ordered here.
 *
 * Invariant: the stages look up or enumerate each atom once, and bind each variable before it is read.
 */
import { type Argument, isVariable } from '../clauses/clause.ts';

/** One level of a join: the atoms that can now be looked up, then the one that binds more variables. */
export interface JoinStage {
  readonly checks: readonly number[];
  /** An atom's index, or -1 at the last stage. */
  readonly binder: number;
  /** Whether each of the binder's arguments is already known. */
  readonly knows: readonly boolean[];
}

/** The variables `given` are bound from the start. Of the atoms that are left, the one of least `cost` binds next. */
export function joinOrder<Atom extends { readonly args: readonly Argument[] }>(
  atoms: readonly Atom[],
  given: readonly Argument[],
  cost: (atom: Atom, isKnown: (arg: Argument) => boolean) => number,
): JoinStage[] {
  const bound = new Set(given);
  const isKnown = (arg: Argument): boolean => !isVariable(arg) || bound.has(arg);
  const stages: JoinStage[] = [];
  let remaining = [...atoms.keys()];
  for (;;) {
    const checks = remaining.filter((i) => atoms[i].args.every(isKnown));
    remaining = remaining.filter((i) => !atoms[i].args.every(isKnown));
    if (remaining.length === 0) return [...stages, { checks, binder: -1, knows: [] }];
    const binder = remaining.reduce((best, i) => (cost(atoms[i], isKnown) < cost(atoms[best], isKnown) ? i : best));
    stages.push({ checks, binder, knows: atoms[binder].args.map(isKnown) });
    remaining = remaining.filter((i) => i !== binder);
    for (const arg of atoms[binder].args) bound.add(arg);
  }
}
