/**
 * Certain and possible answers. Matches in one model are the candidates, and further tableaux settle them.
 *
 * Invariant: every answer listed is right, whether or not the list is complete.
 */
import { complement, type Literal, literalKey } from '../clauses/clause.ts';
import { computesValues } from '../clauses/domain.ts';
import { answerOf, type TranslatedQuery, thetaWithQuery } from '../clauses/query.ts';
import { grouped } from '../logic/counting.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Query } from '../logic/query.ts';
import { type Budget, OUT_OF_MEMORY, type Task } from '../logic/task.ts';
import type { DataLiteral } from '../logic/terms.ts';
import type { Solver } from '../tableau/fast/solver.ts';
import { confirmAnswersIn, confirmConsequences } from './confirm-answers.ts';
import { doubtAbout } from './decide.ts';
import { Inquiry, type InquiryOptions } from './inquiry.ts';
import { bindingsOf, groundConjunct, type Matcher, modelMatcher } from './matches.ts';
import { narrowed, pairsReadBy } from './pairs.ts';
import type { Answer, Answers, Listing } from './results.ts';
import { TUNING } from './tuning.ts';

type Bindings = readonly (readonly number[])[];

interface Found extends Listing {
  readonly bindings: Bindings;
}

interface Asking {
  readonly inquiry: Inquiry;
  readonly translated: TranslatedQuery;
  /** It stands on a model. */
  readonly first: Solver;
  readonly verify?: boolean;
  readonly report: (soFar: () => Bindings) => void;
}

export interface AnswerOptions extends InquiryOptions {
  /** Has the checker confirm each answer listed, by a proof or in a model, and each model met on the way. */
  readonly verify?: boolean;
  /** Called now and then with the answers found so far. None is ever taken back. */
  readonly onPartial?: (answers: readonly Answer[]) => void;
}

/** The substitutions under which the query holds in every model (`certain`) or in some model (`possible`). */
export function* answerQuery(
  kb: KnowledgeBase,
  query: Query,
  mode: 'certain' | 'possible',
  budget: Budget,
  { check, verify, onPartial }: AnswerOptions = {},
): Task<Answers> {
  let translated = thetaWithQuery(kb, query, { inline: true });
  const computes =
    query.variables.some(({ sort }) => sort === 'value') && translated.clauseSet.predicates.some(computesValues);
  if (computes) {
    translated = thetaWithQuery(kb, query, { inline: true, computed: yield* computedValues(translated, budget) });
  }
  if (mode === 'certain') translated = yield* narrowed(translated, budget);
  const options = { pairs: pairsReadBy(translated) };
  const inquiry = new Inquiry(translated.clauseSet, budget, check || verify ? kb.statements : undefined, options);
  if (translated.conjuncts.length < query.conjuncts.length) return { ...inquiry.listing(true), answers: [] };
  const start = yield* inquiry.begin();
  if (!('solver' in start)) return { ...start, answers: [], ...(verify && { verified: start.complete }) };
  inquiry.progress = { phase: 'Answering' };
  const asAnswers = (bindings: Bindings): Answer[] =>
    bindings.toSorted(byFirstAppearance).map((binding) => answerOf(translated, binding));
  const report = throttled(verify ? undefined : onPartial && ((bindings) => onPartial(asAnswers(bindings))));
  const { bindings, ...listing } = yield* (mode === 'certain' ? certain : possible)({
    inquiry,
    translated,
    first: start.solver,
    verify,
    report,
  });
  const answers = asAnswers(bindings);
  if (!computes || mode === 'certain' || !listing.complete) return { ...listing, answers };
  return { ...listing, answers, complete: false, reason: 'other models may compute other values' };
}

/** Reports only when there is more to tell, and spends at most a tenth of the time on it. */
function throttled(tell?: (bindings: Bindings) => void): Asking['report'] {
  let [due, told] = [0, 0];
  return (soFar) => {
    const before = Date.now();
    if (!tell || before < due) return;
    const bindings = soFar();
    if (bindings.length > told) tell(bindings);
    told = bindings.length;
    due = Date.now() + 10 * (Date.now() - before);
  };
}

/** The values that rules compute in one model. Any that is a certain answer is among them. */
function* computedValues({ clauseSet }: TranslatedQuery, budget: Budget): Task<DataLiteral[]> {
  const { solver } = yield* new Inquiry(clauseSet, budget).ask({});
  return solver.elements.flatMap((each) => (each.kind === 'value' && each.named ? each.literal : []));
}

