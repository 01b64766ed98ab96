/** A clause as a graph: its variables are the nodes, and a literal joins those that it mentions. */
import { type Argument, type Clause, EQUALITY, isVariable, type Literal } from '../clause.ts';

/** A connected component of that graph, once the centre is taken out. */
export interface Component {
  readonly literals: readonly Literal[];
  /** In order of quantification. */
  readonly variables: readonly Argument[];
}

/** The literals that mention no variable but the centres, and the others by component. `tied` variables stay together. */
export function split(
  literals: readonly Literal[],
  centres: readonly Argument[],
  tied: readonly Argument[] = [],
): { readonly own: Literal[]; readonly components: Component[] } {
  const outer = ({ args }: Literal): Argument[] => args.filter((arg) => isVariable(arg) && !centres.includes(arg));
  const parent = new Map<Argument, Argument>();
  const find = (x: Argument): Argument => {
    let root = x;
    while (parent.has(root)) root = parent.get(root) as Argument;
    return root;
  };
  for (const group of [tied, ...literals.map(outer)]) {
    for (const x of group) if (find(x) !== find(group[0])) parent.set(find(x), find(group[0]));
  }
  const own: Literal[] = [];
  const byRoot = new Map<Argument, Literal[]>();
  for (const literal of literals) {
    const [first] = outer(literal);
    if (first === undefined) own.push(literal);
    else if (!byRoot.get(find(first))?.push(literal)) byRoot.set(find(first), [literal]);
  }
  const components = [...byRoot.values()].map((each) => ({
    literals: each,
    variables: [...new Set(each.flatMap(outer))].sort((a, b) => b - a),
  }));
  return { own, components };
}

export const renamed = (literal: Literal, from: Argument, to: Argument): Literal => ({
  ...literal,
  args: literal.args.map((arg) => (arg === from ? to : arg)),
});

export const equatesVariables = ({ positive, predicate, args }: Literal): boolean =>
  positive && predicate === EQUALITY && args.every(isVariable);

/** The literals of a clause, with each individual variable that a disjunct `x ≠ t` ties to t replaced by t. */
export function withoutAliases({ literals, variables }: Clause): readonly Literal[] {
  const isAlias = ({ positive, predicate, args }: Literal): boolean =>
    !positive && predicate === EQUALITY && args.some((arg) => variables[~arg]?.domain === 'individual');
  let rest = literals;
  for (let alias = rest.find(isAlias); alias; alias = rest.find(isAlias)) {
    const [x, term] = alias.args.toSorted((a, b) => a - b);
    rest = rest.filter((each) => each !== alias).map((each) => renamed(each, x, term));
  }
  return rest;
}

/** Equal for literals that differ only in the names of their variables. */
export function spelling(literals: readonly Literal[], centre: Argument): string {
  const names = new Map([[centre, ~0]]);
  const name = (arg: Argument): number => {
    if (isVariable(arg) && !names.has(arg)) names.set(arg, ~names.size);
    return isVariable(arg) ? (names.get(arg) as number) : arg;
  };
  return literals
    .map(({ positive, predicate, args }) => `${positive ? '' : '¬'}${predicate}(${args.map(name)})`)
    .join();
}
