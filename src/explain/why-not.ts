/** Why something does not follow, and what would make it. Nothing is advised that has not been tested. */

import type { Element, Predicate } from '../clauses/clause.ts';
import type { Axiom } from '../logic/axioms.ts';
import { axiomKey } from '../logic/identity.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Token } from '../logic/manchester.ts';
import type { Model } from '../logic/model.ts';
import type { Budget, Task } from '../logic/task.ts';
import { complementOf, concept, type Name, type SetTerm } from '../logic/terms.ts';
import { freeVariables } from '../logic/walk.ts';
import { Interpretation } from '../proof/interpretation.ts';
import { classifierOf, classify } from '../reasoner/classification.ts';
import { moduleAround } from '../reasoner/modules.ts';
import { type Countermodel, claimOf, failureIn, focusOf, smallest } from './countermodel.ts';
import {
  type CountermodelDiagram,
  classesOf,
  countermodelDiagram,
  type Subsumes,
  typesIn,
} from './countermodel-diagram.ts';
import { countermodelHints } from './countermodel-hints.ts';
import type { English } from './english.ts';
import { type Hint, onePerKind, saying } from './hint.ts';
import { Share } from './share.ts';
import { reachable, statedSubsumers } from './stated.ts';
import { changed, narrowed, restrict } from './subsets.ts';
import { type Doubt, decide, followsIn } from './subtests.ts';

export interface Suggestion {
  readonly axiom: Axiom;
  readonly tokens: readonly Token[];
}

export interface WhyNot {
  readonly model: Model;
  readonly elements: readonly Element[];
  readonly predicates: readonly Predicate[];
  /** The tableau's numbers of the elements in question. */
  readonly focus: readonly number[];
  readonly diagram?: CountermodelDiagram;
  readonly hints: readonly Hint[];
  /** It follows, and so the question cannot be made to, short of emptying its subject. */
  readonly opposite?: Axiom;
}

const MOST_SUGGESTIONS = 4;
const MOST_CANDIDATES = 40;
const MOST_CLASSIFIED_ELEMENTS = 60;

function oppositeOf(question: Axiom): Axiom | undefined {
  const claim = claimOf(question);
  if (claim) return claim.goal.kind === 'bottom' ? undefined : saying(question, complementOf(claim.goal));
  if (question.kind !== 'formula' || question.safe || freeVariables(question.formula).length > 0) return undefined;
  const { formula } = question;
  return { kind: 'formula', formula: formula.kind === 'not' ? formula.operand : { kind: 'not', operand: formula } };
}

/** A model in which the question fails. Without a question, any model. */
export function* whyNot(
  kb: KnowledgeBase,
  question: Axiom | undefined,
  english: English,
  budget: Budget,
): Task<WhyNot | Doubt> {
  const {
    model,
    derivation,
    reason = 'no model was found',
    outOfTime,
  } = yield* decide(kb, question && [question], budget);
  if (!model) return { reason, outOfTime };
  const { elements, clauseSet } = derivation();
  const { predicates } = clauseSet;
  if (!question) return { model, elements, predicates, focus: [], hints: [] };

  const countermodel = yield* smallest({ kb, question, model, elements }, new Share(budget));
  const diagram = countermodelDiagram(countermodel, yield* subsumptionIn(countermodel, budget), english);
  const focus = focusOf(countermodel).map((index) => countermodel.model.elements[index].element);
  const found = { model: countermodel.model, elements, predicates, focus, diagram };
  const opposite = oppositeOf(question);
  if (opposite && (yield* followsIn(kb, [opposite], budget))) return { ...found, hints: [], opposite };
  const hints: Hint[] = [];
  const isHarmless = harmlessIn(kb, new Share(budget));
  for (const hint of countermodelHints(countermodel, english)) {
    if (!hint.advice || (yield* isHarmless(saying(question, hint.advice)))) hints.push(hint);
  }
  return { ...found, hints: onePerKind(hints) };
}

/** Tests whether an axiom is known to leave the knowledge base consistent, and to empty no class. */
function harmlessIn(kb: KnowledgeBase, budget: Budget): (axiom: Axiom) => Task<boolean> {
  const classifier = classifierOf(kb);
  let wasEmpty: ReadonlySet<Name> | undefined;
  return function* (axiom) {
    const known = wasEmpty ?? new Set((yield* classifier.classify(kb, budget)).unsatisfiable);
    wasEmpty = known;
    const after = yield* classifier.classify(changed(kb, { remove: [], add: [axiom] }), budget);
    return (
      after.unsettled.length === 0 &&
      !after.inconsistent &&
      !after.outOfTime &&
      after.unsatisfiable.every((name) => known.has(name))
    );
  };
}

