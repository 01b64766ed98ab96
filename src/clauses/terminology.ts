/**
 * Leaves the assertions out of questions about classes, by the disjoint union property of models.
 *
 * Invariant: if the whole clause set has a model, the same sets can have a member with and without them.
 */
import { type Argument, type Clause, type ClauseSet, isVariable, NAMED } from './clause.ts';

/**
 * The clauses that bear on an individual of which nothing is asserted, with the named individuals left out; or the
 * whole clause set if the assertions might bear on it too, as they do through `A ⊑ {a}` or U.
 *
 * When each clause speaks only of individuals that roles connect, models can be laid side by side. A concept of a
 * consistent knowledge base is then satisfiable exactly when these clauses allow it, however large the ABox.
 */
export function terminologyOf(clauseSet: ClauseSet): ClauseSet {
  const { predicates, elements } = clauseSet;
  // The two models would share their values, and might disagree on a data type name.
  if (predicates.some((predicate) => predicate.kind === 'name' && predicate.sort === 'datatype')) return clauseSet;
  const kept: Clause[] = [];
  for (const clause of clauseSet.clauses) {
    const reach = reachOf(clause, clauseSet);
    if (reach === 'both') return clauseSet;
    if (reach === 'anyone') kept.push(clause);
  }
  const remaining = [...elements.keys()].filter((element) => elements[element].kind !== 'individual');
  const renumbered = new Map(remaining.map((element, i) => [element, i]));
  const clauses = kept.map((clause) => ({
    ...clause,
    literals: clause.literals.map((literal) => ({
      ...literal,
      args: literal.args.map((arg) => renumbered.get(arg) ?? arg),
    })),
  }));
  return { ...clauseSet, clauses, elements: remaining.map((element) => elements[element]) };
}

/** Stands for all that is named: the individuals and the propositions. */
const ABOX = 0;

/** Whether a clause is about any connected group of individuals, only about the named ones' group, or about several. */
function reachOf({ variables, literals }: Clause, { elements }: ClauseSet): 'anyone' | 'named' | 'both' {
  const isIndividual = (arg: Argument): boolean =>
    isVariable(arg) ? variables[~arg].domain === 'individual' : elements[arg].kind === 'individual';
  if (variables.length === 0) {
    return literals.some(({ args }) => args.length === 0 || args.some(isIndividual)) ? 'named' : 'anyone';
  }
  const parent = new Map<Argument, Argument>();
  const root = (arg: Argument): Argument => {
    let node = isVariable(arg) ? arg : ABOX;
    if (!parent.has(node)) parent.set(node, node);
    while (parent.get(node) !== node) node = parent.get(node) as Argument;
    return node;
  };
  for (const [i, { domain }] of variables.entries()) if (domain === 'individual') root(~i);
  for (const { positive, predicate, args } of literals) {
    const nodes = args.length === 0 ? [root(ABOX)] : args.filter(isIndividual).map(root);
    if (positive || nodes.length === 0) continue;
    if (predicate === NAMED) parent.set(nodes[0], root(ABOX));
    else if (nodes.length === 2) parent.set(nodes[1], nodes[0]);
  }
  if (new Set([...parent.keys()].map(root)).size > 1) return 'both';
  return parent.has(ABOX) ? 'named' : 'anyone';
}
