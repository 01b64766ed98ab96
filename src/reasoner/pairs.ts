/** Which pairs of its roles a query reads. A transitive role has quadratically many, so no others are derived. */
import { type Argument, isVariable, type Literal } from '../clauses/clause.ts';
import { hasLongPaths } from '../clauses/normal/index.ts';
import type { TranslatedQuery } from '../clauses/query.ts';
import type { Budget, Task } from '../logic/task.ts';
import { TUNING } from '../saturation/tuning.ts';
import { Inquiry } from './inquiry.ts';

const isOpenPair = ({ args }: Literal): boolean => args.length === 2 && args.every(isVariable);

/**
 * In `First(?x) ∧ before(?x, ?y)`, paths need be followed only from what may be First. A certain answer holds in every
 * model, so one model that lists no implied pair is enough to narrow the ranges. This is the idea of magic sets.
 */
export function* narrowed(translated: TranslatedQuery, budget: Budget): Task<TranslatedQuery> {
  const { clauseSet, conjuncts, ranges } = translated;
  const testsOf = (variable: Argument): Literal[] =>
    conjuncts.filter(({ predicate, args }) => !isVariable(predicate) && args.length === 1 && args[0] === variable);
  const helps = conjuncts.some((each) => isOpenPair(each) && each.args.some((arg) => testsOf(arg).length > 0));
  if (!helps || !hasLongPaths(clauseSet)) return translated;
  const { status, solver } = yield* new Inquiry(clauseSet, budget).ask({});
  if (status !== 'open') return translated;
  const passing = (range: readonly number[], i: number): number[] => {
    const tests = testsOf(~i).filter(({ predicate }) => clauseSet.predicates[predicate].kind !== 'data');
    return range.filter((x) => tests.every((test) => solver.holds({ ...test, args: [x] })));
  };
  return { ...translated, ranges: ranges.map(passing) };
}

/** The role atoms of the query, with each role that a variable may stand for, and each of a few candidates for an end. */
export function pairsReadBy({ conjuncts, ranges }: TranslatedQuery): Pick<Literal, 'predicate' | 'args'>[] {
  const anchored = (conjunct: Literal): (readonly Argument[])[] => {
    const { args } = conjunct;
    if (!isOpenPair(conjunct)) return [args];
    const end = Number(ranges[~args[1]].length < ranges[~args[0]].length);
    const candidates = ranges[~args[end]];
    return candidates.length > TUNING.mostAnchors ? [args] : candidates.map((x) => args.with(end, x));
  };
  return conjuncts
    .filter(({ args }) => args.length === 2)
    .flatMap((conjunct) => {
      const { predicate } = conjunct;
      const roles = isVariable(predicate) ? ranges[~predicate] : [predicate];
      return anchored(conjunct).flatMap((args) => roles.map((role) => ({ predicate: role, args })));
    });
}
