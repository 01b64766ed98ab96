import type { Model, ModelElement } from '../logic/model.ts';
import type { Name } from '../logic/terms.ts';
import { domainOfElement, type Element, type Literal, type Predicate } from './clause.ts';
import { equalitiesOf } from './equalities.ts';
import { isNamed } from './evident.ts';

/**
 * What the positive literals of a branch say, complete or not. Witnesses, and values that nobody wrote, are in it only
 * once a literal mentions them.
 */
export function modelOfLiterals(
  literals: readonly Literal[],
  predicates: readonly Predicate[],
  elements: readonly Element[],
): { readonly model: Model; readonly representative: readonly number[] } {
  // A value stands for all that is equal to it.
  const isValue = (x: number): number => Number(elements[x].kind === 'value');
  const equalities = equalitiesOf(literals, (a, b) => isValue(b) - isValue(a) || a - b);
  const representative = elements.map((_, x) => equalities.representative(x));
  const mentioned = new Set(literals.flatMap(({ args }) => args));
  const places = new Map<number, number>();
  const members: (ModelElement & { names: Name[]; named: boolean })[] = [];
  for (const [i, element] of elements.entries()) {
    if (!mentioned.has(i) && (element.kind === 'witness' || (element.kind === 'value' && !element.named))) continue;
    const root = elements[representative[i]];
    if (!places.has(representative[i])) {
      const value = 'literal' in root ? root.literal : undefined;
      places.set(representative[i], members.length);
      members.push({ domain: domainOfElement(root), names: [], value, named: false, element: representative[i] });
    }
    const member = members[places.get(representative[i]) as number];
    member.named ||= isNamed(element);
    if (element.kind === 'individual') member.names.push(element.name);
  }

  const extensions = (): Map<Name, number[]> => new Map<Name, number[]>();
  const model = { concept: extensions(), datatype: extensions(), role: extensions(), datarole: extensions() };
  const proposition = new Set<Name>();
  const seen = new Set<string>();
  for (const { positive, predicate, args } of literals) {
    const meant = predicates[predicate];
    const tuple = args.map((element) => places.get(representative[element]) as number);
    const key = `${predicate} ${tuple}`;
    if (!positive || meant.kind !== 'name' || seen.has(key)) continue;
    seen.add(key);
    if (meant.sort === 'proposition') proposition.add(meant.name);
    else if (model[meant.sort].has(meant.name)) model[meant.sort].get(meant.name)?.push(...tuple);
    else model[meant.sort].set(meant.name, tuple);
  }
  return { model: { ...model, elements: members, proposition }, representative };
}