/** A certain answer holds in the first model, and a conjunction is certain when each of its conjuncts is. */
function* certain({ inquiry, translated, first: solver, verify, report }: Asking): Task<Found> {
  const { candidates, all } = yield* collect(inquiry, translated, modelMatcher(solver));
  const doubtful = new Map<string, Literal>();
  const doubts = candidates.map((binding) =>
    translated.conjuncts.flatMap((conjunct) => {
      const literal = groundConjunct(conjunct, binding);
      if (solver.isForced(literal)) return [];
      const key = literalKey(literal);
      if (!doubtful.has(key)) doubtful.set(key, literal);
      return doubtful.get(key) as Literal;
    }),
  );
  const following = (entailed: ReadonlySet<Literal>): Bindings =>
    candidates.filter((_, i) => doubts[i].every((literal) => entailed.has(literal)));
  const { entailed, settled } = yield* inquiry.consequences(solver, [], [...doubtful.values()], (soFar) =>
    report(() => following(soFar)),
  );
  const found = { ...listingOf(inquiry, settled, all), bindings: following(entailed) };
  if (!verify) return found;
  const literals = found.bindings.flatMap((binding) =>
    translated.conjuncts.map((each) => groundConjunct(each, binding)),
  );
  const objection = yield* confirmConsequences(inquiry.clauseSet, literals, inquiry.budget);
  return objection ? { ...objection, bindings: [] } : { ...found, verified: true };
}

/** Each tableau assumes one candidate and prefers many more, and its model confirms all that it satisfies. */
function* possible({ inquiry, translated, first, verify, report }: Asking): Task<Found> {
  if (doubtAbout(inquiry.clauseSet)) return { ...inquiry.listing(true), bindings: [] };
  const { candidates, all } = yield* collect(inquiry, translated, {
    accepts: (each) => !first.isFact(complement(each)),
  });
  const bindings: number[][] = [];
  let batch: { readonly binding: number[]; readonly literals: Literal[] }[] = [];
  let next = 0;
  let settled = true;
  while ((batch.length > 0 || next < candidates.length) && !inquiry.budget.spent) {
    for (; batch.length < TUNING.candidatesPerTableau && next < candidates.length; next++) {
      const binding = candidates[next];
      batch.push({ binding, literals: translated.conjuncts.map((conjunct) => groundConjunct(conjunct, binding)) });
    }
    inquiry.progress = { phase: 'Answering', done: next - batch.length, total: candidates.length };
    const preferred = batch.flatMap(({ literals }) => literals);
    const { status, solver } = yield* inquiry.ask({ assumed: batch[0].literals, preferred });
    if (status === 'unknown') settled = false;
    const before = bindings.length;
    batch = batch.filter(({ binding, literals }, i) => {
      const confirmed = status === 'open' && literals.every((literal) => solver.holds(literal));
      if (confirmed) bindings.push(binding);
      return !confirmed && i > 0 && !literals.some((literal) => solver.isFact(complement(literal)));
    });
    const news = verify ? bindings.slice(before).map((binding) => answerOf(translated, binding)) : [];
    const objection = news.length > 0 ? confirmAnswersIn(solver, translated.query, news) : undefined;
    if (objection) return { ...objection, bindings: [] };
    report(() => bindings);
  }
  const listing = listingOf(inquiry, settled && batch.length === 0 && next === candidates.length, all);
  return { ...listing, bindings, ...(verify && { verified: true }) };
}

function* collect(
  inquiry: Inquiry,
  translated: TranslatedQuery,
  matcher: Matcher,
): Task<{ readonly candidates: number[][]; readonly all: boolean }> {
  const candidates: number[][] = [];
  for (const binding of bindingsOf(translated, matcher)) {
    if (binding) candidates.push(binding);
    else if (inquiry.budget.spent || candidates.length > TUNING.mostCandidates) return { candidates, all: false };
    else yield { phase: 'Matching', done: candidates.length };
  }
  return { candidates, all: true };
}

function listingOf(inquiry: Inquiry, settled: boolean, all: boolean): Listing {
  if (!all && !inquiry.budget.spent)
    return {
      complete: false,
      inconsistent: false,
      reason: `${OUT_OF_MEMORY}, with more than ${grouped(TUNING.mostCandidates)} candidate answers`,
    };
  return inquiry.listing(settled && all);
}

function byFirstAppearance(a: readonly number[], b: readonly number[]): number {
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return 0;
}
