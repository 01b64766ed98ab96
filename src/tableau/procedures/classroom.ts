import { type ClauseSet, disjunctsOf } from '../../clauses/clause.ts';
import { whyDomainGrows } from '../../clauses/domain.ts';
import { consistency, type Outcome } from './consistency.ts';
import { domainsOf } from './ground.ts';

/**
 * What counts as classroom input. The plain procedure reads every instance on every branch, so `disjuncts` bounds that
 * product: it then ends, or gives up, within about ten milliseconds, and needs no budget.
 */
const CLASSROOM = { clauses: 200, width: 20, branches: 128, disjuncts: 6000 } as const;

/** What the plain procedure makes of classroom input. Undefined for any other, which is left to the tuned code. */
export function classroomOutcome(phi: ClauseSet): Outcome | undefined {
  if (phi.clauses.length > CLASSROOM.clauses || whyDomainGrows(phi)) return undefined;
  const domains = domainsOf(phi);
  let disjuncts = 1;
  for (const clause of phi.clauses) {
    const instances = clause.variables.reduce((count, { domain }) => count * Math.max(1, domains[domain].length), 1);
    const width = disjunctsOf(clause).length;
    disjuncts += instances * Math.max(1, width);
    if (width > CLASSROOM.width || disjuncts > CLASSROOM.disjuncts) return undefined;
  }
  return consistency(phi, Math.min(CLASSROOM.branches, CLASSROOM.disjuncts / disjuncts));
}
