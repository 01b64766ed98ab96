/**
 * The clauses and helper names of a normal form, as it is being made.
 *
 * Invariant: each helper stands for a term, and each clause written here is true when the helpers are read so. The
 * normal form therefore has the models of the clause set that it came from, whose predicates and elements keep their
 * numbers. As in θ, a definition goes only the way that its occurrence needs (Plaisted and Greenbaum, 1986).
 */
import {
  type Constant,
  complementOf,
  concept,
  individual,
  type RoleTerm,
  type SetTerm,
  top,
} from '../../logic/terms.ts';
import {
  type Argument,
  type Clause,
  type ClauseSet,
  type ClauseVariable,
  complement,
  EQUALITY,
  isInverted,
  isVariable,
  type Literal,
  type Meaning,
  type Predicate,
  predicateOf,
  type Role,
  roleOf,
} from '../clause.ts';
import { isUniversal } from './role-box.ts';

/** A clause does not describe a tree, or has a part that no term stands for. */
export class NotTreeShaped extends Error {}

/** A set or its complement: a literal that still lacks its argument. */
export type Signed = Pick<Literal, 'positive' | 'predicate'>;

export type Origin = Pick<Clause, 'statement' | 'alsoFrom' | 'introduces'>;

/** The variables of a definition. */
export const [X, Y, Z] = [~0, ~1, ~2];
const VARIABLES = ['z', 'w', 'y'].map((name): ClauseVariable => ({ name, domain: 'individual' }));

export const at = ({ positive, predicate }: Signed, x: Argument): Literal => ({ positive, predicate, args: [x] });

/** `⟨from, to⟩ ∉ role` */
export const noEdge = (role: Role, from: Argument, to: Argument): Literal => ({
  positive: false,
  predicate: predicateOf(role),
  args: isInverted(role) ? [to, from] : [from, to],
});

/** The role by which an edge leaves `from`. */
export const roleFrom = ({ predicate, args }: Literal, from: Argument): Role => roleOf(predicate, args[0] !== from);

export class Definitions {
  readonly predicates: Predicate[];
  readonly clauses: Clause[] = [];
  private readonly known = new Map<string, Signed>();

  constructor(readonly given: ClauseSet) {
    this.predicates = [...given.predicates];
  }

  /** Writes a clause, body first, and numbers its variables from 0. `counted` are those of `Clause.counted`. */
  write(
    literals: readonly Literal[],
    { statement, alsoFrom, introduces }: Origin,
    variables: readonly ClauseVariable[] = VARIABLES,
    counted: readonly Argument[] = [],
  ): void {
    const occurring = new Set(literals.flatMap(({ args }) => args.filter(isVariable)));
    for (const x of counted) occurring.delete(x);
    const order = [...(introduces ? occurring : [...occurring].sort((a, b) => b - a)), ...counted];
    const position = new Map(order.map((x, i) => [x, ~i]));
    const renumbered = literals.map((each) => ({ ...each, args: each.args.map((arg) => position.get(arg) ?? arg) }));
    this.clauses.push({
      variables: order.map((x) => variables[~x]),
      literals: renumbered.sort((a, b) => Number(a.positive) - Number(b.positive)),
      statement,
      ...(counted.length > 0 && { counted: counted.length }),
      ...(alsoFrom && { alsoFrom }),
      ...(introduces && { introduces }),
    });
  }

  helper(arity: 0 | 1 | 2, meaning: Meaning): number {
    return this.predicates.push({ kind: 'helper', arity, meaning }) - 1;
  }

  /** A literal of the given sign that stands for a set. A negative one keeps a Horn clause Horn. */
  standIn(positive: boolean, set: SetTerm): Signed {
    return { positive, predicate: this.helper(1, { kind: 'set', set: positive ? set : complementOf(set) }) };
  }

