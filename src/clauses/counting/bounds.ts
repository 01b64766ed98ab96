/**
 * The clauses that limit how many neighbours an element has.
 *
 * Invariant: to give an element a twin, in the same sets and with the same edges, can falsify only a clause that equates
 * two variables. Each such clause is read as an `UpperBound`, or else makes the domain of those variables `uncopyable`.
 */
import type { Domain } from '../../logic/terms.ts';
import {
  type Argument,
  type Clause,
  type ClauseSet,
  distinct,
  domainOfElement,
  EQUALITY,
  isVariable,
  type Limit,
  type Literal,
  NAMED,
} from '../clause.ts';
import { equatesVariables, split } from '../normal/components.ts';
import { X, Y } from '../normal/definitions.ts';

/** Unless a literal of `unless` holds of X, at most `most` elements Y falsify all of `template`. */
export interface UpperBound {
  readonly most: number;
  readonly template: readonly Literal[];
  readonly unless: readonly Literal[];
  /** Absent if the clause has other ways to hold. It is then stricter than the clause, and no lemma may rest on it. */
  readonly limit?: Limit;
}

export interface UpperBounds {
  readonly bounds: Readonly<Record<Domain, readonly UpperBound[]>>;
  readonly uncopyable: ReadonlySet<Domain>;
}

export function upperBoundsOf(clauseSet: ClauseSet): UpperBounds {
  const bounds: Record<Domain, UpperBound[]> = { individual: [], value: [] };
  const uncopyable = new Set<Domain>();
  for (const clause of clauseSet.clauses) {
    for (const equated of equatedIn(clause)) {
      const { domain } = clause.variables[~equated[0]];
      const bound = boundOf(clause, equated, clauseSet);
      if (bound) bounds[domain].push(bound);
      else uncopyable.add(domain);
    }
  }
  return { bounds, uncopyable };
}

/** The groups of variables of which a clause says that two are equal, but for those that bind named elements only. */
function equatedIn({ variables, literals, counted = 0 }: Clause): (readonly Argument[])[] {
  if (variables.length < 2) return [];
  const groups = split(literals.filter(equatesVariables), []).components.map((each) => each.variables);
  if (counted > 0) groups.push(Array.from({ length: counted }, (_, i) => ~(variables.length - counted + i)));
  const named = new Set(literals.flatMap(({ predicate, args }) => (predicate === NAMED ? args : [])));
  return groups.filter((group) => !group.every((y) => named.has(y)));
}

function boundOf(clause: Clause, equated: readonly Argument[], clauseSet: ClauseSet): UpperBound | undefined {
  const { predicates, elements } = clauseSet;
  const ys = new Set(equated);
  // Written out, three or more variables need not be interchangeable.
  if (ys.size > 2 && !(clause.counted && ys.has(~(clause.variables.length - 1)))) return undefined;
  const isCounted = ({ args }: Literal): boolean => args.some((arg) => ys.has(arg));
  const about = clause.literals.filter(
    (each) => isCounted(each) && !(equatesVariables(each) && each.args.every((arg) => ys.has(arg))),
  );
  const isEdge = ({ positive, predicate, args }: Literal): boolean =>
    !positive && args.length === 2 && ['name', 'helper'].includes(predicates[predicate].kind);
  const isIndividual = (arg: Argument): boolean =>
    (isVariable(arg) ? clause.variables[~arg].domain : domainOfElement(elements[arg])) === 'individual';
  const ends = about.filter(isEdge).flatMap(({ args }) => args.filter((arg) => !ys.has(arg) && isIndividual(arg)));
  if (ends.length === 0) return undefined;
  const centre = ends.find(isVariable) ?? ends[0];
  const isLocal = ({ predicate, args }: Literal): boolean =>
    predicates[predicate].kind !== 'builtIn' &&
    new Set(args.filter((arg) => arg !== centre && isVariable(arg))).size <= Number(args.some((arg) => ys.has(arg)));
  if (!about.every(isLocal)) return undefined;

  const standard = (literal: Literal): Literal => ({
    ...literal,
    args: literal.args.map((arg) => (ys.has(arg) ? Y : arg === centre ? X : arg)),
  });
  const others = clause.literals.filter((each) => !isCounted(each));
  const elsewhere: Literal[] = isVariable(centre) ? [] : [{ positive: false, predicate: EQUALITY, args: [X, centre] }];
  return {
    most: ys.size - 1,
    template: distinct(about.map(standard)),
    unless: [...elsewhere, ...others.filter(isLocal).map(standard)],
    limit: others.every(isLocal) ? { kind: 'clause', clause, centre, equated } : undefined,
  };
}
