import { memoize } from '../memoize.ts';
import type { DataLiteral, SetTerm } from '../terms.ts';
import { valueFrom, valueKey } from './lexical.ts';
import { admits, type Restriction, restrictionOf } from './restriction.ts';
import { keyOf, type Value } from './value.ts';

/** A data type term with no free names, made ready for evaluation. `⊤` is the empty `and`, and `⊥` the empty `or`. */
export type Range =
  | { readonly kind: 'restriction'; readonly restriction: Restriction }
  | { readonly kind: 'list'; readonly members: ReadonlyMap<string, DataLiteral> }
  | { readonly kind: 'not'; readonly operand: Range }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly Range[] };

export type Leaf = Extract<Range, { kind: 'restriction' | 'list' }>;

export const rangeFrom: (term: SetTerm) => Range = memoize(prepare);

function prepare(term: SetTerm): Range {
  switch (term.kind) {
    case 'top':
    case 'bottom':
      return { kind: term.kind === 'top' ? 'and' : 'or', operands: [] };
    case 'datatype':
      return { kind: 'restriction', restriction: restrictionOf(term.name, term.facets) };
    case 'oneOf': {
      const literals = term.members.filter((member) => member.kind === 'literal');
      return { kind: 'list', members: new Map(literals.map((literal) => [valueKey(literal), literal])) };
    }
    case 'not':
      return { kind: 'not', operand: rangeFrom(term.operand) };
    case 'and':
    case 'or':
      return { kind: term.kind, operands: term.operands.map(rangeFrom) };
    default:
      throw new TypeError(`A closed data range cannot contain a term of kind "${term.kind}".`);
  }
}

export function leavesOf(range: Range): Leaf[] {
  if (range.kind === 'restriction' || range.kind === 'list') return [range];
  return range.kind === 'not' ? leavesOf(range.operand) : range.operands.flatMap(leavesOf);
}

/** Kleene's three-valued reading: undefined if it depends on leaves for which `test` is undefined. */
export function evaluate(range: Range, test: (leaf: Leaf) => boolean | undefined): boolean | undefined {
  if (range.kind === 'restriction' || range.kind === 'list') return test(range);
  if (range.kind === 'not') {
    const truth = evaluate(range.operand, test);
    return truth === undefined ? undefined : !truth;
  }
  const decisive = range.kind === 'or';
  let result: boolean | undefined = !decisive;
  for (const operand of range.operands) {
    const truth = evaluate(operand, test);
    if (truth === decisive) return decisive;
    if (truth === undefined) result = undefined;
  }
  return result;
}

export function hasValue(range: Range, value: Value): boolean {
  const test = (leaf: Leaf): boolean =>
    leaf.kind === 'list' ? leaf.members.has(keyOf(value)) : admits(leaf.restriction, value);
  return evaluate(range, test) === true;
}

/** Whether a value belongs to a data type term that has no free names. */
export const contains = (range: SetTerm, literal: DataLiteral): boolean =>
  hasValue(rangeFrom(range), valueFrom(literal));
