/**
 * Locality modules (Cuenca Grau, Horrocks, Kazakov and Sattler, "Modular reuse of ontologies: theory and practice").
 *
 * Invariant: every statement outside a module is local once the names that the module does not use are made empty, or
 * full. So the module has the same consequences about its names as the whole.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { KnowledgeBase } from '../logic/knowledge-base.ts';
import { memoize } from '../logic/memoize.ts';
import type { Progress, Task } from '../logic/task.ts';
import type { Name } from '../logic/terms.ts';
import { visitAxiom } from '../logic/walk.ts';
import { TUNING } from '../saturation/tuning.ts';
import { isLocal } from './locality.ts';

/** Indices into a knowledge base's statements, in ascending order. */
export type Subset = readonly number[];

interface Mentions {
  readonly names: readonly Name[];
  /** It writes a data value or may compute one. */
  readonly values: boolean;
}

const NARROWING: Progress = { phase: 'Finding the relevant axioms' };

const mentionsOf = memoize((axiom: Axiom): Mentions => {
  const names = new Set<Name>();
  let values = false;
  visitAxiom(axiom, {
    set: (set) => {
      if (set.kind === 'name') names.add(set.name);
      values ||= set.kind === 'oneOf' && set.domain === 'value';
    },
    role: (role) => role.kind === 'name' && names.add(role.name),
    term: (term) => {
      values ||= term.kind === 'literal';
    },
    formula: (formula) => {
      if (formula.kind === 'proposition') names.add(formula.name);
      values ||= formula.kind === 'builtIn';
    },
  });
  return { names: [...names], values };
});

/** The concepts, roles, data types and propositions that an axiom names. */
export const namesIn = (axiom: Axiom): readonly Name[] => mentionsOf(axiom).names;

export const isSafe = (axiom: Axiom): boolean => axiom.kind === 'formula' && axiom.safe === true;

/**
 * The part of `subset` that can bear on `conclusion`: its ⊥⊤* locality module. Any model of the module becomes a
 * model of the whole subset once the other names are made empty or full, so the module holds every justification.
 * A `safe` rule binds the values that any statement writes, so next to one those statements always stay.
 */
export function* moduleOf(kb: KnowledgeBase, subset: Subset, conclusion: readonly Axiom[]): Task<Subset> {
  const seed = conclusion.flatMap(namesIn);
  const keepValues = conclusion.some(isSafe) || subset.some((index) => isSafe(kb.statements[index].axiom));
  let module = subset;
  for (let round = 0; round < TUNING.mostLocalityRounds; round++) {
    const before = module.length;
    for (const others of [false, true]) module = yield* extract(kb, module, seed, others, keepValues);
    if (module.length === before) break;
  }
  return module;
}

interface ModuleIndex {
  /** The statements that are in every ⊥-module. */
  readonly always: Subset;
  /** For each name, the other statements that it may bring in. */
  readonly watchers: ReadonlyMap<Name, Subset>;
}

/** If A alone brings in `A ⊑ C`, nothing else need watch it, so a class does not have to look at all its subclasses. */
function watchedIn(axiom: Axiom): readonly Name[] {
  if (axiom.kind !== 'inclusion' || axiom.sub.kind !== 'name') return namesIn(axiom);
  const { name } = axiom.sub;
  return isLocal(axiom, (other) => (other === name ? undefined : false)) ? namesIn(axiom) : [name];
}

const indexOf = memoize((statements: KnowledgeBase['statements']): ModuleIndex => {
  const keepValues = statements.some(({ axiom }) => isSafe(axiom));
  const always: number[] = [];
  const watchers = new Map<Name, number[]>();
  for (const [index, { axiom }] of statements.entries()) {
    if ((keepValues && mentionsOf(axiom).values) || !isLocal(axiom, () => false)) always.push(index);
    else for (const name of watchedIn(axiom)) append(watchers, name, index);
  }
  return { always, watchers };
});

/** The ⊥-module of some names within a whole knowledge base. After the first call, its cost is that of its size. */
export function* moduleAround(kb: KnowledgeBase, seed: readonly Name[]): Task<Subset> {
  const { always, watchers } = indexOf(kb.statements);
  const module = new Set(always);
  const used = new Set([...seed, ...always.flatMap((index) => namesIn(kb.statements[index].axiom))]);
  const reading = (name: Name): false | undefined => (used.has(name) ? undefined : false);
  let examined = 0;
  for (const name of used) {
    for (const index of watchers.get(name) ?? []) {
      if (++examined % TUNING.localityTestsPerSlice === 0) yield NARROWING;
      const { axiom } = kb.statements[index];
      if (module.has(index) || isLocal(axiom, reading)) continue;
      module.add(index);
      for (const other of namesIn(axiom)) used.add(other);
    }
  }
  return [...module].sort((a, b) => a - b);
}

/** `moduleOf` the whole knowledge base, without a look at every statement. */
export function* wholeModuleOf(kb: KnowledgeBase, conclusion: readonly Axiom[]): Task<Subset> {
  const within = conclusion.some(isSafe)
    ? [...kb.statements.keys()]
    : yield* moduleAround(kb, conclusion.flatMap(namesIn));
  return yield* moduleOf(kb, within, conclusion);
}

function append(lists: Map<Name, number[]>, name: Name, index: number): void {
  const list = lists.get(name);
  if (list) list.push(index);
  else lists.set(name, [index]);
}

/** The least part of `subset` outside which everything is local, once the names it does not use are `others`. */
function* extract(
  kb: KnowledgeBase,
  subset: Subset,
  seed: readonly Name[],
  others: boolean,
  keepValues: boolean,
): Task<Subset> {
  const used = new Set(seed);
  const reading = (name: Name): boolean | undefined => (used.has(name) ? undefined : others);
  const module = new Set<number>();
  const waitingFor = new Map<Name, number[]>();
  const waiting = new Set<number>();
  const pending = new Set(subset);
  let examined = 0;
  for (const index of pending) {
    pending.delete(index);
    if (++examined % TUNING.localityTestsPerSlice === 0) yield NARROWING;
    const { axiom } = kb.statements[index];
    const { names, values } = mentionsOf(axiom);
    if ((keepValues && values) || !isLocal(axiom, reading)) {
      module.add(index);
      for (const name of names) {
        if (used.has(name)) continue;
        used.add(name);
        for (const other of waitingFor.get(name) ?? []) if (!module.has(other)) pending.add(other);
      }
    } else if (!waiting.has(index)) {
      waiting.add(index);
      for (const name of names) append(waitingFor, name, index);
    }
  }
  return subset.filter((index) => module.has(index));
}
