import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { isAnonymous, type Name } from '../logic/terms.ts';
import { type Classifier, classifierOf } from '../reasoner/classification.ts';
import { findEmptyRoles } from '../reasoner/empty-roles.ts';
import { realise } from '../reasoner/realisation.ts';
import type { Classification, EmptyRoles, Realisation } from '../reasoner/results.ts';
import { emptiesOf, type Fault, findFaults } from './faults.ts';
import { statedTypes } from './stated.ts';
import type { Survey } from './survey-data.ts';

export type { Survey };

export interface SurveyOptions {
  /** One that has seen an earlier version of the knowledge base has less to do. */
  readonly classifier?: Classifier;
  readonly onPartial?: (soFar: Survey) => void;
}

/** Classifies, looks for empty roles and root causes, and realises: what is wrong comes first. */
export function* survey(kb: KnowledgeBase, budget: Budget, options: SurveyOptions = {}): Task<Survey> {
  const { classifier = classifierOf(kb) } = options;
  classifier.saturations.adopt(kb);
  const stated = statedTypes(kb);
  const individuals = kb.signature.individual.filter((name) => !isAnonymous(name));
  let classes: Classification;
  let roles: EmptyRoles | undefined;
  let faults: readonly Fault[] | undefined;
  let realisation: Realisation | undefined;

  const soFar = (): Survey => {
    const { inconsistent, unsettled, taxonomy } = classes;
    const settled = {
      classes: classes.complete,
      roles: roles?.complete === true,
      types: individuals.length === 0 || realisation?.complete === true,
    };
    const { reason, outOfTime } = [classes, roles, realisation].find((part) => part?.complete === false) ?? {};
    const typesOf = (name: Name): Name[] =>
      realisation ? taxonomy.mostSpecific(realisation.types.get(name) ?? []) : [];
    return {
      taxonomy: taxonomy.data,
      unsettled,
      faults: faults ?? emptiesOf(classes, roles).map((empty) => ({ ...empty, cause: 'unknown', roots: [] })),
      types: new Map(inconsistent ? [] : individuals.map((name) => [name, typesOf(name)])),
      statedTypes: stated,
      settled,
      inconsistent,
      complete: inconsistent || (settled.classes && settled.roles && settled.types),
      reason,
      outOfTime,
    };
  };
  const onPartial = (partial: Classification): void => {
    classes = partial;
    options.onPartial?.(soFar());
  };
  const traceFaults = (): Task<readonly Fault[]> =>
    findFaults(kb, emptiesOf(classes, roles), budget, (found) => {
      faults = found;
      options.onPartial?.(soFar());
    });

  const classification = yield* classifier.classify(kb, budget, { onPartial });
  onPartial(classification);
  if (classification.inconsistent) return soFar();
  yield { phase: 'Looking for empty roles' };
  // A role that takes the tableau long must not hold up the root causes.
  roles = yield* findEmptyRoles(kb, budget, { withTableau: false });
  faults = yield* traceFaults();
  if (!roles.complete) {
    options.onPartial?.(soFar());
    roles = yield* findEmptyRoles(kb, budget);
    if (emptiesOf(classification, roles).length > faults.length) faults = yield* traceFaults();
  }
  if (individuals.length === 0) return soFar();
  options.onPartial?.(soFar());
  realisation = yield* realise(kb, budget);
  return soFar();
}
