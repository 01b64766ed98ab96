import { Equalities } from '../logic/equalities.ts';
import { EQUALITY, type Literal } from './clause.ts';

/** The closure of the equalities `x = y` among some literals. Unless `compare` is given, the least number stands for a class. */
export function equalitiesOf(
  literals: readonly Literal[],
  compare = (a: number, b: number): number => a - b,
): Equalities<number, Literal> {
  const equalities = literals.filter(({ positive, predicate }) => positive && predicate === EQUALITY);
  return new Equalities(
    equalities.map((literal) => [literal.args[0], literal.args[1], literal]),
    compare,
  );
}
