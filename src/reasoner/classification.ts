/**
 * Classification pays as it goes (Steigmiller and Glimm, "Pay-as-you-go description logic reasoning by coupling tableau
 * and saturation procedures"). Saturation gives every class some subsumers, and settles those for which it is complete.
 * For the others it looks for models, which leave a few candidates. The tableau tests those, and takes the classes for
 * which no model was found, on just the rules that can bear on them, and with saturated contexts for its witnesses.
 *
 * Invariant: at any moment, each subsumption in the state follows, and a class that is not unsettled has all of its own.
 */
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { type Budget, isOutOfMemory, OUT_OF_MEMORY, type Task } from '../logic/task.ts';
import type { Name } from '../logic/terms.ts';
import { TOP } from '../saturation/atoms.ts';
import { findBounds } from '../saturation/bounds.ts';
import { Saturations } from '../saturation/saturations.ts';
import type { Terminology, Version } from '../saturation/terminology.ts';
import { TUNING } from '../saturation/tuning.ts';
import { SaturatedWitnesses } from '../saturation/witnesses.ts';
import { ClassificationState, classificationOf, inconsistency } from './classification-state.ts';
import { type OpenClass, testSubsumers } from './classify-by-tableau.ts';
import { doubtAbout } from './decide.ts';
import type { InquiryOptions } from './inquiry.ts';
import { GOING_ON, haveSameAxioms, moduleFor, openProbe } from './probe.ts';
import type { Classification, Listing } from './results.ts';
import { verifyClassification } from './verification.ts';

export interface ClassifyOptions extends InquiryOptions {
  /** Has the independent checker confirm each result listed, by a proof from the tableau. */
  readonly verify?: boolean;
  /** Called now and then with what is known so far, first with the stated hierarchy. */
  readonly onPartial?: (partial: Classification) => void;
}

/** The empty concept names, and the subsumptions between the others. */
export function classify(kb: KnowledgeBase, budget: Budget, options?: ClassifyOptions): Task<Classification> {
  return new Classifier().classify(kb, budget, options);
}

/** One that shares its saturation with the tests on this knowledge base, and on its repairs. */
export const classifierOf = (kb: KnowledgeBase): Classifier => new Classifier(Saturations.of(kb));

/** What the tableau has settled about a module. */
interface Tested {
  readonly module: KnowledgeBase;
  readonly classes: ReadonlyMap<Name, OpenClass>;
  readonly listing: Listing;
}

/** Classifies one version of a knowledge base after another, and does again only what the difference can touch. */
export class Classifier {
  private tested?: Tested;

  constructor(readonly saturations: Saturations = new Saturations()) {}

  *classify(kb: KnowledgeBase, budget: Budget, options: ClassifyOptions = {}): Task<Classification> {
    const found = yield* this.saturations.lend('whole', (terminology) => this.run(terminology, kb, budget, options));
    if (!options.verify) return found;
    const { unsatisfiable, unsettled, taxonomy } = found;
    return classificationOf(yield* verifyClassification(kb, found, budget), taxonomy, { unsatisfiable, unsettled });
  }

  private *run(
    terminology: Terminology,
    kb: KnowledgeBase,
    budget: Budget,
    options: ClassifyOptions,
  ): Task<Classification> {
    const names = kb.signature.concept;
    const axioms = kb.statements.map(({ axiom }) => axiom);
    const version = yield* terminology.load(axioms, (_, atoms) => names.map((name) => atoms.class(name)));
    const state = new ClassificationState(names, version);
    let listing: Listing;
    try {
      const settled = yield* saturate(kb, version, state, budget, options);
      listing = settled ?? (yield* this.test(kb, state, budget, options));
    } catch (error) {
      if (!isOutOfMemory(error)) throw error;
      terminology.forget();
      state.isConsistent = false;
      listing = { ...GOING_ON, reason: OUT_OF_MEMORY };
    }
    return listing.inconsistent ? inconsistency() : state.result(listing);
  }

  /** Has the tableau settle consistency and the open classes, unless it has done so for the very same module. */
  private *test(
    kb: KnowledgeBase,
    state: ClassificationState,
    budget: Budget,
    options: ClassifyOptions,
  ): Task<Listing> {
    const { open } = state;
    // The checker needs whole models, of the axioms themselves.
    const ofRules = options.check ? undefined : state.moduleOfRules(kb);
    const module = ofRules ?? (yield* moduleFor(kb, { concept: state.unsettled }));
    const earlier = this.tested && haveSameAxioms(this.tested.module, module) ? this.tested : undefined;
    for (const name of state.unsettled) {
      const each = earlier?.classes.get(name);
      if (each?.outcome) open.set(name, each);
    }
    if (earlier?.listing.complete && state.unsettled.length === 0) {
      state.isConsistent = true;
      return earlier.listing;
    }

    const lemmas = state.unsettled.length > 0 ? state.lemmasAbout(module.signature.concept) : [];
    const probe = yield* openProbe(
      { ...module, statements: [...module.statements, ...lemmas] },
      ['individual'],
      budget,
      { check: options.check, witnesses: ofRules && new SaturatedWitnesses(state.version.models[0]) },
    );
    if (!('inquiry' in probe)) return probe;
    state.isConsistent = true;
    let nextPartial = 0;
    const listing = yield* testSubsumers(probe, open, () => {
      if (!options.onPartial || Date.now() < nextPartial) return;
      const before = Date.now();
      options.onPartial(state.result(GOING_ON));
      nextPartial = Date.now() + Math.max(TUNING.msBetweenPartials, 10 * (Date.now() - before));
    });
    const inModule = new Set(module.signature.concept);
    this.tested = { module, classes: new Map([...open].filter(([name]) => inModule.has(name))), listing };
    return listing;
  }
}

/** All that can be done without the tableau. Returns nothing if the tableau has to go on. */
function* saturate(
  kb: KnowledgeBase,
  version: Version<unknown>,
  state: ClassificationState,
  budget: Budget,
  { onPartial }: ClassifyOptions,
): Task<Listing | undefined> {
  const { saturation } = version;
  const outOfTime = (): Listing => ({ ...GOING_ON, reason: budget.reason, outOfTime: true });
  if (saturation.isBlank) onPartial?.(state.result(GOING_ON));
  let isSaturated = yield* saturation.run(state.goals, budget, 'Classifying');
  if (saturation.isUnsatisfiable(TOP)) return { complete: true, inconsistent: true };
  if (isSaturated && state.goals.some((goal) => saturation.isInDoubt(goal))) {
    state.dropDoubtfulStandIns();
    isSaturated = yield* saturation.run(state.goals, budget, 'Classifying');
  }
  if (!isSaturated) return outOfTime();

  const doubtful = state.goals.filter((goal) => saturation.isInDoubt(goal));
  if (doubtful.length > 0) onPartial?.(state.result(GOING_ON));
  const bounds = yield* findBounds(version, doubtful, budget);
  state.leaveOpen(doubtful, bounds);
  if (!state.isConsistent || state.unsettled.length > 0) return budget.spent ? outOfTime() : undefined;
  const reason = doubtAbout(kb);
  return { complete: !reason, inconsistent: false, reason };
}
