import { equalitiesOf } from '../../clauses/equalities.ts';
import { type Sigma, substitute } from '../procedures/ground.ts';
import type { Trail } from './branch.ts';
import type { Lit } from './literals.ts';

/** What applying σ does to a fulfilled branch. */
export interface Rewriting {
  readonly sigma: Sigma;
  /** The equalities of the branch, in order. */
  readonly equalities: readonly Lit[];
  /** The literals that it changes into new ones, in order. If the branch closes, only those of the clash. */
  readonly rewritten: readonly { readonly from: Lit; readonly to: Lit }[];
  /** The last literal rewritten, if the branch closes on it: it is denied, or evidently false as `x ≠ x` is. */
  readonly clash?: Lit;
}

/** Lines 21–30 of the procedure Consistency, on the trail's numbers. It leaves the trail as it is. */
export function rewritingOf(trail: Trail): Rewriting {
  const { literals } = trail;
  const lits = trail.lits();
  const equalities = Array.from(lits.filter((lit) => literals.isEquality(lit)));
  const sigma = equalitiesOf(equalities.map((lit) => literals.decode(lit))).images;
  const rewritten = new Map<Lit, Rewriting['rewritten'][number]>();
  for (const from of lits) {
    const literal = literals.decode(from);
    if (!literal.args.some((element) => sigma.has(element))) continue;
    const to = trail.encode(substitute(literal, sigma));
    const denial = rewritten.get(to ^ 1);
    if (denial || trail.has(to ^ 1))
      return { sigma, equalities, rewritten: [...(denial ? [denial] : []), { from, to }], clash: to };
    if (!trail.has(to) && !rewritten.has(to)) rewritten.set(to, { from, to });
  }
  return { sigma, equalities, rewritten: [...rewritten.values()] };
}
