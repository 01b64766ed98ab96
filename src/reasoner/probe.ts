/** What the listings of classes and of roles share: a module, an inquiry about fresh elements, and passes over names. */
import type { ClauseSet } from '../clauses/clause.ts';
import { terminologyOf } from '../clauses/terminology.ts';
import { ClauseSetBuilder } from '../clauses/theta.ts';
import { axiomKey } from '../logic/identity.ts';
import type { KnowledgeBase, Signature, Statement } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import type { Domain, Name, Sort } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { TUNING } from '../saturation/tuning.ts';
import type { SaturatedWitnesses } from '../saturation/witnesses.ts';
import { Inquiry, type InquiryOptions } from './inquiry.ts';
import { moduleAround, namesIn } from './modules.ts';
import type { Listing } from './results.ts';

/** An inquiry into what could be true of some fresh elements. */
export interface Probe {
  readonly inquiry: Inquiry;
  readonly fresh: readonly number[];
}

export const GOING_ON: Listing = { complete: false, inconsistent: false, reason: 'the search is still going on' };

/**
 * The knowledge base cut down to the ⊥-module of some names. It is consistent if the whole is, and says the same of
 * what lies above each of them and of each individual. A literal's own data type counts as used, as no axiom need name it.
 */
export function* moduleFor(kb: KnowledgeBase, seed: Partial<Signature>): Task<KnowledgeBase> {
  const subset = yield* moduleAround(kb, [...Object.values(seed).flat(), ...kb.signature.datatype]);
  const statements = subset.map((index) => kb.statements[index]);
  const used = new Set(seed.concept);
  for (const { axiom } of statements) for (const name of namesIn(axiom)) used.add(name);
  const concept = kb.signature.concept.filter((name) => used.has(name));
  return { ...kb, statements, signature: { ...kb.signature, concept } };
}

/** Whether they differ at most in where their axioms stand. A `safe` rule binds even an individual that is only declared. */
export function haveSameAxioms(a: KnowledgeBase, b: KnowledgeBase): boolean {
  const isSame = ({ axiom }: Statement, i: number): boolean =>
    axiom === b.statements[i].axiom || axiomKey(axiom) === axiomKey(b.statements[i].axiom);
  return (
    a.statements.length === b.statements.length &&
    a.skipped.length === b.skipped.length &&
    a.signature.individual.join() === b.signature.individual.join() &&
    a.statements.every(isSame)
  );
}

/** Makes sure that the knowledge base is consistent, then leaves out the assertions if they cannot matter. */
export function* openProbe(
  kb: KnowledgeBase,
  domains: readonly Domain[],
  budget: Budget,
  { check, witnesses }: InquiryOptions & { readonly witnesses?: SaturatedWitnesses } = {},
): Task<Probe | Listing> {
  const builder = new ClauseSetBuilder(kb);
  for (const domain of domains) builder.translation.vocabulary.fresh(domain);
  const whole = builder.finish();
  const options = { knownWitnesses: witnesses?.about(whole.predicates) };
  let inquiry = new Inquiry(whole, budget, check ? kb.statements : undefined, options);
  const start = yield* inquiry.begin();
  if (!('solver' in start)) return start;
  const terminology = terminologyOf(whole);
  if (terminology.elements.length < whole.elements.length) {
    inquiry = new Inquiry(terminology, budget, check ? kb.statements.filter(isTerminological) : undefined, options);
  }
  const { elements } = inquiry.clauseSet;
  return { inquiry, fresh: [...elements.keys()].filter((element) => elements[element].kind === 'fresh') };
}

/** Tries to settle each item, in passes of growing effort. Returns those left when time or hope runs out. */
export function* settleEach<Item>(
  inquiry: Inquiry,
  phase: string,
  items: readonly Item[],
  settle: (item: Item) => Task<boolean>,
): Task<Item[]> {
  let left = [...items];
  let done = 0;
  for (
    inquiry.effort = TUNING.firstEffort;
    left.length > 0 && !inquiry.budget.spent;
    inquiry.effort *= TUNING.effortGrowth
  ) {
    const harder: Item[] = [];
    inquiry.cutShort = false;
    for (const item of left) {
      inquiry.progress = { phase, done, total: items.length };
      if (!inquiry.budget.spent && (yield* settle(item))) done++;
      else harder.push(item);
    }
    left = harder;
    if (!inquiry.cutShort) break;
  }
  return left;
}

/** From the number of each predicate of a sort to its name. */
export function namesOfSort({ predicates }: ClauseSet, sort: Sort): Map<number, Name> {
  return new Map(predicates.flatMap((each, i) => (each.kind === 'name' && each.sort === sort ? [[i, each.name]] : [])));
}

function isTerminological({ axiom }: Statement): boolean {
  let named = false;
  visitAxiom(axiom, {
    term: ({ kind }) => {
      named ||= kind === 'individual';
    },
    formula: ({ kind }) => {
      named ||= kind === 'proposition';
    },
  });
  return !named;
}
