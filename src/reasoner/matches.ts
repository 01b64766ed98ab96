/**
 * The matches of a query. They are ordered as the body of a rule is, but enumerated here, as a variable may stand for
 * a predicate and the caller must be able to pause.
 *
 * Invariant: each binding whose conjuncts the matcher accepts is given exactly once.
 */
import { type Argument, EQUALITY, isVariable, type Literal } from '../clauses/clause.ts';
import type { TranslatedQuery } from '../clauses/query.ts';
import type { Solver } from '../tableau/fast/solver.ts';
import { joinOrder } from '../tableau/join-order.ts';

/** Says which ground conjuncts to go on with, and may narrow down the arguments worth trying. */
export interface Matcher {
  accepts(conjunct: Literal): boolean;
  /** The elements to try at `position`, given the other argument if it is known. Undefined means all. */
  suggests?(predicate: number, position: number, other?: number): Iterable<number> | undefined;
}

export const groundConjunct = ({ positive, predicate, args }: Literal, binding: readonly number[]): Literal => ({
  positive,
  predicate: isVariable(predicate) ? binding[~predicate] : predicate,
  args: args.map((arg) => (isVariable(arg) ? binding[~arg] : arg)),
});

/** Every binding whose conjuncts the matcher accepts, with an undefined now and then so that the caller can pause. */
export function* bindingsOf({ conjuncts, ranges }: TranslatedQuery, matcher: Matcher): Generator<number[] | undefined> {
  const binding = ranges.map(() => -1);
  const inRange = ranges.map((range) => new Set(range));
  const isOpen = (arg: Argument): boolean => isVariable(arg) && binding[~arg] < 0;
  const atoms = conjuncts.map((conjunct) => ({ conjunct, args: [conjunct.predicate, ...conjunct.args] }));
  const order = joinOrder(atoms, [], cost).flatMap(({ checks, binder }) => (binder < 0 ? checks : [...checks, binder]));
  let tried = 0;

  function* extend(depth: number): Generator<number[] | undefined> {
    if (depth === order.length) {
      yield [...binding];
      return;
    }
    const { conjunct, args: places } = atoms[order[depth]];
    const variable = places.find(isOpen);
    if (variable === undefined) {
      if (matcher.accepts(groundConjunct(conjunct, binding))) yield* extend(depth + 1);
      return;
    }
    const position = conjunct.args.indexOf(variable);
    const { predicate, args } = groundConjunct(conjunct, binding);
    const other = args[1 - position] >= 0 ? args[1 - position] : undefined;
    const suggested =
      conjunct.positive && variable !== conjunct.predicate ? matcher.suggests?.(predicate, position, other) : undefined;
    for (const choice of suggested ?? ranges[~variable]) {
      if (++tried % 4096 === 0) yield undefined;
      if (!inRange[~variable].has(choice)) continue;
      binding[~variable] = choice;
      yield* extend(depth);
    }
    binding[~variable] = -1;
  }
  yield* extend(0);
}

/** Conjuncts that follow an edge come first; negative ones and equalities wait for their variables. */
function cost(
  { conjunct: { positive, predicate, args } }: { readonly conjunct: Literal },
  isKnown: (arg: Argument) => boolean,
): number {
  const open = args.filter((arg) => !isKnown(arg)).length;
  if (open === 0) return 0;
  return (positive && predicate !== EQUALITY ? 1 : 10) + (open < args.length ? 0 : open);
}

/** Matches in the model that a solver stands on. */
export function modelMatcher(solver: Solver): Matcher {
  const { clauseSet } = solver;
  const aliases = new Map<number, number[]>();
  for (const element of clauseSet.elements.keys()) {
    if (solver.representative(element) !== element) append(aliases, solver.representative(element), element);
  }
  const withAliases = (elements: Iterable<number>): Iterable<number> =>
    aliases.size === 0 ? elements : [...elements].flatMap((element) => [element, ...(aliases.get(element) ?? [])]);

  /** For a predicate and a position, from the element there to the elements at the other position. */
  const indexes = new Map<number, Map<number, number[]>>();
  const indexOf = (predicate: number, position: number): Map<number, number[]> => {
    let index = indexes.get(2 * predicate + position);
    if (index) return index;
    index = new Map();
    for (const args of solver.tuplesOf(predicate)) append(index, args[position], args[1 - position]);
    indexes.set(2 * predicate + position, index);
    return index;
  };

  return {
    accepts: (conjunct) => solver.holds(conjunct),
    suggests: (predicate, position, other) => {
      if (clauseSet.predicates[predicate].kind === 'data') return undefined;
      if (other === undefined)
        return predicate === EQUALITY ? undefined : withAliases(indexOf(predicate, position).keys());
      const known = solver.representative(other);
      return withAliases(predicate === EQUALITY ? [known] : (indexOf(predicate, 1 - position).get(known) ?? []));
    },
  };
}

function append(lists: Map<number, number[]>, key: number, item: number): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}
