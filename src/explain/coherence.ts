import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { classifierOf } from '../reasoner/classification.ts';
import { findEmptyRoles } from '../reasoner/empty-roles.ts';
import type { Listing } from '../reasoner/results.ts';
import { emptiesOf, type Fault, findFaults } from './faults.ts';

/** An ontology is coherent if it is consistent and none of its classes and roles is empty in every model. */
export interface Coherence extends Listing {
  /** Absent if nothing empty was found but there may be more. One empty class settles it, whatever was set aside. */
  readonly coherent?: boolean;
  /** The empty classes and roles, root causes first. */
  readonly faults: readonly Fault[];
}

export function* checkCoherence(kb: KnowledgeBase, budget: Budget): Task<Coherence> {
  const classes = yield* classifierOf(kb).classify(kb, budget);
  if (classes.inconsistent) return { coherent: false, faults: [], complete: true, inconsistent: true };
  const roles = yield* findEmptyRoles(kb, budget);
  const faults = yield* findFaults(kb, emptiesOf(classes, roles), budget);
  const { complete, reason, outOfTime } = classes.complete ? roles : classes;
  const coherent = faults.length > 0 ? false : complete || undefined;
  return { coherent, faults, complete, inconsistent: false, reason, outOfTime };
}
