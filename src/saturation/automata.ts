/**
 * For each role r, a minimal deterministic automaton for the paths that imply r. ∀r.C travels along it edge by edge,
 * so no context ever holds a pair of a transitive role. The construction is that of Horrocks and Sattler, "Decidability
 * of SHIQ with complex role inclusion axioms", made deterministic and minimal at each level of the role hierarchy.
 *
 * It is a transition that accepts, not a state (a Mealy machine). A transitive role then needs a single state.
 *
 * Invariant: an automaton accepts only paths that imply its role and, if it is `exact`, all of them.
 *
 * clauses/normal/automata.ts has another job: each of its transitions must follow from one role axiom, which a proof can
 * cite. These are merged across axioms, so that a label holds as few ∀ as possible.
 */
import { NONE } from '../tableau/triples.ts';
import type { Role, Roles } from './roles.ts';
import { TUNING } from './tuning.ts';

export type State = number;

export interface Transition {
  /** The path so far implies the role. */
  readonly accepts: boolean;
  /** `NONE` if no longer path does. */
  readonly next: State;
}

type Row = Map<Role, Transition>;

/** Along an edge of the role, or of one below it, a ∀ goes on in the state `next` or, without one, gives its filler. */
export interface Move {
  readonly role: Role;
  readonly next?: State;
}

export interface Automaton {
  readonly start: State;
  /** If false, the chains are not regular or their automaton is too large, and it accepts only some of the paths. */
  readonly exact: boolean;
}

/** A part of the nondeterministic automaton: from one node to another by any path that `start` accepts. */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly start: State;
}

/** Classes of roles, and the rows of some states with the number of a class in place of each of its roles. */
interface Alphabet {
  readonly classes: readonly (readonly Role[])[];
  readonly rows: ReadonlyMap<State, readonly (readonly [letter: number, Transition])[]>;
}

const [INITIAL, FINAL] = [0, 1];
const LAST_EDGE: Transition = { accepts: true, next: NONE };

export class Automata {
  /** For each state, its transition on each role that has one. */
  readonly rows: Row[] = [];
  private readonly built = new Map<Role, Automaton>();
  private readonly building = new Set<Role>();
  private readonly moves = new Map<State, Move[]>();
  private readonly involved = new Map<Role, State>();

  constructor(private readonly roles: Roles) {}

  of(role: Role): Automaton {
    let automaton = this.built.get(role);
    if (automaton) return automaton;
    const { roles, building } = this;
    if (building.has(role) || building.size > TUNING.deepestChainNesting) {
      return { start: this.singleEdge(roles.below(role)), exact: false };
    }
    const equivalents = new Set([...roles.below(role)].filter((other) => roles.above(role).has(other)));
    for (const each of equivalents) building.add(each);
    automaton = this.build(role, equivalents);
    for (const each of equivalents) {
      building.delete(each);
      this.built.set(each, automaton);
    }
    return automaton;
  }

  /** A state that accepts each single edge that can be part of a path that implies the role. */
  anyPartOf(role: Role): State {
    let state = this.involved.get(role);
    if (state !== undefined) return state;
    const parts = new Set([role]);
    for (const part of parts) {
      for (const sub of this.roles.below(part)) parts.add(sub);
      for (const { links, sup } of this.roles.chains) if (sup === part) for (const link of links) parts.add(link);
    }
    state = this.singleEdge(parts);
    this.involved.set(role, state);
    return state;
  }

  /** The row of a state, less what a higher role does as well. That is enough where edges obey the role hierarchy. */
  movesFrom(state: State): readonly Move[] {
    let moves = this.moves.get(state);
    if (moves) return moves;
    const { roles } = this;
    const row = this.rows[state];
    moves = [];
    for (const [role, { accepts, next }] of row) {
      const higher = [...roles.above(role)].filter((sup) => sup < role || !roles.above(sup).has(role));
      if (accepts && !higher.some((sup) => row.get(sup)?.accepts)) moves.push({ role });
      if (next !== NONE && !higher.some((sup) => row.get(sup)?.next === next)) moves.push({ role, next });
    }
    this.moves.set(state, moves);
    return moves;
  }

  private singleEdge(letters: Iterable<Role>): State {
    return this.rows.push(new Map(Array.from(letters, (letter) => [letter, LAST_EDGE]))) - 1;
  }

  private build(role: Role, equivalents: ReadonlySet<Role>): Automaton {
    const below = this.roles.below(role);
    const direct = this.singleEdge(below);
    if (this.roles.isSimple(role)) return { start: direct, exact: true };
    const arcs: Arc[] = [{ from: INITIAL, to: FINAL, start: direct }];
    let [nodes, transitive, exact] = [2, false, true];
    const addPath = (first: number, links: readonly Role[], last: number): void => {
      let from = first;
      for (const [i, link] of links.entries()) {
        const inner = this.of(link);
        const to = i === links.length - 1 ? last : nodes++;
        arcs.push({ from, to, start: inner.start });
        exact &&= inner.exact;
        from = to;
      }
    };
    const chains = this.roles.chains.filter(({ sup }) => below.has(sup));
    for (const sub of new Set(chains.map(({ sup }) => sup))) if (!equivalents.has(sub)) addPath(INITIAL, [sub], FINAL);
    for (const { links, sup } of chains) {
      if (!equivalents.has(sup)) continue;
      const [leads, ends] = [equivalents.has(links[0]), equivalents.has(links[links.length - 1])];
      const middle = links.slice(leads ? 1 : 0, ends ? -1 : undefined);
      transitive ||= middle.length === 0;
      addPath(leads ? FINAL : INITIAL, middle, ends ? INITIAL : FINAL);
    }
    const alphabet = this.alphabetOf(arcs);
    const rows = this.determinise(arcs, transitive, alphabet);
    return rows ? { start: this.addMinimal(rows, alphabet), exact } : { start: direct, exact: false };
  }

