/** The tested ways to make a conclusion stop following, the likeliest first. */
import type { Axiom } from '../../logic/axioms.ts';
import { axiomKey } from '../../logic/identity.ts';
import type { KnowledgeBase } from '../../logic/knowledge-base.ts';
import type { Budget, Task } from '../../logic/task.ts';
import { namesIn, type Subset } from '../../reasoner/modules.ts';
import { type ExplainOptions, type Explanation, explain } from '../explain.ts';
import { Share } from '../share.ts';
import { axiomsAt, type Change, changed, without } from '../subsets.ts';
import { distinctAxioms, followsFrom, followsIn } from '../subtests.ts';
import { Losses } from './losses.ts';
import { type Evidence, type Ranked, rank } from './rank.ts';
import { SequentialDiagnosis } from './sequential-diagnosis.ts';
import { checkTests, type Test } from './tests.ts';
import { chainsFor } from './weakenings.ts';

export interface FixOptions extends Evidence {
  /** No fix touches a statement that is trusted. */
  readonly isTrusted?: (statement: number) => boolean;
  /** Touches an import only if no fix spares them all. */
  readonly sparesImport?: (statement: number) => boolean;
  readonly tests?: readonly Test[];
  /** How many repairs to look for, beyond all the smallest, and how many to weaken. */
  readonly count?: number;
  /** True unless told otherwise. */
  readonly weakens?: boolean;
  /** Also works out the question that best tells the repairs apart. */
  readonly asks?: boolean;
  readonly onFound?: (soFar: Fixes) => void;
}

export interface Fix extends Change {
  /** The statements that stand for the axioms to give up. `remove` also has their copies. */
  readonly statements: Subset;
  /** Why it is ranked where it is. */
  readonly why: string;
  /** Of a weakening: what it does. */
  readonly how?: string;
}

export interface Fixes extends Pick<Explanation, 'allRepairs' | 'reason' | 'outOfTime'> {
  /** The removals and weakenings of one repair stand together. */
  readonly fixes: readonly Fix[];
  /** How many different repairs those are. */
  readonly repairs: number;
  /** How many more there were, that the tests rule out. */
  readonly ruledOut: number;
  /** No fix spares the imports, so these do not. */
  readonly touchesImports: boolean;
  /** Should this follow? */
  readonly question?: Axiom;
  /** Those met on the way. */
  readonly justifications: readonly Subset[];
}

const MOST_SMALLEST = 32;
const MOST_WEAKENINGS = 2;
const MOST_WEAKENING_TESTS = 24;

export function* findFixes(
  kb: KnowledgeBase,
  question: Axiom | undefined,
  budget: Budget,
  options: FixOptions = {},
): Task<Fixes> {
  const { isTrusted, sparesImport, fresh, tests = [], count = 3 } = options;
  const conclusion = question && [question];
  const copiesOf = yield* distinctAxioms(kb, conclusion);
  const among = [...copiesOf.keys()];
  const where = (holds?: (statement: number) => boolean): Subset =>
    among.filter((index) => holds && copiesOf.get(index)?.some(holds));

  let justifications: readonly Subset[] = [];
  function* search(locked: Subset, wanted: ExplainOptions, share: Budget): Task<Explanation> {
    const found = yield* explain(kb, conclusion, share, {
      justifications: 0,
      among,
      locked,
      known: justifications,
      ...wanted,
    });
    justifications = found.justifications;
    return found;
  }
  const trusted = where(isTrusted);
  const spared = [...trusted, ...where(sparesImport)];
  const wanted = { repairs: count, smallestRepairs: MOST_SMALLEST, mostJustifications: 20 * count };
  const old = fresh && where((index) => !fresh.has(axiomKey(kb.statements[index].axiom)));
  const undoings = old ? (yield* search([...trusted, ...old], wanted, new Share(budget))).repairs : [];
  // Time is kept for the weakenings and the question.
  let found = yield* search(spared, wanted, new Share(budget, budget.seconds / 2));
  const touchesImports = found.allRepairs && found.repairs.length === 0 && spared.length > trusted.length;
  if (touchesImports) found = yield* search(trusted, wanted, new Share(budget));

  const involved = [...new Set(justifications.flat())].sort((a, b) => a - b);
  const diagnosis = new SequentialDiagnosis(kb, conclusion, involved, tests, budget);
  const candidates = [...new Map([...undoings, ...found.repairs].map((repair) => [repair.join(), repair])).values()];
  const allowed: Ranked[] = [];
  const passing: Ranked[] = [];
  const withCopies = (statements: Subset): Subset =>
    statements.flatMap((index) => copiesOf.get(index) ?? []).sort((a, b) => a - b);
  for (const repair of rank(kb, candidates, options)) {
    if (!(yield* diagnosis.allows(repair.statements))) continue;
    allowed.push(repair);
    const results =
      tests.length > 0
        ? yield* checkTests(changed(kb, { remove: withCopies(repair.statements), add: [] }), tests, budget)
        : [];
    if (results.every(({ passes }) => passes !== false)) passing.push(repair);
  }
  // If none passes every test, some test needs an addition, or is about another fault.
  const repairs = passing.length > 0 ? passing : allowed;

  const ways = repairs.map(({ statements, why }): Fix[] => {
    const remove = withCopies(statements);
    return [{ statements, remove, add: [], why }];
  });
  const { allRepairs, reason, outOfTime } = found;
  const result = (asked?: Axiom): Fixes => ({
    fixes: ways.flat(),
    repairs: repairs.length,
    ruledOut: candidates.length - repairs.length,
    touchesImports: touchesImports && repairs.length > 0,
    question: asked,
    justifications,
    allRepairs,
    reason,
    outOfTime,
  });
  options.onFound?.(result());

  function* weaken(removal: Fix, isNew: boolean): Task<Fix[]> {
    const [statement] = removal.statements;
    const rest = changed(kb, removal);
    const near = axiomsAt(kb, without(involved, [statement]));
    const names = new Set([...near, ...(conclusion ?? [])].flatMap(namesIn));
    const subject = question?.kind === 'inclusion' && question.sub.kind === 'name' ? question.sub : undefined;
    const [before, after]: Fix[][] = [[], []];
    let tried = 0;
    for (const { how, keepsRest, steps } of chainsFor(
      kb.statements[statement].axiom,
      Losses.of(kb).parents,
      names,
      subject,
    )) {
      for (const add of before.length + after.length < MOST_WEAKENINGS ? steps : []) {
        // Most fail on the few axioms that are known to matter, which is far quicker to see.
        if (yield* followsFrom(kb, [...near, ...add], conclusion, budget)) continue;
        if (++tried > MOST_WEAKENING_TESTS || !(yield* diagnosis.allows([statement], add))) continue;
        if ((yield* followsIn(changed(kb, { remove: removal.remove, add }), conclusion, budget)) !== false) continue;
        // One that follows from the rest anyway is a removal by another name.
        if (add.length === 1 && !keepsRest && (yield* followsIn(rest, add, budget))) break;
        (keepsRest && !isNew ? before : after).push({ ...removal, add, how });
        break;
      }
    }
    return [...before, removal, ...after];
  }
  for (const [i, { statements, isNew }] of repairs.slice(0, options.weakens === false ? 0 : count).entries()) {
    if (statements.length === 1) ways[i] = yield* weaken(ways[i][0], isNew);
    options.onFound?.(result());
  }
  return result(options.asks ? yield* diagnosis.question(repairs) : undefined);
}
