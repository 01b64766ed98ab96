/**
 * Number restrictions, of which ∃ and ∀ are cases. An upper bound is a universal clause; a lower bound is a demand.
 *
 * Invariant: the body of a demand, and what a clause counts, are single literals that the branch can be searched for.
 */
import { type Constant, type RoleTerm, rangeOf, type SetTerm } from '../logic/terms.ts';
import { type Argument, EQUALITY, isVariable, type Literal } from './clause.ts';
import { type Cnf, conjoin, equality, FALSE, isFalse, soleLiteral, TRUE, unit } from './cnf.ts';
import type { Subterm, Translation } from './translation.ts';
import { TUNING } from './tuning.ts';

/** The translation, with the way back into `unfold.ts` for a restriction's role and filler. */
export interface Unfolding {
  readonly t: Translation;
  readonly set: (set: SetTerm, positive: boolean, x: Argument) => Subterm;
  readonly role: (role: RoleTerm, positive: boolean, x: Argument, y: Argument) => Subterm;
}

/** `x ∈ ≤n role.filler`: among any n + 1 successors in the filler, two are equal. With n = 0 this is `∀role.¬filler`. */
export function atMost(u: Unfolding, n: number, role: RoleTerm, filler: SetTerm, x: Argument): Cnf {
  const { t } = u;
  if (n < 0) return FALSE;
  if (n === 0 && filler.kind === 'oneOf' && filler.members.length === 1) {
    return u.role(role, false, x, t.vocabulary.constant(filler.members[0])).clauses();
  }
  const ys = Array.from({ length: n + 1 }, () => t.variable(rangeOf(role)));
  const noSuccessor = (y: Argument): Subterm[] => [u.role(role, false, x, y), u.set(filler, false, y)];
  if (n === 0) return t.combine(false, noSuccessor(ys[0]));
  if (n === 1) return t.combine(false, [...ys.flatMap(noSuccessor), equality(true, ys[0], ys[1])]);

  // Counting needs successors that stand on the branch as positive literals; a helper role collects any other kind.
  let template = t.combine(false, noSuccessor(ys[0]));
  if (template.length === 0) return TRUE;
  const isPlain = (literal: Literal): boolean =>
    !literal.positive && literal.predicate !== EQUALITY && literal.args.every((arg) => arg === x || arg === ys[0]);
  if (template.length > 1 || template[0].counted || !template[0].literals.every(isPlain)) {
    template = t.name(u.role({ kind: 'restricted', operand: role, to: filler }, false, x, ys[0]), false);
  }
  const literals = ys.flatMap((y) =>
    template[0].literals
      .filter((literal) => y === ys[0] || literal.args.includes(ys[0]))
      .map((literal) => ({ ...literal, args: literal.args.map((arg) => (arg === ys[0] ? y : arg)) })),
  );
  return [{ literals, counted: ys }];
}

/** `x ∈ ≥n role.filler`. Unless the filler lists its members, this takes the δ rule, and lies outside DL⁴ˣ_D. */
export function atLeast(u: Unfolding, n: number, role: RoleTerm, filler: SetTerm, x: Argument): Cnf {
  const { t } = u;
  if (n === 0) return TRUE;
  const members = n === 1 ? listedMembers(filler, true) : undefined;
  if (members) {
    if (filler.kind === 'oneOf') {
      return t.combine(
        false,
        members.map((member) => u.role(role, true, x, t.vocabulary.constant(member))),
      );
    }
    const qualified: RoleTerm = { kind: 'restricted', operand: role, to: filler };
    return t.combine(
      false,
      members.map((member) => u.role(qualified, true, x, t.vocabulary.constant(member))),
    );
  }
  if (t.skolemise && !isVariable(x) && n <= TUNING.freshElements) {
    const ys = Array.from({ length: n }, () => t.vocabulary.fresh(rangeOf(role)));
    return conjoin(
      ys.flatMap((y, i) => [
        u.role(role, true, x, y).clauses(),
        u.set(filler, true, y).clauses(),
        ...ys.slice(0, i).map((earlier) => equality(false, earlier, y)),
      ]),
    );
  }
  return demand(u, n, role, filler, x);
}

function demand(u: Unfolding, count: number, role: RoleTerm, filler: SetTerm, x: Argument): Cnf {
  const { t } = u;
  const domain = rangeOf(role);
  const [parent, witness] = [t.variable('individual'), t.variable(domain)];
  const edge = asLiteral(t, u.role(role, true, parent, witness), true);
  const label = asLiteral(t, u.set(filler, true, witness), false);
  if (isFalse(edge) || isFalse(label)) return FALSE;
  const body = [...edge, ...label].map(({ literals: [literal] }) => ({
    ...literal,
    args: literal.args.map((arg) => (arg === parent ? ~0 : ~1)),
  }));
  const set: SetTerm = count === 1 ? { kind: 'some', role, filler } : { kind: 'atLeast', count, role, filler };
  t.demands = true;
  return unit(true, t.helper({ kind: 'set', set }, 1, { count, domain, body }), [x]);
}

/** The subterm as true, false or one literal on exactly its arguments, naming it if need be. */
function asLiteral(t: Translation, subterm: Subterm, mustBePositive: boolean): Cnf {
  // To unfold it again would take exponential time where restrictions are nested.
  if (t.signOfName(subterm)) return t.name(subterm, true);
  const cnf = subterm.clauses();
  if (cnf.length === 0 || isFalse(cnf)) return cnf;
  const literal = soleLiteral(cnf);
  const args = subterm.args();
  const fits =
    literal &&
    literal.predicate !== EQUALITY &&
    (literal.positive || !mustBePositive) &&
    literal.args.length === args.length &&
    args.every((arg) => literal.args.includes(arg));
  return fits ? cnf : t.name(subterm, true);
}

/** Constants among which all members of the set (of its complement, if not `positive`) lie, if it lists them. */
function listedMembers(set: SetTerm, positive: boolean): readonly Constant[] | undefined {
  switch (set.kind) {
    case 'oneOf':
      return positive ? set.members : undefined;
    case 'not':
      return listedMembers(set.operand, !positive);
    case 'and':
    case 'or': {
      const lists = set.operands.map((operand) => listedMembers(operand, positive));
      if ((set.kind === 'and') === positive) return lists.find((list) => list);
      return lists.every((list) => list) ? lists.flatMap((list) => list ?? []) : undefined;
    }
    default:
      return undefined;
  }
}
