/**
 * The least roles that hold of some listed pairs and satisfy some role inclusions, worked out only where they are read.
 * A pair is in role s if a path of listed pairs leads from one end to the other, and spells a word to which the
 * inclusions can rewrite s. For a regular hierarchy those words are what an automaton accepts (Horrocks and Sattler,
 * Decidability of SHIQ with complex role inclusion axioms, 2004), so one search of the product finds them all.
 */
import type { Axiom } from '../logic/axioms.ts';
import type { Name, RoleTerm } from '../logic/terms.ts';
import { ensure } from './fault.ts';
import { type Adjacency, type Elements, memoized, once, type Relation } from './relation.ts';

/** A role name after `+`, or its inverse after `-`. */
type Letter = string;

/** A role name, or the inverse of one, as the name and whether it is inverted. */
export function plainRole(role: RoleTerm): { readonly name: Name; readonly inverted: boolean } | undefined {
  if (role.kind === 'name') return { name: role.name, inverted: false };
  const inner = role.kind === 'inverse' ? plainRole(role.operand) : undefined;
  return inner && { ...inner, inverted: !inner.inverted };
}

export const isUniversal = (role: RoleTerm): boolean =>
  role.kind === 'inverse' ? isUniversal(role.operand) : role.kind === 'universal';

/** The letter of U, which leads from any element to any other. */
const ANYWHERE = 'U';

const flipped = (letter: Letter): Letter =>
  letter === ANYWHERE ? letter : (letter[0] === '+' ? '-' : '+') + letter.slice(1);

class State {
  readonly free: State[] = [];
  readonly steps: (readonly [Adjacency, State])[] = [];
  /** Where a step along U leads. */
  anywhere?: State;
  /** For each letter, the state from which its words lead here. */
  readonly entries = new Map<Letter, State>();
  /** Adds its transitions. Nested chains make many states, and few are ever reached. */
  unfold?: () => void;
}

export class Closure {
  private readonly words = new Map<Letter, Letter[][]>();
  private readonly accepting = new State();
  private readonly relations = new Map<Name, Relation>();

  constructor(
    axioms: readonly Axiom[],
    private readonly listed: (name: Name) => Relation,
    private readonly domain: Elements,
  ) {
    for (const axiom of axioms) {
      if (axiom.kind === 'roleInclusion') this.include(axiom.chain, axiom.sup);
      else if (axiom.kind === 'roleEquivalence') {
        for (const [i, role] of axiom.roles.entries()) this.include([role], axiom.roles[(i + 1) % axiom.roles.length]);
      } else {
        ensure(axiom.kind === 'characteristic', 'roles are closed under what is not a role inclusion');
        const { characteristic, role } = axiom;
        ensure(['Tra', 'Sym'].includes(characteristic), 'roles are closed under what is not a role inclusion');
        this.include(characteristic === 'Tra' ? [role, role] : [{ kind: 'inverse', operand: role }], role);
      }
    }
  }

  /** Whether the role may hold of more than its listed pairs. */
  extends(name: Name): boolean {
    return this.words.has(`+${name}`);
  }

  of(name: Name): Relation {
    if (!this.extends(name)) return this.listed(name);
    let relation = this.relations.get(name);
    if (!relation) {
      const side = (letter: Letter): Adjacency => ({
        of: memoized((x: number) => this.follow(letter, [x])),
        starts: once(() => this.follow(flipped(letter), this.domain)),
        ofAny: (xs) => this.follow(letter, xs),
      });
      const forward = side(`+${name}`);
      const reached = memoized((x: number) => new Set(forward.of(x)));
      const has = (x: number, y: number): boolean => this.listed(name).has(x, y) || reached(x).has(y);
      relation = { has, forward, backward: side(`-${name}`), sparse: true };
      this.relations.set(name, relation);
    }
    return relation;
  }

  private include(chain: readonly RoleTerm[], sup: RoleTerm): void {
    if (isUniversal(sup)) return;
    const [letter, ...word] = [sup, ...chain].map((role): Letter => {
      if (isUniversal(role)) return ANYWHERE;
      const plain = plainRole(role);
      ensure(plain, 'roles are closed under an inclusion of compound roles');
      return (plain.inverted ? '-' : '+') + plain.name;
    });
    const add = (key: Letter, each: Letter[]): unknown =>
      this.words.get(key)?.push(each) ?? this.words.set(key, [each]);
    add(letter, word);
    add(flipped(letter), word.map(flipped).reverse());
  }

  /** The ends of all the paths from these elements that spell a word of the letter. */
  private follow(letter: Letter, starts: Elements): Elements {
    const seen = new Map<State, Set<number>>();
    const [states, elements]: [State[], number[]] = [[], []];
    const reach = (state: State, x: number): void => {
      const there = seen.get(state) ?? new Set<number>();
      if (there.has(x)) return;
      seen.set(state, there.add(x));
      states.push(state);
      elements.push(x);
    };
    const initial = this.before(letter, this.accepting, 0);
    for (const x of starts) reach(initial, x);
    for (let state = states.pop(); state; state = states.pop()) {
      const x = elements.pop() as number;
      state.unfold?.();
      for (const next of state.free) reach(next, x);
      const { anywhere } = state;
      if (anywhere && !seen.has(anywhere)) for (const y of this.domain) reach(anywhere, y);
      for (const [edges, next] of state.steps) for (const y of edges.of(x)) reach(next, y);
    }
    return [...(seen.get(this.accepting) ?? [])];
  }

  /** The state from which exactly the words of a letter lead to `next`. */
  private before(letter: Letter, next: State, depth: number): State {
    const known = next.entries.get(letter);
    if (known) return known;
    ensure(depth <= this.words.size + 1, 'the role hierarchy is not regular');
    const [first, last] = [new State(), new State()];
    next.entries.set(letter, first);
    last.free.push(next);
    if (letter === ANYWHERE) {
      first.anywhere = last;
      return first;
    }
    first.unfold = () => {
      first.unfold = undefined;
      const same = this.sameAs(letter);
      for (const each of same) {
        const { forward, backward } = this.listed(each.slice(1));
        const edges = each[0] === '+' ? forward : backward;
        if (edges.starts().length > 0) first.steps.push([edges, last]);
        for (const word of this.words.get(each) ?? []) {
          const [leads, trails] = [same.has(word[0]), same.has(word[word.length - 1])];
          if (leads && word.length === 1) continue;
          const middle = word.slice(Number(leads), word.length - Number(trails));
          const entry = middle.reduceRight((rest, link) => this.before(link, rest, depth + 1), trails ? first : last);
          (leads ? last : first).free.push(entry);
        }
      }
    };
    return first;
  }

  private readonly below = memoized((letter: Letter): ReadonlySet<Letter> => {
    const found = new Set([letter]);
    for (const each of found) for (const word of this.words.get(each) ?? []) if (word.length === 1) found.add(word[0]);
    return found;
  });

  private readonly sameAs = memoized(
    (letter: Letter): ReadonlySet<Letter> =>
      new Set([...this.below(letter)].filter((other) => this.below(other).has(letter))),
  );
}
