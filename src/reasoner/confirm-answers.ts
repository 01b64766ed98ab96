/** Passes the results of a listing through the independent checker. */
import { type Clause, type ClauseSet, complement, distinct, type Literal, QUESTION } from '../clauses/clause.ts';
import type { Formula } from '../logic/axioms.ts';
import { isBuiltInDatatype } from '../logic/data/index.ts';
import type { Query } from '../logic/query.ts';
import type { Budget, Task } from '../logic/task.ts';
import { domainOfTerm, individual, type Name, type RoleTerm, type SetTerm, type Term } from '../logic/terms.ts';
import { holds, NeedsFiniteModel } from '../proof/index.ts';
import { Portfolio } from '../tableau/fast/portfolio.ts';
import type { Solver } from '../tableau/fast/solver.ts';
import { confirmProof } from './confirm.ts';
import type { Answer, Listing } from './results.ts';

const unverified = (reason?: string, outOfTime?: boolean): Listing => ({
  complete: false,
  inconsistent: false,
  verified: false,
  reason,
  outOfTime,
});

/**
 * Has the checker replay one proof that all these ground literals follow from the clauses: the closed tableau of
 * "one of them fails". Returns what to say in place of the listing if there is no such proof.
 */
export function* confirmConsequences(
  clauseSet: ClauseSet,
  literals: readonly Literal[],
  budget: Budget,
): Task<Listing | undefined> {
  if (literals.length === 0) return undefined;
  const predicates = [...clauseSet.predicates];
  const clauses = [...clauseSet.clauses];
  const ground = (disjuncts: readonly Literal[]): Clause => ({
    variables: [],
    literals: disjuncts,
    statement: QUESTION,
  });
  const cases = distinct(literals).map((literal, i): Literal => {
    const formula: Formula = { kind: 'proposition', name: `answer ${i + 1} fails` };
    const predicate = predicates.push({ kind: 'helper', arity: 0, meaning: { kind: 'formula', formula } }) - 1;
    clauses.push(ground([{ positive: false, predicate, args: [] }, complement(literal)]));
    return { positive: true, predicate, args: [] };
  });
  const search = new Portfolio({ ...clauseSet, predicates, clauses: [ground(cases), ...clauses] }, budget);
  const outcome = yield* search.run({}, { phase: 'Proving the results' });
  if (outcome.status === 'unknown')
    return unverified(`the results could not be proved: ${outcome.reason}`, outcome.outOfTime);
  if (outcome.status === 'open') return unverified('of an internal error: a result fails in some model');
  const objection = yield* confirmProof(outcome.solver, budget);
  return objection && unverified(objection.reason, objection.outOfTime);
}

/** Has the checker evaluate the query under each answer, in the model that the solver stands on. */
export function confirmAnswersIn(solver: Solver, query: Query, answers: readonly Answer[]): Listing | undefined {
  const model = solver.model();
  try {
    const isTrue = answers.every((answer) => holds(model, { kind: 'formula', formula: instanceOf(query, answer) }));
    return isTrue ? undefined : unverified('of an internal error: an answer is false in the model found for it');
  } catch (error) {
    if (!(error instanceof NeedsFiniteModel)) throw error;
    return unverified('an answer holds in a model that repeats, where the checker cannot evaluate the query');
  }
}

function instanceOf({ conjuncts }: Query, answer: Answer): Formula {
  const term = (each: Term): Term => {
    const bound = each.kind === 'variable' ? answer[each.name] : each;
    return typeof bound === 'string' ? individual(bound) : bound;
  };
  const operands = conjuncts.map(({ positive, atom }): Formula => {
    let operand: Formula;
    if (atom.kind === 'member') {
      const set =
        atom.set.kind === 'predicateVariable' ? setNamed(answer[atom.set.name] as Name, atom.element) : atom.set;
      operand = { kind: 'member', element: term(atom.element), set };
    } else if (atom.kind === 'related') {
      const role: RoleTerm =
        atom.role.kind === 'predicateVariable'
          ? { kind: 'name', range: domainOfTerm(atom.object), name: answer[atom.role.name] as Name }
          : atom.role;
      operand = { kind: 'related', subject: term(atom.subject), object: term(atom.object), role };
    } else operand = atom.kind === 'equal' ? { kind: 'equal', left: term(atom.left), right: term(atom.right) } : atom;
    return positive ? operand : { kind: 'not', operand };
  });
  return { kind: 'and', operands };
}

function setNamed(name: Name, element: Term): SetTerm {
  const domain = domainOfTerm(element);
  return domain === 'value' && isBuiltInDatatype(name)
    ? { kind: 'datatype', name, facets: [] }
    : { kind: 'name', domain, name };
}
