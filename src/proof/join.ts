/** The checker's own nested-loop join. It stays apart from the search's, so that one fault cannot be in both. */
import type { Elements } from './relation.ts';

/** A variable or a constant, with the element that it stands for at the moment. */
export interface Slot {
  element: number;
}

/** A way to find the candidates for one slot, once the slots it `needs` are filled. */
export interface Source {
  readonly slot: Slot;
  readonly needs: readonly Slot[];
  /** About how many there are. */
  readonly cost: number;
  readonly elements: () => Elements;
}

/** A condition on some slots. */
export interface Goal {
  readonly slots: readonly Slot[];
  readonly test: () => boolean;
  readonly sources?: readonly Source[];
}

/** A slot to fill. `fallback` is for when no goal can supply it. */
export interface Unknown {
  readonly slot: Slot;
  readonly fallback: Elements;
  readonly admits: (element: number) => boolean;
}

interface Stage extends Unknown {
  readonly elements: () => Elements;
  readonly goals: readonly Goal[];
}

/**
 * Plans a search for elements that meet all the goals, and returns it. Each unknown is filled from its cheapest
 * source, and each goal is tested as soon as it can be, so a rule costs about as much as the matches of its body.
 */
export function join(unknowns: readonly Unknown[], goals: readonly Goal[]): () => boolean {
  const open = new Set(unknowns.map(({ slot }) => slot));
  const unknownOf = new Map(unknowns.map((unknown) => [unknown.slot, unknown]));
  const mentioning = new Map(unknowns.map(({ slot }): [Slot, Goal[]] => [slot, []]));
  for (const goal of goals) for (const slot of new Set(goal.slots)) mentioning.get(slot)?.push(goal);
  const isReady = (slots: readonly Slot[]): boolean => !slots.some((slot) => open.has(slot));
  const ground = goals.filter(({ slots }) => isReady(slots));
  const plans: Stage[][] = [];

  // Unknowns that no goal connects are searched for apart.
  for (const first of open) {
    const component = new Set([first]);
    const linked = new Set<Goal>();
    for (const slot of component) {
      for (const goal of mentioning.get(slot) ?? []) {
        if (!linked.has(goal)) for (const other of goal.slots) if (open.has(other)) component.add(other);
        linked.add(goal);
      }
    }
    const fallbacks = [...component].map((slot) => ({ slot, needs: [], cost: Infinity, elements: undefined }));
    const sources = [...[...linked].flatMap((goal) => goal.sources ?? []), ...fallbacks].sort(
      (a, b) => a.cost - b.cost,
    );
    const stages = [...component].map((): Stage => {
      const source = sources.find(({ slot, needs }) => open.has(slot) && isReady(needs)) as Source;
      const unknown = unknownOf.get(source.slot) as Unknown;
      open.delete(source.slot);
      const tested = (mentioning.get(source.slot) ?? []).filter(({ slots }) => isReady(slots));
      return { ...unknown, elements: source.elements ?? (() => unknown.fallback), goals: tested };
    });
    plans.push(stages);
  }
  return () => ground.every(passes) && plans.every(search);
}

const passes = (goal: Goal): boolean => goal.test();

function search(stages: readonly Stage[]): boolean {
  const candidates = [stages[0].elements()];
  const tried = [0];
  for (let depth = 0; depth >= 0; ) {
    if (tried[depth] === candidates[depth].length) {
      depth--;
      continue;
    }
    const { slot, admits, goals } = stages[depth];
    slot.element = candidates[depth][tried[depth]++];
    if (!admits(slot.element) || !goals.every(passes)) continue;
    if (++depth === stages.length) return true;
    candidates[depth] = stages[depth].elements();
    tried[depth] = 0;
  }
  return false;
}
