import type { Element } from '../clauses/clause.ts';
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { type Model, repeats } from '../logic/model.ts';
import type { Budget, Task } from '../logic/task.ts';
import { conjunctsOf, domainOf, type Name, type SetTerm } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { checkModel, holds } from '../proof/index.ts';
import { Interpretation } from '../proof/interpretation.ts';

const MOST_DEFINITIONS = 3;
/** Each try at a smaller model is a check of every axiom. */
const MOST_TRIES = 80;

/** A model in which `question` fails. */
export interface Countermodel {
  readonly kb: KnowledgeBase;
  readonly question: Axiom;
  readonly model: Model;
  /** The tableau's elements. */
  readonly elements: readonly Element[];
}

/** The elements that the question is about, as indices into the model's: its counterexamples, then its individuals. */
export function focusOf({ question, model, elements }: Countermodel): number[] {
  const names = new Set<Name>(question.kind === 'same' || question.kind === 'different' ? question.individuals : []);
  visitAxiom(question, { term: (term) => term.kind === 'individual' && names.add(term.name) });
  const indices = [...model.elements.keys()];
  const fresh = indices.filter((i) => elements[model.elements[i].element].kind === 'fresh');
  const named = indices.filter((i) => model.elements[i].names.some((name) => names.has(name)));
  if (fresh.length > 0 || question.kind !== 'inclusion' || domainOf(question.sub) === 'value')
    return [...fresh, ...named];
  // The counterexample has been merged into a named individual.
  const counterexample: SetTerm = { kind: 'and', operands: [question.sub, { kind: 'not', operand: question.sup }] };
  return [...new Interpretation(model).members(counterexample).slice(0, 1), ...named];
}

/** How an element fails to be in the set that the question puts it in. */
export interface Failure {
  readonly element: number;
  /** Whom the question is about: a class, or one individual. */
  readonly subject: SetTerm;
  readonly goal: SetTerm;
  /** The conjuncts of the goal that it is not in, with a defined name replaced by its definitions. */
  readonly unmet: readonly SetTerm[];
}

/** A subsumption or a class assertion, as a subject and the set that it is said to lie in. */
export function claimOf(question: Axiom): Pick<Failure, 'subject' | 'goal'> | undefined {
  if (question.kind === 'inclusion' && domainOf(question.sup) === 'individual')
    return { subject: question.sub, goal: question.sup };
  if (question.kind !== 'formula' || question.formula.kind !== 'member') return undefined;
  const { element, set } = question.formula;
  if (element.kind !== 'individual') return undefined;
  return { subject: { kind: 'oneOf', domain: 'individual', members: [element] }, goal: set };
}

export function failureIn(countermodel: Countermodel): Failure | undefined {
  const { kb, question, model } = countermodel;
  const claim = claimOf(question);
  if (!claim) return undefined;
  const interpretation = new Interpretation(model);
  const counterexamples = interpretation.members({
    kind: 'and',
    operands: [claim.subject, { kind: 'not', operand: claim.goal }],
  });
  const element = focusOf(countermodel).find((each) => counterexamples.includes(each)) ?? counterexamples[0];
  if (element === undefined) return undefined;
  const unmetIn = (set: SetTerm, depth: number): SetTerm[] =>
    conjunctsOf(set).flatMap((part) => {
      if (interpretation.set(part).has(element)) return [];
      if (part.kind !== 'name' || depth === 0) return [part];
      const isPart = (other: SetTerm): boolean => other.kind === 'name' && other.name === part.name;
      const definitions = kb.statements.flatMap(({ axiom }) => {
        if (axiom.kind === 'inclusion') return isPart(axiom.sup) ? [axiom.sub] : [];
        return axiom.kind === 'equivalence' && axiom.sets.some(isPart) ? axiom.sets : [];
      });
      return [part, ...definitions.flatMap((each) => (each.kind === 'name' ? [] : unmetIn(each, depth - 1)))];
    });
  return { ...claim, element, unmet: unmetIn(claim.goal, MOST_DEFINITIONS) };
}

/** The successors that keep the element out of a restriction: outside an `only`, or one too many. */
export function offendersOf(model: Model, { element, unmet }: Failure): number[] {
  const interpretation = new Interpretation(model);
  return unmet.flatMap((part) => {
    const set = part.kind === 'not' ? part.operand : part;
    if (!('filler' in set)) return [];
    const isLimit =
      part.kind === 'not'
        ? set.kind === 'some' || set.kind === 'atLeast'
        : set.kind === 'only' || set.kind === 'atMost';
    const [link, filler] = [interpretation.role(set.role), interpretation.set(set.filler)];
    const offends = (other: number): boolean => link.has(element, other) && filler.has(other) !== (set.kind === 'only');
    return isLimit ? [...model.elements.keys()].filter(offends) : [];
  });
}

/** Drops one unnamed element after another, for as long as the checker still finds it to be a countermodel. */
export function* smallest(countermodel: Countermodel, budget: Budget): Task<Countermodel> {
  const { kb, question, elements } = countermodel;
  let { model } = countermodel;
  if (repeats(model)) return countermodel;
  const spare = model.elements.filter(
    ({ element, names }) => elements[element].kind === 'witness' && names.length === 0,
  );
  for (const candidate of spare.reverse().slice(0, MOST_TRIES)) {
    yield { phase: 'Looking for a smaller countermodel' };
    if (budget.spent) break;
    const smaller = withoutElement(model, model.elements.indexOf(candidate));
    if (candidate.domain === 'individual' && !checkModel(smaller, kb.statements) && !holds(smaller, question))
      model = smaller;
  }
  return { ...countermodel, model };
}

function withoutElement(model: Model, gone: number): Model {
  const renumbered = (index: number): number => index - Number(index > gone);
  const each = (table: Model['concept'], keeps: (list: readonly number[], i: number) => boolean): Model['concept'] =>
    new Map([...table].map(([name, list]) => [name, list.filter((_, i) => keeps(list, i)).map(renumbered)]));
  const sets = (table: Model['concept']): Model['concept'] => each(table, (list, i) => list[i] !== gone);
  const pairs = (table: Model['role']): Model['role'] =>
    each(table, (list, i) => list[i] !== gone && list[i ^ 1] !== gone);
  return {
    ...model,
    elements: model.elements.toSpliced(gone, 1),
    concept: sets(model.concept),
    datatype: sets(model.datatype),
    role: pairs(model.role),
    datarole: pairs(model.datarole),
  };
}
