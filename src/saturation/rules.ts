/**
 * A terminology in normal form. Every rule is `A → B` or `A ⊓ B → C` on atoms; restrictions and disjunctions are atoms
 * whose kind says what they do.
 *
 * Invariant: the rules are a function of the axioms alone, and are made anew for each version of them. Since atoms keep
 * their numbers, two versions can be compared row by row.
 */
import { NONE } from '../tableau/triples.ts';
import { type Adjacency, AdjacencyBuilder, rowOf } from './adjacency.ts';
import { type Atom, type Atoms, Kind, TOP, VALUE } from './atoms.ts';
import type { Automata, State } from './automata.ts';
import type { EdgeType, Role, Roles } from './roles.ts';

/** What the versions of a terminology share for as long as its role axioms stay the same. */
export interface Lexicon {
  readonly roles: Roles;
  readonly automata: Automata;
  readonly atoms: Atoms;
}

/** What the axioms give, as they are read. */
export class RuleDraft {
  readonly told = new AdjacencyBuilder();
  /** The ∀ and ≤ that hold of every individual: domains, ranges and functional roles. */
  readonly global = new Set<Atom>();
  readonly conjunctions: Atom[] = [];
  /** The detected data ranges. */
  readonly ranges = new Set<Atom>();
  /** The fillers of at-most restrictions. */
  readonly counted = new Set<Atom>();
  /** The roles of the asserted existentials. */
  readonly edgeRoles = new Set<Role>();
  readonly nominals = new Set<Atom>();
  /** For each rule or key that binds named individuals only, atoms that must each be true of one for it to apply. */
  readonly safeRules: Atom[][] = [];
  /** Some axioms speak of named things, so a model without named elements does not show consistency. */
  hasAssertions = false;
  /** Not all of those have become rules. */
  hasUnreadAssertions = false;
}

/** What the global restrictions say about an edge of some type. */
interface EdgeFacts {
  readonly reversed: EdgeType;
  /** The atoms that its target gets. */
  readonly range: readonly Atom[];
  readonly bounds: readonly Atom[];
  /** Its source has to look at it together with its other edges. */
  readonly needsReview: boolean;
}

/** Bits of `Rules.flags`. */
const [GLOBAL, COUNTED, CONJUNCTION] = [1, 2, 4];

export class Rules {
  /** The atoms from this one on were made during saturation, and no rule mentions them. */
  readonly atomCount: number;
  readonly told: Adjacency;
  /** For each atom, the detected conjunctions of which it is an operand. */
  readonly conjunctions: Adjacency;
  readonly ranges: readonly Atom[];
  readonly edgeRoles: ReadonlySet<Role>;
  readonly globalUniversals: readonly Atom[];
  readonly globalBounds: readonly Atom[];
  readonly nominals: readonly Atom[];
  readonly safeRules: readonly (readonly Atom[])[];
  readonly hasAssertions: boolean;
  readonly hasUnreadAssertions: boolean;
  /** The global ∀ that an edge of each role carries. */
  private readonly globalsAlong = new Map<Role, Atom[]>();
  private readonly flags: Uint8Array;
  private readonly edgeFacts: (EdgeFacts | undefined)[] = [];
  private readonly forward: (boolean | undefined)[] = [];

  constructor(
    readonly lexicon: Lexicon,
    draft: RuleDraft,
  ) {
    const { atoms } = lexicon;
    this.atomCount = atoms.count;
    this.told = draft.told.build(atoms.count);
    this.flags = new Uint8Array(atoms.count);
    const conjunctions = new AdjacencyBuilder();
    for (const both of draft.conjunctions) {
      conjunctions.add(atoms.first(both), both);
      conjunctions.add(atoms.second(both), both);
      this.flags[both] |= CONJUNCTION;
    }
    this.conjunctions = conjunctions.build(atoms.count);
    for (const atom of draft.global) this.flags[atom] |= GLOBAL;
    for (const atom of draft.counted) this.flags[atom] |= COUNTED;
    this.ranges = [...draft.ranges];
    this.edgeRoles = draft.edgeRoles;
    this.globalUniversals = [...draft.global].filter((atom) => atoms.kind(atom) === Kind.all);
    for (const universal of this.globalUniversals) {
      for (const role of lexicon.automata.rows[atoms.first(universal)].keys()) {
        if (!this.globalsAlong.get(role)?.push(universal)) this.globalsAlong.set(role, [universal]);
      }
    }
    this.globalBounds = [...draft.global].filter((atom) => atoms.kind(atom) === Kind.atMost);
    this.nominals = [...draft.nominals];
    this.safeRules = draft.safeRules;
    this.hasAssertions = draft.hasAssertions || draft.nominals.size > 0;
    this.hasUnreadAssertions = draft.hasUnreadAssertions;
  }