  /** Most roles act alike in every state of the arcs. One of each such class is enough to build with. */
  private alphabetOf(arcs: readonly Arc[]): Alphabet {
    const states = new Set(arcs.map(({ start }) => start));
    const behaviours = new Map<Role, number[]>();
    for (const state of states) {
      this.rows[state].forEach(({ accepts, next }, letter) => {
        if (next !== NONE) states.add(next);
        if (!behaviours.get(letter)?.push(state, 2 * next + Number(accepts))) {
          behaviours.set(letter, [state, 2 * next + Number(accepts)]);
        }
      });
    }
    const byBehaviour = new Map<string, Role[]>();
    for (const [letter, behaviour] of behaviours) {
      const key = behaviour.join();
      if (!byBehaviour.get(key)?.push(letter)) byBehaviour.set(key, [letter]);
    }
    const classes = [...byBehaviour.values()];
    const rows = new Map<State, [number, Transition][]>(Array.from(states, (state) => [state, []]));
    for (const [i, [letter]] of classes.entries()) {
      const behaviour = behaviours.get(letter) as number[];
      for (let at = 0; at < behaviour.length; at += 2) {
        rows.get(behaviour[at])?.push([i, this.rows[behaviour[at]].get(letter) as Transition]);
      }
    }
    return { classes, rows };
  }

  /** The subset construction. A position is a state inside one of the arcs. State 0 of the result is its start. */
  private determinise(arcs: readonly Arc[], transitive: boolean, alphabet: Alphabet): Row[] | undefined {
    const position = (arc: number, state: State): number => state * arcs.length + arc;
    const leaving: number[][] = [[], []];
    for (const [i, { from, start }] of arcs.entries()) leaving[from] = [...(leaving[from] ?? []), position(i, start)];
    if (transitive) leaving[FINAL].push(...leaving[INITIAL]);
    const subsets: Int32Array[] = [];
    const numbers = new Map<string, State>([['', NONE]]);
    const numberOf = (positions: Iterable<number>): State => {
      const subset = Int32Array.from(positions).sort();
      const key = subset.join();
      if (!numbers.has(key)) numbers.set(key, subsets.push(subset) - 1);
      return numbers.get(key) as State;
    };
    numberOf(leaving[INITIAL]);
    const rows: Row[] = [];
    for (const subset of subsets) {
      if (subsets.length > TUNING.mostAutomatonStates) return undefined;
      const moves = new Map<Role, { accepts: boolean; reached: Set<number> }>();
      for (const at of subset) {
        const arc = at % arcs.length;
        for (const [letter, { accepts, next }] of alphabet.rows.get((at - arc) / arcs.length) ?? []) {
          const move = moves.get(letter) ?? { accepts: false, reached: new Set() };
          moves.set(letter, move);
          if (next !== NONE) move.reached.add(position(arc, next));
          if (!accepts) continue;
          move.accepts ||= arcs[arc].to === FINAL;
          for (const onward of leaving[arcs[arc].to]) move.reached.add(onward);
        }
      }
      const byLetter = [...moves].sort(([a], [b]) => a - b);
      rows.push(
        new Map(byLetter.map(([letter, move]) => [letter, { accepts: move.accepts, next: numberOf(move.reached) }])),
      );
    }
    return rows;
  }

  /** Moore's algorithm: splits blocks of states until those in one block behave alike. Returns the new start. */
  private addMinimal(rows: readonly Row[], { classes }: Alphabet): State {
    let blocks = rows.map(() => 0);
    const blockOf = (state: State): number => (state === NONE ? NONE : blocks[state]);
    for (let count = 1, before = 0; count > before; ) {
      const numbers = new Map<string, number>();
      blocks = rows.map((row) => {
        let behaviour = '';
        for (const [letter, { accepts, next }] of row) behaviour += `${letter}${accepts ? '+' : ':'}${blockOf(next)} `;
        if (!numbers.has(behaviour)) numbers.set(behaviour, numbers.size);
        return numbers.get(behaviour) as number;
      });
      [before, count] = [count, numbers.size];
    }
    const first = this.rows.length;
    for (const [state, row] of rows.entries()) {
      if (this.rows[first + blocks[state]]) continue;
      const whole: Row = new Map();
      for (const [letter, { accepts, next }] of row) {
        const transition = { accepts, next: next === NONE ? NONE : first + blocks[next] };
        for (const role of classes[letter]) whole.set(role, transition);
      }
      this.rows[first + blocks[state]] = whole;
    }
    return first;
  }
}
