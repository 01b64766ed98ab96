/** When the checker takes two literals to be the same, or one to be evidently false. The search has its own code for both. */
import { type Element, EQUALITY, type Literal, type Predicate } from '../clauses/clause.ts';
import { builtInHolds, contains, holdsOfItself, valueKey } from '../logic/data/index.ts';
import { isAnonymous } from '../logic/terms.ts';
import { ensure } from './fault.ts';

/** What the numbers in a literal stand for. */
export interface Vocabulary {
  readonly predicates: readonly Predicate[];
  readonly elements: readonly Element[];
}

export type Key = number | string;

const PLACES = 2 ** 17;

/** Equal exactly for the same literal. `x = y` and `y = x` are one. It is a number wherever one can hold it. */
export function keyOf({ positive, predicate, args }: Literal): Key {
  const swaps = predicate === EQUALITY && args[0] > args[1];
  const first = args.length > 0 ? args[Number(swaps)] : -1;
  const second = args.length > 1 ? args[Number(!swaps)] : -1;
  if (args.length > 2 || predicate >= PLACES || args.some((arg) => arg < 0 || arg + 1 >= PLACES)) {
    return `${positive} ${predicate} ${swaps ? [first, second] : args}`;
  }
  return 2 * (predicate + PLACES * (first + 1 + PLACES * (second + 1))) + Number(positive);
}

const isNamed = (element: Element | undefined): boolean =>
  element?.kind === 'individual'
    ? !isAnonymous(element.name)
    : element?.kind === 'opaque' || (element?.kind === 'value' && element.named);

/** Whether a literal's complement is evident. */
export function isAbsurd({ predicates, elements }: Vocabulary, { positive, predicate, args }: Literal): boolean {
  const meaning = predicates[predicate];
  if (meaning.kind === 'equality' && args[0] === args[1]) return !positive;
  if (meaning.kind === 'named' && isNamed(elements[args[0]])) return !positive;
  if (meaning.kind === 'builtIn' && args[0] === args[1] && elements[args[0]]?.kind === 'opaque')
    return holdsOfItself(meaning.name) === !positive;
  const values = args.map((arg) => elements[arg]).flatMap((each) => (each?.kind === 'value' ? [each.literal] : []));
  if (values.length < args.length) return false;
  switch (meaning.kind) {
    case 'equality':
      return positive !== (valueKey(values[0]) === valueKey(values[1]));
    case 'named':
      return positive;
    case 'data':
      return positive !== contains(meaning.range, values[0]);
    case 'builtIn':
      return positive !== builtInHolds(meaning.name, values);
    default:
      return false;
  }
}

/**
 * Rewrites literals so that elements which the equalities join become one. Each class is stood for by a member of
 * which most is evident: a value, or else a named individual.
 */
export function modulo({ elements }: Vocabulary, equalities: readonly Literal[]): (literal: Literal) => Literal {
  if (equalities.length === 0) return (literal) => literal;
  const parent = new Map<number, number>();
  const find = (element: number): number => {
    let root = element;
    while (parent.has(root)) root = parent.get(root) as number;
    if (root !== element) parent.set(element, root);
    return root;
  };
  const rank = (x: number): number => 2 * Number(elements[x].kind === 'value') + Number(isNamed(elements[x]));
  for (const { positive, predicate, args } of equalities) {
    ensure(positive && predicate === EQUALITY, 'a line that is cited as an equality is not one');
    const [lower, higher] = args.map(find).sort((a, b) => rank(a) - rank(b));
    if (lower !== higher) parent.set(lower, higher);
  }
  return (literal) => ({ ...literal, args: literal.args.map(find) });
}
