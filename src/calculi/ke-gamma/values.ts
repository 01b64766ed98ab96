import { domainOfElement } from '../../clauses/clause.ts';
import { valueKey, valuesOf } from '../../logic/data/index.ts';
import { type DataLiteral, type SetTerm, top } from '../../logic/terms.ts';
import type { State, Stated } from './state.ts';

/** The representatives that are values, though nobody knows which. */
export function unknownValues({ representatives, elements }: State): number[] {
  return representatives.filter((x) => domainOfElement(elements[x]) === 'value' && elements[x].kind !== 'value');
}

/** The branch's data type literals on an element and its equals. */
export function typesOf(state: State, element: number): Stated[] {
  const equals = state.equalities.classOf(element);
  return state.literals.filter(
    ({ literal }) => state.predicates[literal.predicate].kind === 'data' && equals.includes(literal.args[0]),
  );
}

/** Up to `limit` values that satisfy all these data type literals. */
export function valuesIn(state: State, types: readonly Stated[], limit: number): DataLiteral[] {
  const ranges = types.flatMap(({ literal: { positive, predicate } }): SetTerm[] => {
    const type = state.predicates[predicate];
    return type.kind !== 'data' ? [] : [positive ? type.range : { kind: 'not', operand: type.range }];
  });
  return valuesOf({ kind: 'and', operands: [top('value'), ...ranges] }, limit);
}

/**
 * A complete branch's model gives each unknown value one that no other element has. `exhausted` is an unknown value for
 * which none is left. It has few choices, then, and the `values` rule lists them.
 */
export function assignValues(state: State): {
  readonly values: ReadonlyMap<number, DataLiteral>;
  readonly exhausted?: number;
} {
  const known = state.domain.map((x) => state.elements[x]);
  const taken = new Set(known.flatMap((element) => (element.kind === 'value' ? [valueKey(element.literal)] : [])));
  const values = new Map<number, DataLiteral>();
  for (const element of unknownValues(state)) {
    const free = valuesIn(state, typesOf(state, element), taken.size + 1).find((value) => !taken.has(valueKey(value)));
    if (!free) return { values, exhausted: element };
    taken.add(valueKey(free));
    values.set(element, free);
  }
  return { values };
}
