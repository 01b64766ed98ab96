/**
 * θ of a higher-order conjunctive query (Cantone, Nicolosi-Asmundo and Santamaria).
 *
 * Invariant: each conjunct is one literal, which holds in a model of the clauses exactly where the conjunct does.
 */
import type { Axiom, Formula } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Conjunct, Query, QueryVariable } from '../logic/query.ts';
import {
  type DataLiteral,
  domainOfTerm,
  type Name,
  type RoleTerm,
  type SetTerm,
  type Term,
  top,
} from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { type Argument, type ClauseSet, domainOfElement, EQUALITY, type Literal } from './clause.ts';
import { type Cnf, soleLiteral, TRUE } from './cnf.ts';
import { isNamed } from './evident.ts';
import { ClauseSetBuilder } from './theta.ts';
import type { Subterm, Translation } from './translation.ts';
import { dataPredicate, roleSubterm, setSubterm } from './unfold.ts';

/** A query as literals of a clause set that also defines its compound terms. */
export interface TranslatedQuery {
  readonly clauseSet: ClauseSet;
  readonly query: Query;
  /** `~i`, as an argument or as the predicate, is `query.variables[i]`. */
  readonly conjuncts: readonly Literal[];
  /** For each variable, the elements or predicates that it ranges over: names only, never helpers or witnesses. */
  readonly ranges: readonly (readonly number[])[];
}

export interface QueryOptions {
  /** Leaves a compound term that is a single literal anyway, like `r⁻` or `¬A`, as that literal. */
  readonly inline?: boolean;
  /** Values that built-ins compute, for value variables to range over beside the written ones. */
  readonly computed?: readonly DataLiteral[];
}

/** A compound term gets a helper name with a defining equivalence, so that a branch has a literal to match. */
export function thetaWithQuery(
  kb: KnowledgeBase,
  query: Query,
  { inline = false, computed = [] }: QueryOptions = {},
): TranslatedQuery {
  const mentioned = asAxiom(query);
  const builder = new ClauseSetBuilder(kb, mentioned);
  const t = builder.translation;
  const conjuncts: Literal[] = [];
  const translateAll = (): Cnf => {
    for (const conjunct of query.conjuncts) conjuncts.push(translate(t, query, conjunct, inline));
    return TRUE;
  };
  builder.addQuestion(mentioned, translateAll, false);
  const axioms = [...kb.statements.map(({ axiom }) => axiom), mentioned];
  const extra = computed.map((value) => t.vocabulary.value(value, false));
  const ranges = query.variables.map((variable) => {
    const range = rangeOfVariable(t, variable, axioms);
    return variable.sort === 'value' ? [...new Set([...range, ...extra])] : range;
  });
  return { clauseSet: builder.finish(), query, conjuncts, ranges };
}

export function answerOf(
  { clauseSet, query }: TranslatedQuery,
  binding: readonly number[],
): Record<string, Name | DataLiteral> {
  const entries = query.variables.map(({ name, sort }, i): [string, Name | DataLiteral] => {
    const item =
      sort === 'individual' || sort === 'value' ? clauseSet.elements[binding[i]] : clauseSet.predicates[binding[i]];
    if ('literal' in item) return [name, item.literal];
    if (item.kind === 'data' && item.range.kind === 'datatype') return [name, item.range.name];
    if (item.kind === 'individual' || item.kind === 'name') return [name, item.name];
    throw new Error(`?${name} is bound to something that has no name`);
  });
  return Object.fromEntries(entries);
}

function translate(t: Translation, query: Query, { positive, atom }: Conjunct, inline: boolean): Literal {
  const numberOf = (name: string): Argument => ~query.variables.findIndex((variable) => variable.name === name);
  const argument = (term: Term): Argument =>
    term.kind === 'variable' ? numberOf(term.name) : t.vocabulary.constant(term);
  if (atom.kind === 'proposition')
    return { positive, predicate: t.vocabulary.name('proposition', atom.name), args: [] };
  if (atom.kind === 'equal')
    return { positive, predicate: EQUALITY, args: [argument(atom.left), argument(atom.right)] };

  const terms = atom.kind === 'member' ? [atom.element] : [atom.subject, atom.object];
  const term = atom.kind === 'member' ? atom.set : atom.role;
  const args = terms.map(argument);
  if (term.kind === 'predicateVariable') return { positive, predicate: numberOf(term.name), args };

  const places = terms.map((each) => t.variable(domainOfTerm(each)));
  const subterm = (sign: boolean): Subterm =>
    atom.kind === 'member'
      ? setSubterm(t, atom.set as SetTerm, sign, places[0])
      : roleSubterm(t, atom.role as RoleTerm, sign, places[0], places[1]);
  let literal = soleLiteral(subterm(true).clauses());
  const opposite = soleLiteral(subterm(false).clauses());
  const isExact =
    literal &&
    literal.predicate === opposite?.predicate &&
    literal.positive !== opposite.positive &&
    places.every((place) => literal?.args.includes(place));
  if (!literal || !isExact || !(inline || term.kind === 'name' || term.kind === 'datatype')) {
    literal = soleLiteral(t.name(subterm(true), true)) as Literal;
    t.name(subterm(false), false);
  }
  return {
    positive: literal.positive === positive,
    predicate: literal.predicate,
    args: literal.args.map((arg) => (places.includes(arg) ? args[places.indexOf(arg)] : arg)),
  };
}

function rangeOfVariable(t: Translation, { sort }: QueryVariable, axioms: readonly Axiom[]): number[] {
  const { elements, predicates } = t.vocabulary;
  if (sort === 'individual' || sort === 'value') {
    return [...elements.keys()].filter((i) => domainOfElement(elements[i]) === sort && isNamed(elements[i]));
  }
  const range = new Set(predicates.flatMap((each, i) => (each.kind === 'name' && each.sort === sort ? [i] : [])));
  if (sort !== 'datatype') return [...range];
  const note = (name: Name): void => void range.add(dataPredicate(t, { kind: 'datatype', name, facets: [] }));
  for (const axiom of axioms) visitAxiom(axiom, { set: (set) => set.kind === 'datatype' && note(set.name) });
  return [...range];
}

/** The query's terms and constants as a formula, for walking and printing. A predicate variable becomes ⊤ or U. */
function asAxiom({ conjuncts }: Query): Axiom {
  const operands = conjuncts.map(({ atom }): Formula => {
    if (atom.kind === 'member') {
      return { ...atom, set: atom.set.kind === 'predicateVariable' ? top(domainOfTerm(atom.element)) : atom.set };
    }
    if (atom.kind !== 'related') return atom;
    const universal: RoleTerm = { kind: 'universal', range: domainOfTerm(atom.object) };
    return { ...atom, role: atom.role.kind === 'predicateVariable' ? universal : atom.role };
  });
  return { kind: 'formula', formula: { kind: 'and', operands } };
}