  /** A proposition that stands for "one of these literals holds of every x". A negative one keeps a Horn clause Horn. */
  everywhere(literals: readonly Literal[], x: Argument): Literal {
    const positive = literals.some((each) => each.positive);
    const set = this.unionOf(literals, x);
    const element = { kind: 'variable', name: 'x', domain: 'individual' } as const;
    const body = { kind: 'member', element, set: positive ? set : complementOf(set) } as const;
    const formula = { kind: positive ? 'forall' : 'exists', variables: [element], body } as const;
    return { positive, predicate: this.helper(0, { kind: 'formula', formula }), args: [] };
  }

  /** The one literal that goes by this key. */
  once(key: string, create: () => Signed): Signed {
    let found = this.known.get(key);
    if (!found) {
      found = create();
      this.known.set(key, found);
    }
    return found;
  }

  /** The set that no element is in. */
  nothing(origin: Origin): Signed {
    return this.once('⊥', () => {
      const everything = this.standIn(true, top());
      this.write([at(everything, X)], origin);
      return { ...everything, positive: false };
    });
  }

  /** The complement of `{a}`. */
  allBut(element: number, origin: Origin): Signed {
    return this.once(`¬{${element}}`, () => {
      const others = this.standIn(false, complementOf(this.nominal(element)));
      this.write([complement(at(others, element))], origin);
      return others;
    });
  }

  isEdge({ predicate, args }: Literal): boolean {
    return args.length === 2 && this.isStored(predicate);
  }

  isStored(predicate: number): boolean {
    const { kind } = this.predicates[predicate];
    return kind === 'name' || kind === 'helper';
  }

  /** The set of the x of which a literal with no other variable holds. */
  setOf(literal: Literal, x: Argument): SetTerm {
    const set = this.atomOf(literal, x);
    return literal.positive ? set : complementOf(set);
  }

  /** The set of the x of which one of these holds. */
  unionOf(literals: readonly Literal[], x: Argument): SetTerm {
    if (literals.length === 1) return this.setOf(literals[0], x);
    if (literals.every(({ positive }) => !positive)) {
      return complementOf({ kind: 'and', operands: literals.map((each) => this.atomOf(each, x)) });
    }
    return { kind: 'or', operands: literals.map((each) => this.setOf(each, x)) };
  }

  termOf(role: Role): RoleTerm {
    if (isUniversal(role)) return { kind: 'universal', range: 'individual' };
    const predicate = this.predicates[predicateOf(role)];
    let term: RoleTerm;
    if (predicate.kind === 'helper' && predicate.meaning.kind === 'role') term = predicate.meaning.role;
    else if (predicate.kind !== 'name') throw new NotTreeShaped();
    else term = { kind: 'name', range: predicate.sort === 'role' ? 'individual' : 'value', name: predicate.name };
    return isInverted(role) ? { kind: 'inverse', operand: term } : term;
  }

  private atomOf(literal: Literal, x: Argument): SetTerm {
    const predicate = this.predicates[literal.predicate];
    const other = literal.args.find((arg) => arg !== x);
    if (literal.predicate === EQUALITY) return other === undefined ? top() : this.nominal(other);
    if (this.isEdge(literal)) {
      const role = this.termOf(roleFrom(literal, x));
      return other === undefined ? { kind: 'self', role } : { kind: 'some', role, filler: this.nominal(other) };
    }
    if (predicate.kind === 'data') return predicate.range;
    if (predicate.kind === 'named') return concept('named');
    if (predicate.kind === 'helper' && predicate.meaning.kind === 'set') return predicate.meaning.set;
    if (predicate.kind !== 'name') throw new NotTreeShaped();
    return { kind: 'name', domain: predicate.sort === 'datatype' ? 'value' : 'individual', name: predicate.name };
  }

  private nominal(argument: Argument): SetTerm {
    const element = this.given.elements[argument];
    if (!element || element.kind === 'witness') throw new NotTreeShaped();
    const member: Constant =
      'literal' in element ? element.literal : individual(element.kind === 'fresh' ? element.label : element.name);
    return { kind: 'oneOf', domain: member.kind === 'literal' ? 'value' : 'individual', members: [member] };
  }
}