  /** It holds of every individual, and so is kept out of the labels. */
  isGlobal(atom: Atom): boolean {
    return atom < this.atomCount && (this.flags[atom] & GLOBAL) !== 0;
  }

  isCounted(atom: Atom): boolean {
    return atom < this.atomCount && (this.flags[atom] & COUNTED) !== 0;
  }

  /** `NONE` if no rule needs the two together. */
  conjunctionOf(a: Atom, b: Atom): Atom {
    const both = this.lexicon.atoms.find(Kind.both, Math.min(a, b), Math.max(a, b));
    return both !== NONE && this.flags[both] & CONJUNCTION ? both : NONE;
  }

  /** B, if `A → B` is all that the rules make of A. Otherwise `NONE`. */
  soleConsequenceOf(atom: Atom): Atom {
    const { told, conjunctions } = this;
    const isPassive = !this.isCounted(atom) && conjunctions.starts[atom] === conjunctions.starts[atom + 1];
    return isPassive && told.starts[atom + 1] === told.starts[atom] + 1 ? told.targets[told.starts[atom]] : NONE;
  }

  toldOf(atom: Atom): Atom[] {
    return atom < this.atomCount ? rowOf(this.told, atom) : [];
  }

  /** Whether a ∀ in this state can say something of a successor. In EL none can: they all look back, to predecessors. */
  looksForward(state: State): boolean {
    const known = state < this.forward.length ? this.forward[state] : undefined;
    if (known !== undefined) return known;
    const { rows } = this.lexicon.automata;
    while (this.forward.length <= state) this.forward.push(undefined);
    this.forward[state] = [...rows[state].keys()].some((role) => this.edgeRoles.has(role));
    return this.forward[state];
  }

  /** Adds to `into` what a ∀ at one end of an edge gives to the other end. */
  carry(universal: Atom, { roles }: EdgeType, into: Atom[]): void {
    const { atoms, automata } = this.lexicon;
    const row = automata.rows[atoms.first(universal)];
    for (let i = 0; i < roles.length; i++) {
      const transition = row.get(roles[i]);
      if (!transition) continue;
      if (transition.accepts) into.push(atoms.second(universal));
      if (transition.next !== NONE) into.push(atoms.all(transition.next, atoms.second(universal)));
    }
  }

  carryAll(universals: readonly Atom[], type: EdgeType): Atom[] {
    const carried: Atom[] = [];
    for (let i = 0; i < universals.length; i++) this.carry(universals[i], type, carried);
    return carried;
  }

  factsOf(type: EdgeType): EdgeFacts {
    let facts = type.id < this.edgeFacts.length ? this.edgeFacts[type.id] : undefined;
    if (!facts) {
      while (this.edgeFacts.length <= type.id) this.edgeFacts.push(undefined);
      const { atoms, roles } = this.lexicon;
      const carried = this.carryAll(
        type.roles.flatMap((role) => this.globalsAlong.get(role) ?? []),
        type,
      );
      const bounds = this.globalBounds.filter((bound) => type.implied.has(atoms.first(bound)));
      facts = {
        reversed: roles.reversed(type),
        range: [...new Set(carried)].filter((atom) => !this.isGlobal(atom)),
        bounds,
        needsReview: bounds.length > 0 || !this.isForeseen(type),
      };
      this.edgeFacts[type.id] = facts;
    }
    return facts;
  }

  /** Whether `looksForward` takes edges of this type into account. */
  isForeseen({ roles }: EdgeType): boolean {
    return roles.every((role) => this.edgeRoles.has(role));
  }

  /** Marks atoms so that a context with none of them draws the same conclusions from these rules as from the older. */
  changesSince(older: Rules): Uint8Array {
    const { atoms } = this.lexicon;
    const changed = new Uint8Array(this.atomCount);
    const [now, then] = [this.told, older.told];
    for (let atom = 0; atom < this.atomCount; atom++) {
      const isOld = atom < older.atomCount;
      const flipped = this.flags[atom] ^ (isOld ? older.flags[atom] : 0);
      if (flipped & GLOBAL) changed[TOP] = 1;
      // A conjunction needs both operands, so either will do. The younger is likely to be the rarer.
      if (flipped & CONJUNCTION) changed[atoms.second(atom)] = 1;
      const start = now.starts[atom];
      const length = now.starts[atom + 1] - start;
      let isSame = length === (isOld ? then.starts[atom + 1] - then.starts[atom] : 0);
      for (let i = 0; isSame && i < length; i++)
        isSame = now.targets[start + i] === then.targets[then.starts[atom] + i];
      if (!isSame) changed[atom] = 1;
    }
    if (this.ranges.join() !== older.ranges.join()) changed[VALUE] = 1;
    return changed;
  }
}
