/** Empty roles: by saturation where that settles it, and otherwise by the tableau. */
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { type Name, role } from '../logic/terms.ts';
import { TOP } from '../saturation/atoms.ts';
import { findBounds } from '../saturation/bounds.ts';
import { Saturations } from '../saturation/saturations.ts';
import type { Terminology } from '../saturation/terminology.ts';
import { doubtAbout } from './decide.ts';
import { GOING_ON, moduleFor, namesOfSort, openProbe, settleEach } from './probe.ts';
import type { EmptyRoles, Listing } from './results.ts';

interface Subject {
  readonly sort: 'role' | 'datarole';
  readonly name: Name;
}

/** The role names that relate nothing in any model: those for which ∃r.⊤ is unsatisfiable. */
export function findEmptyRoles(kb: KnowledgeBase, budget: Budget, { withTableau = true } = {}): Task<EmptyRoles> {
  return Saturations.of(kb).lend('whole', (terminology) => search(terminology, kb, budget, withTableau));
}

function* search(terminology: Terminology, kb: KnowledgeBase, budget: Budget, withTableau: boolean): Task<EmptyRoles> {
  const subjects = (['role', 'datarole'] as const).flatMap((sort) =>
    kb.signature[sort].map((name) => ({ sort, name })),
  );
  const version = yield* terminology.load(
    kb.statements.map(({ axiom }) => axiom),
    (concepts, atoms) =>
      subjects.map(({ sort, name }) =>
        atoms.some(concepts.role(role(name, sort === 'role' ? 'individual' : 'value')), TOP),
      ),
  );
  const { saturation, goals } = version;
  const isSaturated = yield* saturation.run([TOP, ...goals], budget, 'Looking for empty roles');
  const empty = new Set<Subject>(subjects.filter((_, i) => saturation.isUnsatisfiable(goals[i])));
  let listing: Listing = { ...GOING_ON, reason: budget.reason, outOfTime: true };
  if (isSaturated) {
    const doubtful = [TOP, ...goals].filter((goal) => saturation.isInDoubt(goal));
    const { ofGoal, isConsistent } = yield* findBounds(version, doubtful, budget, 1);
    const open = subjects.filter((_, i) => doubtful.includes(goals[i]) && !ofGoal.has(goals[i]));
    const reason = doubtAbout(kb);
    const isSettled = open.length === 0 && isConsistent;
    if (isSettled) listing = { complete: !reason, inconsistent: false, reason };
    else listing = withTableau ? yield* test(kb, open, empty, budget) : GOING_ON;
  }
  const namesOf = (wanted: Subject['sort']): Name[] =>
    subjects.flatMap((each) => (each.sort === wanted && empty.has(each) && !listing.inconsistent ? each.name : []));
  return { ...listing, roles: namesOf('role'), dataRoles: namesOf('datarole') };
}

/** One tableau for each, on a fresh pair. Adds the empty ones to `empty`. */
function* test(kb: KnowledgeBase, open: readonly Subject[], empty: Set<Subject>, budget: Budget): Task<Listing> {
  const module = yield* moduleFor(kb, { role: open.map(({ name }) => name) });
  const hasData = open.some(({ sort }) => sort === 'datarole');
  const probe = yield* openProbe(module, ['individual', 'individual', ...(hasData ? ['value' as const] : [])], budget);
  if (!('inquiry' in probe)) return probe;
  const { inquiry, fresh } = probe;
  const [x, y, value] = fresh;
  const numbered = (sort: Subject['sort']): Map<Name, number> =>
    new Map(Array.from(namesOfSort(inquiry.clauseSet, sort), ([predicate, name]) => [name, predicate]));
  const predicates = { role: numbered('role'), datarole: numbered('datarole') };
  const left = yield* settleEach(inquiry, 'Looking for empty roles', open, function* (subject) {
    const predicate = predicates[subject.sort].get(subject.name) as number;
    const args = [x, subject.sort === 'role' ? y : value];
    const { status } = yield* inquiry.ask({ assumed: [{ positive: true, predicate, args }] });
    if (status === 'closed') empty.add(subject);
    return status !== 'unknown';
  });
  return inquiry.listing(left.length === 0);
}
