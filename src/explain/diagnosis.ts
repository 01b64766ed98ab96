/**
 * All that there is to say about one question, or about whatever is wrong with an ontology: the data of a report. The
 * most useful part is worked out first, so that what is handed in at the time limit is worth having.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import type { Budget, Task } from '../logic/task.ts';
import { classifierOf } from '../reasoner/classification.ts';
import { findEmptyRoles } from '../reasoner/empty-roles.ts';
import type { Subset } from '../reasoner/modules.ts';
import type { English } from './english.ts';
import { type Explanation, explain } from './explain.ts';
import { emptiesOf, emptiness, type Fault, findFaults, keyOfEmpty } from './faults.ts';
import { type Fixes, type FixOptions, findFixes } from './fixes/fixes.ts';
import { checkTests, type TestResult } from './fixes/tests.ts';
import { type FaultGroup, groupFaults, type Weight, weightsOf } from './groups.ts';
import type { Hint } from './hint.ts';
import { type Proof, proofOf } from './proof.ts';
import { Share } from './share.ts';
import { everyStatement } from './subsets.ts';
import { type Suggestion, suggestionsFor, type WhyNot, whyNot } from './why-not.ts';

export interface DiagnosisOptions extends Omit<FixOptions, 'roots' | 'onFound' | 'count' | 'asks'> {
  /** Without it, the inconsistency is explained; failing that, the empty classes and roles. */
  readonly question?: Axiom;
  /**
   * `first`: the first fault, with its fixes. `faults`: each of the main faults. `each`: also a justification and
   * repairs for the other empty classes. `all`: every justification and every repair of every one.
   */
  readonly extent?: 'first' | 'faults' | 'each' | 'all';
}

export interface Finding extends Explanation {
  /** Absent for the inconsistency. */
  readonly question?: Axiom;
  /** From the first justification. */
  readonly proof?: Proof;
  readonly hints: readonly Hint[];
  readonly fixes?: Fixes;
  readonly whyNot?: WhyNot;
  /** Why the opposite follows, if it does. */
  readonly opposite?: Proof;
  readonly suggestions?: readonly Suggestion[];
}

export interface Diagnosis {
  /** About the question, or about consistency. */
  readonly main: Finding;
  /** Present if the empty classes and roles were looked for. */
  readonly empties?: {
    readonly faults: readonly Fault[];
    readonly groups: readonly FaultGroup[];
    /** By `keyOfEmpty`, in the order in which they matter. */
    readonly findings: ReadonlyMap<string, Finding>;
    /** Why there may be more, or some were not examined. */
    readonly doubt?: string;
  };
  readonly tests: readonly TestResult[];
  /** It found all that was asked for. Short of `all` there may still be more, so this is weaker than `complete`. */
  readonly finished: boolean;
}

const MOST = { explained: 12, withFixes: 6, listed: 500 };
/** Of the time limit. The rest is kept for explaining what was found. */
const SHARE = { classes: 0.7, roles: 0.15, causes: 0.4 };

export function* diagnose(
  kb: KnowledgeBase,
  english: English,
  budget: Budget,
  options: DiagnosisOptions = {},
): Task<Diagnosis> {
  const { question, extent = 'faults', isTrusted } = options;
  const isAll = extent === 'all';
  const locked = isTrusted ? everyStatement(kb).filter(isTrusted) : [];
  const isFinished = (found: Finding): boolean =>
    isAll ? found.complete : found.verdict !== 'unknown' && !found.reason;

  function* justify(asked: Axiom | undefined, known?: Subset): Task<Finding> {
    const found = yield* explain(kb, asked && [asked], budget, { repairs: 0, known: known && [known] });
    const [first] = found.justifications;
    const proof = first && (yield* proofOf(kb, asked, first, english, budget));
    return { ...found, question: asked, proof, hints: proof?.hints ?? [] };
  }
  function* withFixes(found: Finding, roots?: readonly Weight[]): Task<Finding> {
    if (found.verdict !== 'entailed') return found;
    return { ...found, fixes: yield* findFixes(kb, found.question, budget, { ...options, roots, asks: true }) };
  }
  function* withRepairs(found: Finding): Task<Finding> {
    if (found.verdict !== 'entailed' || (extent !== 'each' && !isAll)) return found;
    const counts = isAll ? { justifications: Infinity, repairs: Infinity } : {};
    const more = yield* explain(kb, found.question && [found.question], budget, {
      ...counts,
      locked,
      known: found.justifications,
    });
    const justifications = more.justifications.slice(0, isAll ? undefined : 1);
    const isCut = justifications.length < more.justifications.length;
    return { ...found, ...more, justifications, ...(isCut && { allJustifications: false, complete: false }) };
  }

  let main = yield* withRepairs(yield* withFixes(yield* justify(question)));
  if (question && main.verdict === 'not-entailed') {
    const found = yield* whyNot(kb, question, english, budget);
    if ('model' in found) {
      const opposite = found.opposite && (yield* justify(found.opposite)).proof;
      const suggestions = found.opposite ? [] : yield* suggestionsFor(kb, question, found, english, new Share(budget));
      main = { ...main, whyNot: found, hints: found.hints, opposite, suggestions };
    }
  }
  const tests = yield* checkTests(kb, options.tests ?? [], budget);
  const isSatisfiable = main.verdict === 'not-entailed' || (main.verdict === 'unknown' && !main.outOfTime);
  if (question || !isSatisfiable) return { main, tests, finished: isFinished(main) };

  const share = (part: number): Budget => new Share(budget, part * budget.seconds, true);
  const classes = yield* classifierOf(kb).classify(kb, share(SHARE.classes));
  const listings = [classes, yield* findEmptyRoles(kb, share(SHARE.roles))] as const;
  const faults = yield* findFaults(kb, emptiesOf(...listings), share(SHARE.causes));
  const groups = groupFaults(faults);
  const leaders = groups.map(({ roots }) => roots[0]);
  const ordered = [
    ...leaders,
    ...groups.flatMap(({ roots }) => roots.slice(1)),
    ...faults.filter(({ cause }) => cause !== 'root'),
  ];
  const wanted = ordered
    .slice(0, { first: 1, faults: MOST.explained, each: MOST.listed, all: undefined }[extent])
    .filter((fault) => extent !== 'faults' || fault.cause !== 'derived');

  const findings = new Map<string, Finding>();
  function* update(some: readonly Fault[], step: (found: Finding) => Task<Finding>): Task<void> {
    for (const fault of some) {
      if (budget.spent) return;
      const found = findings.get(keyOfEmpty(fault)) ?? (yield* justify(emptiness(fault), fault.justification));
      findings.set(keyOfEmpty(fault), yield* step(found));
    }
  }
  const toFix = wanted.slice(0, Math.max(1, Math.min(MOST.withFixes, leaders.length)));
  yield* update(toFix, (found) => withFixes(found, weightsOf(groups)));
  yield* update(wanted, withRepairs);

  const isWhole = findings.size === wanted.length && faults.every(({ cause }) => cause !== 'unknown');
  const doubt =
    listings.find(({ complete }) => !complete)?.reason ??
    (isWhole ? undefined : 'the time ran out before all were examined');
  const finished = isFinished(main) && !doubt && [...findings.values()].every(isFinished);
  return { main, empties: { faults, groups, findings, doubt }, tests, finished };
}

/** The finding that a report leads with: the main one unless all is well there, and then that of the largest fault. */
export function leadingFinding({ main, empties }: Diagnosis): Finding {
  return [...(empties?.findings.values() ?? [])][0] ?? main;
}