/** Among the classes of the model: what is inferred, as far as that is quickly known, and else what is stated. */
function* subsumptionIn({ kb, model }: Countermodel, budget: Budget): Task<Subsumes> {
  const elements = [...model.elements.keys()].slice(-MOST_CLASSIFIED_ELEMENTS);
  const module = yield* moduleAround(kb, [...new Set(elements.flatMap((element) => classesOf(model, element)))]);
  const { subsumers } = yield* classify(narrowed(restrict(kb, module), undefined), new Share(budget));
  const stated = statedSubsumers(kb);
  const above = new Map<Name, Set<Name>>();
  return (sup, sub) => {
    if (!above.has(sub)) above.set(sub, new Set([sub, ...(subsumers.get(sub) ?? reachable(stated, sub))]));
    return above.get(sub)?.has(sup) === true;
  };
}

/**
 * The few small axioms that would each make the question follow and empty no class: a simple abduction. The candidates
 * come from what the countermodel lacks. The question itself comes last, if it does no harm.
 */
export function* suggestionsFor(
  kb: KnowledgeBase,
  question: Axiom,
  { model, elements }: WhyNot,
  english: English,
  budget: Budget,
  onFound?: (soFar: readonly Suggestion[]) => void,
): Task<Suggestion[]> {
  const countermodel = { kb, question, model, elements };
  const asked = axiomKey(question);
  const candidates = new Map(
    candidatesFor(countermodel, yield* subsumptionIn(countermodel, budget)).map((axiom) => [axiomKey(axiom), axiom]),
  );
  candidates.delete(asked);
  const isHarmless = harmlessIn(kb, budget);
  const found: Suggestion[] = [];
  for (const axiom of [...[...candidates.values()].slice(0, MOST_CANDIDATES), question]) {
    if (budget.spent || (found.length >= MOST_SUGGESTIONS - 1 && axiom !== question)) continue;
    const larger = changed(kb, { remove: [], add: [axiom] });
    if (axiom !== question && !(yield* followsIn(larger, [question], budget))) continue;
    if (!(yield* isHarmless(axiom))) continue;
    found.push({ axiom, tokens: english.tokens(axiom) });
    onFound?.([...found]);
  }
  return found;
}

function candidatesFor(countermodel: Countermodel, subsumes: Subsumes): Axiom[] {
  const { kb, question, model } = countermodel;
  const failure = failureIn(countermodel);
  if (!failure || failure.goal.kind === 'bottom') return [];
  const { element, subject, unmet } = failure;
  const interpretation = new Interpretation(model);
  const stated = statedSubsumers(kb);
  const typesOf = typesIn(countermodel, subsumes);
  const inclusion = (sub: Name, sup: SetTerm): Axiom => ({ kind: 'inclusion', sub: concept(sub), sup });
  const ofSuccessors = unmet.flatMap((part): Axiom[] => {
    const set = part.kind === 'not' ? part.operand : part;
    if (!('filler' in set)) return [];
    const link = interpretation.role(set.role);
    const successors = [...model.elements.keys()].filter((other) => link.has(element, other));
    const filler = part.kind === 'not' ? complementOf(set.filler) : set.filler;
    const misfits = successors.filter((other) => !interpretation.set(filler).has(other));
    const fitting = successors.filter((other) => !misfits.includes(other));
    const listed = [...new Set(fitting.flatMap((other) => typesOf(other).slice(0, 1)))].map(concept);
    const closes = (set.kind === 'only' || part.kind === 'not') && listed.length > 0;
    const closure: SetTerm = {
      kind: 'only',
      role: set.role,
      filler: listed.length > 1 ? { kind: 'or', operands: listed } : listed[0],
    };
    return [
      ...(closes ? [saying(question, closure)] : []),
      ...misfits.flatMap((other) => typesOf(other).map((name) => inclusion(name, filler))),
    ];
  });
  const parents = subject.kind === 'name' ? [...(stated.get(subject.name) ?? [])] : typesOf(element);
  // To put a class under what is already below it would only make the two equivalent.
  const lifted = parents.flatMap((parent) =>
    unmet.filter((part) => part.kind !== 'name' || !subsumes(parent, part.name)).map((part) => inclusion(parent, part)),
  );
  return [...ofSuccessors, ...unmet.map((part) => saying(question, part)), ...lifted];
}
