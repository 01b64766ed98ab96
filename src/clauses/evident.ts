/**
 * The literals that hold by what their elements are, such as `1 ≠ 2`, and so need no line of a tableau.
 *
 * Invariant: what is evident is true in every interpretation.
 */
import { builtInHolds, contains, holdsOfItself } from '../logic/data/index.ts';
import { type DataLiteral, isAnonymous, type Name } from '../logic/terms.ts';
import type { Element, Literal, Predicate } from './clause.ts';

/** Whether a `safe` rule binds this element. */
export function isNamed(element: Element): boolean {
  if (element.kind === 'opaque') return true;
  return element.kind === 'individual' ? !isAnonymous(element.name) : element.kind === 'value' && element.named;
}

/**
 * True if a ground literal is evident, and so counts as being on every branch; false if its complement is; undefined
 * if only a branch can tell.
 */
export function evaluate(
  literal: Literal,
  predicates: readonly Predicate[],
  elements: readonly Element[],
): boolean | undefined {
  const truth = evaluateAtom(predicates[literal.predicate], literal.args, elements);
  return truth === undefined ? undefined : truth === literal.positive;
}

export function evaluateAtom(
  predicate: Predicate,
  args: readonly number[],
  elements: readonly Element[],
): boolean | undefined {
  switch (predicate.kind) {
    case 'equality':
      if (args[0] === args[1]) return true;
      return elements[args[0]].kind === 'value' && elements[args[1]].kind === 'value' ? false : undefined;
    case 'named':
      if (isNamed(elements[args[0]])) return true;
      return elements[args[0]].kind === 'value' ? false : undefined;
    case 'data': {
      const element = elements[args[0]];
      return element.kind === 'value' ? contains(predicate.range, element.literal) : undefined;
    }
    case 'builtIn': {
      const values = knownValues(args, elements);
      return values ? builtInHolds(predicate.name, values) : comparedWithItself(predicate.name, args, elements);
    }
    default:
      return undefined;
  }
}

/** A literal equals itself, even if nothing else is known of it. */
export function comparedWithItself(
  builtIn: Name,
  args: readonly number[],
  elements: readonly Element[],
): boolean | undefined {
  return args[0] === args[1] && elements[args[0]].kind === 'opaque' ? holdsOfItself(builtIn) : undefined;
}

/** The values of these elements, unless one of them is unknown. */
export function knownValues(args: readonly number[], elements: readonly Element[]): DataLiteral[] | undefined {
  const values: DataLiteral[] = [];
  for (const argument of args) {
    const element = elements[argument];
    if (element.kind !== 'value') return undefined;
    values.push(element.literal);
  }
  return values;
}
